import fc from "fast-check";
import moment from "moment-timezone";
import { check } from "../../custom/base/property.ts";
import { DATE_FORMAT, formatPattern } from "../../custom/time/pattern.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("the offer for a refused pattern", () => {
  const ZONE = "America/Chicago";
  /** There it is Saturday, 4 January 2020, 20:06:09.870. */
  const EVENING_MS = Date.UTC(2020, 0, 5, 2, 6, 9, 870);
  const read = (input) => check("dateFormat", DATE_FORMAT, input);

  function offerFor(input) {
    const { key, values } = read(input);
    if (!["foreignPattern", "unknownLetter"].includes(key)) return undefined;
    assert.equal(read(values.examples), values.examples, `the offer for ${input}`);
    return values.examples;
  }

  const shownFor = (input, epochMs = EVENING_MS) =>
    offerFor(input) && formatPattern(offerFor(input), "en", ZONE, epochMs);

  function assertShows(table) {
    for (const [input, text] of Object.entries(table)) assert.equal(shownFor(input), text, input);
  }

  function assertNone(...inputs) {
    for (const input of inputs) assert.include(["badValue", "strayLetter"], read(input).key, input);
  }

  /** Unicode has no ordinals, and leaves the case of AM and PM to the language. */
  const inMoment = (format, epochMs) =>
    moment
      .tz(epochMs, ZONE)
      .format(format.replace("Do", "D").replace(/\[.*?\]|a/g, (text) => (text === "a" ? "A" : text)));

  it("shows what moment does, for its tokens in any company", () => {
    const oneOf = (text) => fc.constantFrom("", ...text.split("|"));
    const date = fc
      .tuple(
        fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
        fc.tuple(fc.constantFrom("D", "DD", "Do"), oneOf("M|MM|MMM|MMMM|Mo"), oneOf("Y|YY|YYYY")),
        fc.constantFrom("/", "-", ".", " ", ", ", " [de] "),
      )
      .map(([order, parts, between]) =>
        order
          .map((index) => parts[index])
          .filter(Boolean)
          .join(between),
      );
    const pieces = fc.tuple(
      oneOf("ddd|dddd|dd|d|E|e"),
      date,
      oneOf("H:mm|HH:mm|HH:mm:ss|HH:mm:ss.SSS|HH:mm:ss.SSSSSS|h:mm A|hh:mm a|h:mma|hA|kk:mm|HH[h]mm|[at] HHmm|h:mm|LT"),
      oneOf("Z|ZZ|z|[Z]|X|x"),
      oneOf("[week] W|[week] w|[W]WW|[Q]Q|Qo|[day] DDD|[day] DDDD|DDDo|N|gggg|l"),
    );
    let offers = 0;
    fc.assert(
      fc.property(pieces, fc.integer({ min: 12e11, max: 16e11 }), (parts, epochMs) => {
        const format = parts.filter(Boolean).join(" ");
        const shown = shownFor(format, epochMs);
        if (!shown) return;
        offers++;
        assert.equal(shown, inMoment(format, epochMs), format);
      }),
      { seed: 30, numRuns: 3000 },
    );
    assert.isAbove(offers, 250);
  });

  it("is made for moment's common formats, also around New Year", () => {
    const formats = [
      ...["LT", "LTS", "L", "LL", "LLL", "LLLL"].map((name) => moment.localeData("en").longDateFormat(name)),
      ...Object.values(moment.HTML5_FMT).filter((format) => /[YG]/.test(format)),
      ...[moment.defaultFormat, moment.defaultFormatUtc, "ddd, DD MMM YYYY HH:mm:ss ZZ", "YYYY年M月D日", "YYYY-DDDD"],
    ];
    for (const format of formats)
      for (const epochMs of [EVENING_MS, Date.UTC(2019, 11, 31, 6, 30), Date.UTC(2021, 0, 2, 18)])
        assert.equal(shownFor(format, epochMs), inMoment(format, epochMs), format);
  });

  it("shows what Excel does", () => {
    assertShows({
      "m/d/yy h:mm": "1/4/20 20:06",
      "m/d/yy h:mm AM/PM": "1/4/20 8:06 PM",
      "[$-409]h:mm AM/PM;@": "8:06 PM",
      "[$-en-US]d-mmm-yy;@": "4-Jan-20",
      "h:mm;@": "20:06",
      "mm:ss;@": "06:09",
      "HH:mm AM/PM": "08:06 PM",
      "dddd, mmmm dd, yyyy": "Saturday, January 04, 2020",
      "DDDD, MMMM DD, YYYY": "Saturday, January 04, 2020",
      "DDD YYYY-MM-DD": "Sat 2020-01-04",
      "DD/MM/YYYY HH:MM": "04/01/2020 20:06",
      "yyyy-mm-dd hh:mm:ss.00": "2020-01-04 20:06:09.87",
      "yyyy\\-mm\\-dd": "2020-01-04",
      'yyyy"年"m"月"d"日"': "2020年1月4日",
      'd mmm "at" h"h"mm': "4 Jan at 20h06",
      "mmmmm-yy": "J-20",
    });
    assertNone("[h]:mm:ss", "[mm]:ss", "d [hh]:mm", "[Red]h:mm", "h:mm A/P", "[$-F400]h:mm:ss AM/PM");
    assertNone("[$-x-sysdate]dddd, mmmm dd, yyyy", "[$-1070000]d/m/yyyy", "TT.MM.JJJJ", "dd/mm/aaaa", "dd.mm.гггг");
  });

  it("shows the military's forms with the zone's own letter", () => {
    assertShows({
      "DDHHMMZ MMM YY": "042006S JAN 20",
      "DDHHmmZ MMM YY": "042006S JAN 20",
      "ddhhmmZ mmm yy": "042006S JAN 20",
      DDHHMMZMONYY: "042006SJAN20",
      "DD HHMMZ MON YY": "04 2006S JAN 20",
      "DDHHMMSSZ MON YYYY": "04200609S JAN 2020",
      HHMMZ: "2006S",
      HHMM: "2006",
      "DD MON YYYY": "04 Jan 2020",
      DDMMMYYYY: "04Jan2020",
    });
    assertNone("DDHHMML MMM YY", "DDTTTTZMMMYY");
  });

  it("shows what strftime does", () => {
    assertShows({
      "%a %-d %b %Y, %I:%M %p %Z": "Sat 4 Jan 2020, 08:06 PM CST",
      "%FT%T%z": "2020-01-04T20:06:09-0600",
      "%Hh%M": "20h06",
      "%d de %B": "04 de January",
      "%G-W%V": "2020-W01",
      "day %j": "day 004",
    });
    assertNone("%c", "%x", "%s", "%U", "%H:%i", "%d %M %Y", "%d%d");
  });

  it("shows what .NET, Oracle and PHP do", () => {
    assertShows({
      "dddd, MMMM d, yyyy h:mm tt": "Saturday, January 4, 2020 8:06 PM",
      "yyyy-MM-ddTHH:mm:ss.ffK": "2020-01-04T20:06:09.87-06:00",
      "ddd d MMM HH:mm zzz": "Sat 4 Jan 20:06 -06:00",
      "HHmm\\h\\r\\s": "2006hrs",
      "YYYY-MM-DD HH24:MI:SS": "2020-01-04 20:06:09",
      "Day, DD Month YYYY": "Saturday, 04 January 2020",
      "DD-MON-RR HH:MI AM": "04-Jan-20 08:06 PM",
      "Y-m-d H:i:s": "2020-01-04 20:06:09",
      "D, d M Y": "Sat, 04 Jan 2020",
      "l, F j, Y g:i A": "Saturday, January 4, 2020 8:06 PM",
    });
    assertNone("HH:mm:ss.ffffff", "HH24:MI:SS.FF3", "FMDD Month", "l jS F", "HH:mm[:ss]");
  });

  it("quotes a word, but not the name of a field", () => {
    assertShows({ "HHmm hrs": "2006 hrs", "DD/MM/YYYY às HH:mm": "04/01/2020 às 20:06" });
    assertNone("HH:mm tz", "HH:mm EST", "HH:min", "L LT", "d MMM year");
  });

  it("is two examples where the hour may count to 12 or to 24", () => {
    const { key, values } = read("YYYY-MM-DD hh:mm");
    assert.deepEqual([key, values.examples], ["badValue", "yyyy-MM-dd HH:mm · yyyy-MM-dd hh:mm"]);
  });
});
