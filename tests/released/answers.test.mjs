// Apps read `error`, or the value, on the line after `set`. Whatever a release had there by then, every build has.
// Each page does all its setting in the task in which its module arrives, so nothing that loads later can help.
import { openHost, openHtml, plainDojo } from "../support/site.mjs";

const { describe, it, before } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const HELD = "2024-01-15T12:00:00.000Z";
const GERMAN = { lang: "de", timeZone: "UTC" };

/** For each property, a good value to start with, input to refuse, and `[input, value, other options]` to take. */
const TIME = {
  start: HELD,
  bad: ["teatime", "2024-13-45", "01/02/2024", "14:30 CST"],
  good: [
    ["2024-07-04T14:30+02:00", "2024-07-04T12:30:00.000Z"],
    [1356143707000, "2012-12-22T02:35:07.000Z"],
    ["2024-07-04 14:30 New York", "2024-07-04T18:30:00.000Z"],
    ["2024-07-04T14:30[Asia/Tokyo]", "2024-07-04T05:30:00.000Z"],
    ["Thu Jul  4 14:30:00 CEST 2024", "2024-07-04T12:30:00.000Z"],
    ["4. Juli 2024", "2024-07-04T00:00:00.000Z", GERMAN],
  ],
};
const PROPERTIES = {
  time: TIME,
  until: TIME,
  timeZone: {
    start: "Europe/Paris",
    bad: ["Nowhere", "EST", "America/Chicgo", "UTC+25"],
    good: [
      ["America/Chicago", "America/Chicago"],
      ["Tokyo", "Asia/Tokyo"],
      ["Eastern Time", "America/New_York"],
      ["(UTC+09:00) Osaka, Sapporo, Tokyo", "Asia/Tokyo"],
    ],
  },
  location: {
    start: [2.35, 48.86],
    bad: ["somewhere", "8.54, 147.38"],
    good: ["8.54, 47.38", "8,54; 47,38", "47.38° N, 8.54° E", "POINT (8.54 47.38)", { lat: 47.38, lng: 8.54 }].map(
      (input) => [input, [8.54, 47.38]],
    ),
  },
};

const CLOCK = Object.keys(PROPERTIES);
const WIDGETS = {
  ClockWidget: CLOCK,
  ClockSettings: CLOCK,
  ClockBoard: ["time"],
  DayNight: ["time"],
  TimeScrubber: ["time", "timeZone"],
  "analog-clock": CLOCK,
  "day-night": ["time"],
};

const isElement = (name) => name.includes("-");

/** In the page: a function that puts a new widget there, and gives its `set` and `get`, and the widget itself. */
async function loadMaker(name) {
  if (name.includes("-")) {
    await import(`/dist/element/${name}.js`);
    return (options) => {
      const widget = document.body.appendChild(Object.assign(document.createElement(name), options));
      return { widget, set: (key, input) => (widget[key] = input), get: (key) => widget[key] };
    };
  }
  const [Widget] = await load(`custom/${name}`);
  return (options) => {
    // The form has the clock's properties in its `value`.
    const isForm = name === "ClockSettings";
    const widget = new Widget(isForm ? { value: options } : options).placeAt(document.body);
    widget.startup();
    return {
      widget,
      set: (key, input) =>
        isForm ? widget.set("value", { ...widget.get("value"), [key]: input }) : widget.set(key, input),
      get: (key) => (isForm && key !== "error" ? widget.get("value")[key] : widget.get(key)),
    };
  };
}

/** Runs `use(make, given)` in a fresh page, as soon as the widget's module is there. */
async function atOnce(name, use, given) {
  const page = await (isElement(name)
    ? openHtml("<!doctype html><title>Element</title><body>")
    : openHost(plainDojo[0]));
  try {
    return JSON.parse(
      await page.evaluate(
        `(${loadMaker})("${name}").then((make) => JSON.stringify((${use})(make, ${JSON.stringify(given)})))`,
      ),
    );
  } finally {
    await page.close();
  }
}

function setEach(make, trials) {
  return trials.map(({ property, start, input, options }) => {
    const { set, get } = make({ ...options, [property]: start });
    set(property, input);
    const answer = { value: get(property), error: get("error") };
    set(property, start);
    return { ...answer, errorWhenMended: get("error") };
  });
}

describe("as set returns, in a fresh page,", () => {
  for (const [name, properties] of Object.entries(WIDGETS)) {
    describe(name, () => {
      const trials = properties.flatMap((property) => {
        const { start, bad, good } = PROPERTIES[property];
        return [
          ...bad.map((input) => ({ property, start, input, isBad: true })),
          ...good.map(([input, value, options]) => ({ property, start, input, value, options })),
        ];
      });
      let results;
      before(async () => {
        results = (await atOnce(name, setEach, trials)).map((answer, index) => ({ ...trials[index], answer }));
      });
      const resultsOf = (property, isBad) =>
        results.filter((result) => result.property === property && !!result.isBad === isBad);

      for (const property of properties) {
        it(`has a bad ${property} in its error, and keeps the last good one`, () => {
          for (const { input, start, answer } of resultsOf(property, true)) {
            assert.include(answer.error, input);
            assert.deepEqual([answer.value, answer.errorWhenMended], [start, ""], input);
          }
        });

        it(`has taken a good ${property} in any form`, () => {
          // The form stores a time as text, which need not be that of an instant.
          const meaning = (value) =>
            name === "ClockSettings" && PROPERTIES[property] === TIME
              ? Date.parse(/Z$|[+-]\d\d:\d\d$/.test(value) ? value : `${value}Z`)
              : value;
          for (const { input, value, answer } of resultsOf(property, false))
            assert.deepEqual([meaning(answer.value), answer.error], [meaning(value), ""], JSON.stringify(input));
        });
      }
    });
  }

  for (const name of ["ClockWidget", "analog-clock"]) {
    it(`${name} shows the new zone's time, has told its listeners, and has bad first options in its error`, async () => {
      const answer = await atOnce(
        name,
        (make, time) => {
          const { widget, set, get } = make({ hourCycle: "h23", timeZone: "UTC" });
          const told = [];
          if (widget.watch) widget.watch("resolvedTimeZone", (_, was, zone) => told.push(zone));
          else
            widget.addEventListener("statuschange", ({ detail }) => {
              if (detail.name === "resolvedTimeZone") told.push(detail.value);
            });
          const node = (part) => widget[`${part}Node`] ?? widget.shadowRoot.querySelector(`[part~=${part}]`);
          set("time", time);
          set("timeZone", "Tokyo");
          set("label", "Office");
          const held = [get("live"), get("resolvedTimeZone"), node("digital").textContent, node("label").textContent];
          set("time", null);
          const errors = ["time", "timeZone", "location", "until"].map((key) =>
            make({ [key]: "Nowhere" }).get("error"),
          );
          return { held, told, liveAgain: get("live"), refused: errors.map((error) => error.includes("Nowhere")) };
        },
        HELD,
      );
      assert.deepEqual(answer, {
        held: [false, "Asia/Tokyo", "21:00", "Office"],
        told: ["Asia/Tokyo"],
        liveAgain: true,
        refused: [true, true, true, true],
      });
    });
  }

  it("ClockBoard has a card for each of its places, held at its time, and refuses bad clockProps", async () => {
    const answer = await atOnce(
      "ClockBoard",
      (make, time) => {
        const { set, get } = make({});
        set("places", [{ name: "Office", timeZone: "Tokyo" }]);
        set("time", time);
        const cards = get("clocks").map((clock) => ["label", "resolvedTimeZone", "time"].map((key) => clock.get(key)));
        set("clockProps", { until: "teatime" });
        return { cards, error: get("error") };
      },
      HELD,
    );
    assert.deepEqual(answer.cards, [["Office", "Asia/Tokyo", HELD]]);
    assert.include(answer.error, "teatime");
  });

  for (const name of ["DayNight", "day-night"]) {
    it(`${name} is on the side of its mode, and has a bad opacity in its error`, async () => {
      const answer = await atOnce(name, (make) => {
        const { set, get } = make({ opacity: 0.25 });
        set("mode", "night");
        set("opacity", "dim");
        return [get("resolvedMode"), get("opacity"), get("error").includes("dim")];
      });
      assert.deepEqual(answer, ["night", 0.25, true]);
    });
  }
});

describe("a pair that lies at sea, and on land the other way round,", () => {
  it("is doubted in any digits, unless it has letters of any width", async () => {
    const page = await openHtml("<!doctype html><title>Local time</title>");
    const doubted = await page.evaluate(
      async (pairs) => {
        const { at } = await import("/dist/element/local-time.js");
        return Promise.all(pairs.map(async (pair) => "warning" in (await at(pair, "2024-07-04T12:00Z"))));
      },
      ["52.52, 13.4", "５２．５２, １３．４", "52.52 E, 13.4 N", "52.52 Ｅ, 13.4 Ｎ"],
    );
    await page.close();
    assert.deepEqual(doubted, [true, true, false, false]);
  });
});
