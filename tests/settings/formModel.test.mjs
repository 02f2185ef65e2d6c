import { BUNDLE_LOCALES } from "../../custom/base/locale.ts";
import { choice, flag, text } from "../../custom/base/property.ts";
import { clockSections } from "../../custom/settings/clockFields.ts";
import { FIELDS } from "../../custom/settings/configuration.ts";
import { fieldsOf, FormModel } from "../../custom/settings/formModel.ts";
import { withHeldLocation } from "../../custom/settings/heldLocation.ts";
import { Town } from "../../custom/settings/Town.ts";
import { findZones } from "../../custom/settings/zoneSearch.ts";
import { readTime } from "../../custom/time/timeText.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("the form model", () => {
  const TABLE = { lit: flag(true), colour: choice("red", "blue"), note: text("Hello") };
  const formOf = (stored) =>
    new FormModel(
      [{ fields: fieldsOf(TABLE, { lit: {}, colour: { when: ({ lit }) => lit !== false }, note: {} }) }],
      stored,
    );

  it("gives each property its kind of control", () => {
    assert.deepEqual(
      formOf().fields.map(({ control }) => control),
      ["switch", "list", "text"],
    );
  });

  it("stores what differs from the defaults, keeps unknown keys and leaves the stored object alone", () => {
    const form = formOf(Object.freeze({ later: 1, note: "old" }));
    form.edit("colour", " BLUE ");
    form.edit("lit", "yes");
    form.edit("note", " ");
    assert.deepEqual(form.config, { later: 1, colour: "blue" });
  });

  it("refuses bad input until it is given up, or the value changes in another way", () => {
    const form = formOf({ colour: "blue" });
    assert.isFalse(form.edit("colour", "green"));
    form.load({ colour: "blue", note: "new" });
    assert.deepEqual([form.isRefused(), form.isRefused("note"), form.shown("colour").value], [true, false, "blue"]);
    form.remark("colour");
    assert.isFalse(form.isRefused());
    form.edit("colour", "green");
    form.load({});
    assert.isFalse(form.isRefused());
  });

  it("shows a bad stored value as it is, and minds it only while its field is on offer", () => {
    const form = formOf({ colour: "green" });
    assert.deepEqual([form.shown("colour").value, form.isRefused()], ["green", true]);
    form.edit("lit", false);
    assert.deepEqual([form.config, form.isRefused()], [{ colour: "green", lit: false }, false]);
  });

  it("accepts input that it doubts", () => {
    const form = new FormModel(clockSections());
    assert.isTrue(form.edit("location", "48.85, 2.35"));
    assert.deepEqual([form.shown("location").doubt.key, form.isRefused()], ["swapped", false]);
  });
});

describe("the clock's fields", () => {
  const formIn = (locale) => new FormModel(clockSections(), {}, () => locale);
  const EXAMPLES = ["location", "time", "until"];

  it("have their examples in the user's language", () => {
    assert.deepEqual(
      EXAMPLES.map((name) => formIn("de").example(name)),
      ["8,54; 47,38", "24.7.2024, 18:30", "18:30"],
    );
    assert.match(formIn("en-US").example("until"), /^6:30\sPM$/);
  });

  it("accept their own examples in every language", () => {
    for (const locale of BUNDLE_LOCALES) {
      const form = formIn(locale);
      for (const name of EXAMPLES) assert.isTrue(form.edit(name, form.example(name)), `${locale} ${name}`);
      const { location, time, until } = form.config;
      assert.deepEqual(
        [location, readTime(time).wallMs, FIELDS.until.read(until, "until", "en").wallMs],
        [[8.54, 47.38], Date.UTC(2024, 6, 24, 18, 30), 18.5 * 3600e3],
        locale,
      );
    }
  });

  it("hold a location in a builder until following is chosen, and then store even the default", () => {
    const form = new FormModel(clockSections({ locationHolds: true }));
    const follow = () => [form.shown("follow").value, withHeldLocation(form.config).follow, form.config.follow];
    assert.deepEqual(follow(), ["center", undefined, undefined]);
    form.edit("location", "139.69, 35.69");
    assert.deepEqual(follow(), ["none", "none", undefined]);
    form.edit("follow", "center");
    assert.deepEqual(follow(), ["center", "center", "center"]);
  });
});

describe("a town that is chosen for the zone", () => {
  const JULY_MS = Date.UTC(2024, 6, 15);
  const found = (query) => findZones(query, "en", JULY_MS)[0];
  const town = (query) => new Town(found(query).zone, found(query).position);

  it("has its own position, and not that of its zone's city", () => {
    const KNOWN = {
      Houston: [-95.37, 29.76],
      "Portland, OR": [-122.68, 45.52],
      chicag: [-87.63, 41.88],
      Singapore: [103.82, 1.35],
      Nome: [-165.41, 64.5],
    };
    for (const [query, known] of Object.entries(KNOWN))
      known.forEach((degrees, axis) => assert.closeTo(found(query).position[axis], degrees, 0.1, query));
  });

  it("is not found by a region, a country, a zone's name or an offset", () => {
    for (const query of ["Texas", "India", "CST", "America/Chicago", "UTC+2", "Marfa, TX", ""])
      assert.isUndefined(found(query).position, query);
  });

  it("brings its position, which goes with the next zone, also from a stored config", () => {
    const form = new FormModel(clockSections());
    form.edit("timeZone", town("Tokyo"));
    form.edit("timeZone", town("Houston"));
    form.edit("timeZone", "America/Chicago");
    assert.deepEqual(form.config, { timeZone: "America/Chicago", location: town("Houston").position });
    const reopened = new FormModel(clockSections(), JSON.parse(JSON.stringify(form.config)));
    reopened.edit("timeZone", "");
    assert.deepEqual(reopened.config, {});
  });

  it("leaves a position that the user has typed", () => {
    const form = new FormModel(clockSections(), { location: [-95.01, 29.74] });
    form.edit("timeZone", town("Chicago"));
    form.edit("timeZone", "UTC");
    assert.deepEqual(form.config, { timeZone: "UTC", location: [-95.01, 29.74] });
  });
});

describe("the field for the language", () => {
  it("takes a code in any spelling", () => {
    for (const code of ["es", "pt_BR", "ZH-hant-TW", "fil", "iw", "ar-EG-u-nu-latn", ...BUNDLE_LOCALES])
      assert.isTrue(new FormModel(clockSections()).edit("lang", code), code);
  });

  it("refuses other text, and offers the code of a language that it names", () => {
    const MEANT = {
      Spanish: "es",
      español: "es",
      Spanisch: "es",
      spa: "es",
      "Brazilian Portuguese": "pt-BR",
      日本語: "ja",
    };
    for (const text of [...Object.keys(MEANT), "123", "jp", "e", "en US", "<b>"]) {
      const form = new FormModel(clockSections(), {}, () => "de");
      assert.isFalse(form.edit("lang", text), text);
      assert.equal(form.shown("lang").fault.values.examples, MEANT[text] ?? "fr-CA", text);
    }
  });

  it("only doubts such text in a stored config", () => {
    const form = new FormModel(clockSections(), { lang: "Spanish" });
    assert.deepEqual([form.isRefused(), form.shown("lang").doubt.values.examples], [false, "es"]);
  });
});
