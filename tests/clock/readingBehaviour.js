import cases from "../fixtures/typed.json";
import { assert, captureConsole, it, textOf, until } from "../support/clocks.js";

/** How any clock reads what people type. `create` is as for `behavesLikeAClock`. */
export function readsLikeAClock(create) {
  function made(props) {
    captureConsole("warn");
    return create(props);
  }

  for (const { text, lang, instant } of cases.time) {
    it(`${instant ? "reads" : "refuses"} the time "${text}"`, () => {
      const clock = made({ time: text, timeZone: "Europe/Paris", lang });
      if (instant) assert.deepEqual([+clock.get("time"), clock.get("error")], [Date.parse(instant), ""]);
      else assert.deepEqual([clock.get("live"), clock.get("error").includes(text)], [true, true]);
    });
  }

  for (const { text, zone, offers } of cases.timeZone) {
    it(`${zone ? "reads" : "refuses"} the zone "${text}"`, () => {
      const clock = made({ timeZone: text });
      if (zone) assert.deepEqual([clock.get("resolvedTimeZone"), clock.get("error")], [zone, ""]);
      else assert.include(clock.get("error"), `Try: ${offers}`);
    });
  }

  it("tells examples from an offer, and from the whole list of choices", () => {
    const errorOf = (props) => made(props).get("error");
    assert.deepEqual([{ timeZone: "UTC+15" }, { timeZone: "Tokio" }, { hourCycle: "h25" }].map(errorOf), [
      "“UTC+15” does not work as timeZone. Examples of valid values: America/Chicago · UTC+2",
      "“Tokio” does not work as timeZone. Try: Asia/Tokyo",
      "“h25” does not work as hourCycle. Try: auto · h12 · h23",
    ]);
    assert.include(errorOf({ time: "01/02/2024" }), "is ambiguous as time. Examples of valid values: 14:30");
    assert.include(errorOf({ time: "14:30 CST" }), "is ambiguous as time. Try: 14:30 America/Chicago");
  });

  it("words an offer with the app's string for a refusal, unless the app has one for offers too", () => {
    const messages = { badValue: "No ${value}: ${examples}", ambiguous: "Which ${value}?" };
    const errorsWith = (messages) =>
      ["UTC+15", "Tokio", "CST"].map((timeZone) => made({ messages, timeZone }).get("error"));
    assert.deepEqual(errorsWith(messages), [
      "No UTC+15: America/Chicago · UTC+2",
      "No Tokio: Asia/Tokyo",
      "Which CST?",
    ]);
    assert.equal(errorsWith({ ...messages, badValueOffer: "${examples}?" })[1], "Asia/Tokyo?");
  });

  it("refuses a town at once, and then offers its zone", async () => {
    const clock = made({ timeZone: "Europe/Paris" });
    clock.set("timeZone", "Durban");
    assert.include(clock.get("error"), "“Durban” does not work as timeZone.");
    await until(() => clock.get("error").includes("Try"));
    assert.equal(textOf(clock.errorNode), "“Durban” does not work as timeZone. Try: Africa/Johannesburg");
    assert.equal(clock.get("resolvedTimeZone"), "Europe/Paris");
    clock.set("timeZone", "Portland");
    assert.include(clock.get("error"), "is ambiguous as timeZone. Try: America/Los_Angeles · America/New_York");
    clock.set("timeZone", "Africa/Johannesburg");
    assert.equal(clock.get("error"), "");
  });

  for (const { value, location } of cases.location) {
    it(`reads the location ${JSON.stringify(value)}`, () => {
      const clock = made({ location: value });
      clock.get("location").forEach((degrees, index) => assert.closeTo(degrees, location[index], 0.001));
    });
  }

  it("keeps a number as milliseconds, and says so where it looks like seconds", () => {
    const clock = made({ time: 1_720_096_200 });
    assert.equal(+clock.get("time"), 1_720_096_200);
    assert.equal(
      textOf(clock.errorNode),
      "1720096200 is read as milliseconds, but looks like seconds. Try: 1720096200000",
    );
    clock.set("time", 1_720_096_200_000);
    assert.equal(clock.get("error"), "");
  });

  it("keeps a pair longitude first, and says so where it may be swapped", async () => {
    const clock = made({ location: "40.7128, -74.0060" });
    await until(() => clock.get("error"));
    assert.deepEqual(clock.get("location"), [40.7128, -74.006]);
    assert.include(
      clock.get("error"),
      "may be swapped: longitude comes first. Hemisphere letters settle it: 40.7128 N, 74.006 W",
    );
    for (const sure of ["74.006 S, 40.7128 E", [40.7128, -74.006], "8.54, 47.38", "-30, 40"]) {
      clock.set("location", sure);
      assert.equal(clock.get("error"), "", `${sure}`);
    }
  });
}
