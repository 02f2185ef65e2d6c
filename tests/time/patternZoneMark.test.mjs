import { check } from "../../custom/base/property.ts";
import { falseZoneMark, formatPattern, TIME_FORMAT } from "../../custom/time/pattern.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("a pattern that marks the time as UTC", () => {
  const [WINTER_MS, SUMMER_MS] = [Date.UTC(2020, 0, 15, 15, 5), Date.UTC(2020, 6, 15, 15, 5)];
  const HOUSTON = "America/Chicago";
  const doubt = (pattern, zone = HOUSTON, epochMs = WINTER_MS) => {
    assert.equal(check("timeFormat", TIME_FORMAT, pattern), pattern);
    return falseZoneMark(pattern, "timeFormat", zone, epochMs);
  };

  it("is doubted, with UTC and a pattern that tells the true zone", () => {
    for (const [pattern, text] of Object.entries({
      "HHmm'Z'": "0905S",
      "HHmm'z'": "0905S",
      "HHmm 'Z hrs'": "0905 S hrs",
      "ddHHmm'Z' MMM yy": "150905S JAN 20",
      "yyyy-MM-dd'T'HH:mm'Z'": "2020-01-15T09:05-06:00",
      "yyyy-MM-dd'Z'": "2020-01-15-06:00",
      "HH:mm+00:00": "09:05CST",
      "HH:mm 'Zulu'": "09:05 CST",
      "HH:mm 'UT'": "09:05 CST",
      "HH:mm ('GMT')": "09:05 (CST)",
      "'UTC:' HH:mm": "CST: 09:05",
      "HH:mm 'UTC+0'": "09:05 CST",
      "H時mm分'UTC'": "9時05分CST",
      "HH:mm ＵＴＣ": "09:05 CST",
      "d MMM 'utc', HH:mm 'Universal Time'": "15 Jan CST, 09:05 CST",
    })) {
      const { key, values } = doubt(pattern) ?? {};
      assert.equal(key, "falseZoneMark", pattern);
      const [, offer] = /^timeZone="UTC" · timeFormat="(.*)"$/.exec(values.examples);
      assert.equal(formatPattern(offer, "en", HOUSTON, WINTER_MS), text);
      assert.isUndefined(doubt(offer), offer);
      assert.isUndefined(doubt(pattern, "UTC"), pattern);
    }
  });

  it("is true while the zone's offset is 0", () => {
    assert.isUndefined(doubt("HH:mm 'GMT'", "Europe/London"));
    assert.isDefined(doubt("HH:mm 'GMT'", "Europe/London", SUMMER_MS));
    assert.isUndefined(doubt("HH:mm 'GMT'", "Atlantic/Reykjavik", SUMMER_MS));
  });

  it("is held to the offset that it adds", () => {
    assert.isUndefined(doubt("HH:mm 'UTC'−6"));
    assert.include(doubt("HH:mm 'UTC'−6", HOUSTON, SUMMER_MS).values, { zone: "UTC-06:00" });
    assert.isDefined(doubt("HH:mm 'GMT+5:30'", "UTC"));
  });

  it("is always doubted where many zones are shown, and no zone is offered", () =>
    assert.equal(falseZoneMark("HHmm'Z'", "timeFormat").values.examples, 'timeFormat="HHmmzzzzz"'));

  it("is not seen in other words, nor before the true offset", () => {
    for (const pattern of [
      ...["", "HH:mm z", "HH:mmZ", "HH:mm 'UTC'xxx", "HH:mm 'GMT' Z", "HH:mm 'Zeit'", "HH:mm 'Zürich'", "H 'godz.'"],
      ...["w 'z' YYYY", "HH:mm 'z Warszawy'", "h:mm 'Provo, UT'", "HH:mm 'utca'"],
    ])
      assert.isUndefined(doubt(pattern), pattern);
  });
});
