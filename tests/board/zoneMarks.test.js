import {
  assert,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  fakeTime,
  it,
  show,
  textOf,
  until,
} from "../support/clocks.js";

describe("a board whose pattern marks the time as UTC", () => {
  let ClockBoard;
  before(async () => {
    [ClockBoard] = await load("custom/ClockBoard");
  });
  cleanUpAfterEach();

  const placesIn = (...zones) => zones.map((timeZone) => ({ name: timeZone, timeZone }));
  const create = (props) => show(new ClockBoard({ clockProps: { timeFormat: "HHmm'Z'" }, ...props }));

  it("says so once for all its cards, while any has another time", () => {
    const warnings = captureConsole("warn");
    const board = create({ time: "2020-01-15T15:05Z", places: placesIn("UTC", "America/Chicago", "Asia/Tokyo") });
    const cards = () => board.get("clocks").map((clock) => textOf(clock.digitalNode) + clock.get("error"));
    assert.deepEqual(cards(), ["1505Z", "0905Z", "0005Z"]);
    assert.match(board.get("error"), /marks the time as UTC.* Try: clockProps.timeFormat="HHmmzzzzz"$/);
    assert.lengthOf(warnings, 1);
    board.set("places", placesIn("UTC", "Europe/London"));
    assert.equal(board.get("error"), "");
    board.set("time", "2020-07-15T15:05Z");
    assert.notEqual(board.get("error"), "");
    board.set("clockProps", { timeFormat: "HHmmzzzzz" });
    assert.deepEqual([...cards(), board.get("error")], ["1505Z", "1605A", ""]);
  });

  it("finds the zone of a place that has only a position", async () => {
    captureConsole("warn");
    const board = create({ places: [{ name: "Houston", longitude: -95.37, latitude: 29.76 }] });
    await until(() => board.get("error").includes("marks the time as UTC"));
  });

  it("says so as summer time begins", async () => {
    captureConsole("warn");
    const time = await fakeTime("2020-03-29T00:59:58Z");
    const board = create({ places: placesIn("Europe/London") });
    assert.equal(board.get("error"), "");
    time.tick(3000);
    assert.include(board.get("error"), "marks the time as UTC");
  });
});
