import { settle, show, stage } from "../support/clocks.js";
import { loadedMap } from "../support/maps.js";
import { assert, becomes, describeOn, it, onCleanUp, PHOENIX, showLocal, textOf, until } from "./incidents.js";

/** Hourly from midnight in Chicago, where the clocks go back at 2:00. */
const stopsFrom = (start, count, stepHours = 1) =>
  Array.from({ length: count }, (_, index) => new Date(Date.parse(start) + index * stepHours * 3_600_000));
const HOURS = stopsFrom("2024-11-03T04:00:00Z", 5);

async function setUp(stops, labels, width = 700) {
  const [TimeSlider] = await load("esri/dijit/TimeSlider");
  const parent = stage(`width: ${width}px`);
  const slider = new TimeSlider({}, parent.appendChild(document.createElement("div")));
  onCleanUp(() => slider._destroyed || slider.destroy());
  slider.setTimeStops(stops);
  if (labels) slider.setLabels(labels);
  slider.startup();
  return { slider, parent, labels: () => [...parent.querySelectorAll(".dijitRuleLabel")].map(textOf) };
}

describeOn(3, "localTime.show on a TimeSlider", () => {
  it("labels the stops in a zone, and names the day and the zone wherever they change", async () => {
    const { slider, labels } = await setUp(HOURS);
    const handle = await showLocal(slider, { timeZone: "America/Chicago" });
    assert.deepEqual(labels(), ["11:00 PM Nov 2 · CDT", "12:00 AM Nov 3", "1:00 AM", "1:00 AM CST", "2:00 AM"]);
    handle.remove();
    assert.deepEqual(labels(), []);
  });

  it("follows a clock without moving the thumb or the map, and gives the app its labels back", async () => {
    const [ClockWidget] = await load("custom/ClockWidget");
    const { map } = await loadedMap(PHOENIX);
    const { slider, labels } = await setUp(HOURS);
    map.setTimeSlider(slider);
    slider.next();
    await until(() => +map.timeExtent.endTime === +HOURS[1] && slider.thumbIndexes[0] === 1);
    const clock = show(new ClockWidget({ map, mapTime: true, timeZone: "America/Chicago", hourCycle: "h23" }));
    let moves = 0;
    map.on("time-extent-change", () => moves++);
    const handle = await showLocal(slider, { clock });
    assert.equal(labels()[1], "00:00 Nov 3");
    clock.set("timeZone", "Asia/Tokyo");
    assert.deepEqual(labels(), ["13:00 Nov 3 · JST", "14:00", "15:00", "16:00", "17:00"]);
    await settle();
    assert.equal(moves, 0);
    assert.equal(+slider.getCurrentTimeExtent().endTime, +HOURS[1]);
    slider.next();
    await until(() => +map.timeExtent.endTime === +HOURS[2]);
    slider.setLabels(["a", "", "c"]);
    assert.deepEqual(labels(), ["13:00 Nov 3 · JST", "", "17:00"]);
    handle.remove();
    assert.deepEqual(labels(), ["a", "", "c"]);
  });

  it("follows new stops, leaves out the time of whole days, and has as many labels as fit", async () => {
    const { slider, parent, labels } = await setUp(HOURS);
    await showLocal(slider, { timeZone: "UTC" });
    slider.setTimeStops(stopsFrom("2024-07-01T00:00:00Z", 13, 24));
    const written = () => labels().filter(Boolean);
    assert.deepEqual(written(), ["Jul 1 UTC", "Jul 3", "Jul 5", "Jul 7", "Jul 9", "Jul 11", "Jul 13"]);
    parent.style.width = "340px";
    await becomes(written, ["Jul 1 UTC", "Jul 7", "Jul 13"]);
  });

  it("converts once however often it is called", async () => {
    const { slider, labels } = await setUp(HOURS, ["a", "", "c"]);
    const first = await showLocal(slider, { timeZone: "UTC" });
    const second = await showLocal(slider, { timeZone: "Asia/Tokyo" });
    assert.equal(labels()[0], "1:00 PM Nov 3 · JST");
    first.remove();
    assert.equal(labels()[0], "1:00 PM Nov 3 · JST");
    second.remove();
    assert.deepEqual(labels(), ["a", "", "c"]);
  });

  it("asks for a zone or a clock, as it has no place", async () => {
    const { slider, labels } = await setUp(HOURS, ["a", "b"]);
    const [localTime] = await load("custom/localTime");
    assert.throws(
      () => localTime.show(slider),
      /does not work as timeZone. Examples of valid values: America\/Chicago · UTC\+2 · \{ clock \}/,
    );
    assert.deepEqual(labels(), ["a", "b"]);
  });
});
