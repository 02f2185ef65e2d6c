import {
  after,
  assert,
  before,
  cleanUpAfterEach,
  describe,
  it,
  settle,
  show,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { is3x, loadedMap, mercator } from "../support/maps.js";
import { control, press, type } from "./form.js";

const STOP = new Date("2024-03-10T04:00Z");

describe("the settings form of a clock on a map", () => {
  let ClockWidget, ClockSettings, TimeExtent, controls, map;
  before(async () => {
    [ClockWidget, ClockSettings, TimeExtent] = await load(
      "custom/ClockWidget",
      "custom/ClockSettings",
      is3x ? "esri/TimeExtent" : "esri/time/TimeExtent",
    );
    ({ map } = controls = await loadedMap(mercator(-74, 40.7), { keep: true }));
  });
  after(() => controls.destroy());
  cleanUpAfterEach();

  const inNewYork = (clock) => until(() => clock.get("resolvedTimeZone") === "America/New_York");

  async function open(props) {
    const clock = show(new ClockWidget({ map, ...props }), stage("left: 900px"));
    await inNewYork(clock);
    return [show(new ClockSettings({ target: clock }), stage("left: 1100px")), clock];
  }

  it("leaves the map's position out of the value, and on the clock", async () => {
    const [form, clock] = await open();
    await controls.centerAt(mercator(-75, 40));
    await until(() => clock.get("location")[0] < -74.5);
    assert.deepEqual(form.get("value"), {});
    clock.set("follow", "none");
    assert.deepEqual(form.get("value"), { follow: "none" });
    form.set("value", { follow: "click" });
    assert.deepEqual([clock.get("map") === map, clock.get("resolvedTimeZone")], [true, "America/New_York"]);
  });

  it("says that the address for embedding has neither the map nor the position that the map left", async () => {
    const [form, clock] = await open({ label: "Ops" });
    const note = () => form.domNode.querySelector("[data-output=embed] .clockSettingsNote").textContent;
    assert.equal(note(), "The address for embedding leaves out: Follow the map");
    clock.set("follow", "none");
    assert.equal(note(), "The address for embedding leaves out: Longitude, latitude");
    form.set("value", { follow: "none", location: [139.5, 35.5] });
    assert.equal(note(), "");
  });

  it("keeps a position that it was given, and goes back to the map's without it", async () => {
    const [form, clock] = await open();
    form.set("value", { location: [139.5, 35.5] });
    assert.deepEqual([form.get("value"), clock.get("resolvedTimeZone")], [{ location: [139.5, 35.5] }, "Asia/Tokyo"]);
    form.set("value", {});
    await inNewYork(clock);
    assert.deepEqual(form.get("value"), {});
  });

  it("holds a typed position against the map, and follows as before once it is gone", async () => {
    for (const follow of ["center", "click"]) {
      const [form, clock] = await open();
      clock.set("follow", follow);
      // Under the pointer, a 3.x map listens for the minus key.
      await drive("mouse.move", 200, 200, { steps: 2 });
      await type(form, "location", "-95.36, 29.76", "Enter");
      await controls.centerAt(mercator(follow === "click" ? -74 : -75, 40.7));
      await settle();
      assert.deepEqual(form.get("value"), { location: [-95.36, 29.76], follow: "none" });
      await until(() => clock.get("resolvedTimeZone") === "America/Chicago");
      await type(form, "location", "", "Backspace");
      await press("Enter");
      assert.deepEqual([clock.get("follow"), form.get("value").location], [follow, undefined]);
      if (follow === "center") await inNewYork(clock);
    }
  });

  it("takes the sun to a town that is chosen, and says whose it is beside any other zone", async () => {
    const [form, clock] = await open({ showSun: true, hourCycle: "h23", time: "2024-12-21T18:00Z" });
    await type(form, "timeZone", "Houston", "Enter");
    // Houston's sun rises at 07:12 and sets at 17:26 on that day.
    assert.match(textOf(clock.sunNode), /^Sunrise 07:1[1-4] Sunset 17:2[5-8]$/);
    assert.deepEqual([control(form, "location").value, clock.get("follow")], ["-95.36, 29.76", "none"]);
    await type(form, "timeZone", "Queensland", "Enter");
    await until(() => /^Sun at 40(\.\d)?°N 7[45]°W /.test(textOf(clock.sunNode)));
    assert.deepEqual([control(form, "location").value, clock.get("follow")], ["", "center"]);
    // Chicago's time is near New York's sun, but the position is still the map's.
    clock.set({ timeZone: "America/Chicago", follow: "none" });
    assert.match(textOf(clock.sunNode), /^Sun at /);
  });

  it("warns that its texts show the viewer's time, until the zone no longer comes from the map", async () => {
    const [form] = await open();
    const warning = () => textOf(form.domNode.querySelector(".clockSettingsWarning"));
    assert.include(warning(), "each viewer’s own time");
    await type(form, "timeZone", "UTC", "Enter");
    assert.equal(warning(), "");
  });

  it("never has the map's time in the value, but has a time that the app holds", async () => {
    const [form, clock] = await open({ mapTime: true });
    const seen = [];
    form.watch("value", (name, before, value) => seen.push(value));
    if (is3x) map.setTimeExtent(new TimeExtent(STOP, STOP));
    else map.timeExtent = new TimeExtent({ start: STOP, end: STOP });
    await until(() => !clock.get("live"));
    clock.set("time", 0);
    await settle();
    form.set("value", { mapTime: true });
    await until(() => +clock.get("time") === +STOP);
    await settle();
    assert.deepEqual(seen, [{ mapTime: true, time: "1970-01-01T00:00:00.000Z" }, { mapTime: true }]);
  });
});
