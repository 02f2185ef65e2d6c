import { withAftermath } from "../support/aftermath.mjs";
import { assertAccessible } from "../support/axe.js";
import {
  assert,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  deviceIn,
  fakeTime,
  isFirefox,
  it,
  onCleanUp,
  pause,
  show,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { click, dragTo, typeIn } from "./scrubbers.js";

const iso = (widget) => widget.get("time").toISOString().slice(0, 16);
const shown = ({ dateBox, timeBox, offsetNode }) =>
  `${dateBox.focusNode.value} ${timeBox.focusNode.value} ${textOf(offsetNode)}`.replace(/\s/g, " ");
const recorder = () => ({
  times: [],
  set(name, time) {
    this.times.push(time && time.toISOString().slice(0, 16));
  },
});
const press = async (...keys) => {
  for (const key of keys) await drive("keyboard.press", key);
};

describe("TimeScrubber", () => {
  let TimeScrubber, ClockWidget, parser, registry;
  before(async () => {
    [TimeScrubber, ClockWidget, parser, registry] = await load(
      "custom/TimeScrubber",
      "custom/ClockWidget",
      "dojo/parser",
      "dijit/registry",
    );
  });
  cleanUpAfterEach();

  const create = (props) =>
    show(new TimeScrubber({ timeZone: "America/New_York", time: "2024-07-04 09:00", ...props }), stage("width: 380px"));

  it("names a target that does not appear, and holds one that is made late", async () => {
    captureConsole("warn");
    const time = await fakeTime("2024-01-15T12:00Z");
    const scrubber = create({ targets: "lateClock, lateElement" });
    time.tick(1000);
    assert.equal(scrubber.get("error"), "");
    const clock = show(new ClockWidget({ id: "lateClock" }));
    await pause();
    assert.equal(iso(clock), "2024-07-04T13:00");
    time.tick(3000);
    assert.equal(scrubber.get("error"), "No clock has the id “lateElement”.");
    const element = Object.assign(stage(), { id: "lateElement", time: null });
    time.tick(500);
    assert.deepEqual([element.time.toISOString(), scrubber.get("error")], ["2024-07-04T13:00:00.000Z", ""]);
  });

  it("shows 15:00 in every office during a drag, and Now sets them going again", async () => {
    const clocks = ["Europe/London", "Asia/Kathmandu", "Asia/Tokyo"].map((timeZone) =>
      show(new ClockWidget({ timeZone, hourCycle: "h23" }), stage("left: 500px")),
    );
    const scrubber = create({ targets: clocks });
    await dragTo(scrubber, 15 / 24, () =>
      until(() => clocks.map((clock) => textOf(clock.digitalNode)).join() === "20:00,00:45,04:00"),
    );
    assert.equal(shown(scrubber), "7/4/2024 3:00 PM UTC−4");
    await click(scrubber.nowButton.domNode);
    assert.deepEqual(
      [scrubber, ...clocks].map((widget) => widget.get("live")),
      [true, true, true, true],
    );
  });

  it("reaches both of a repeated hour, and stays within its day", async () => {
    const scrubber = create({ time: "2024-11-03 01:20" });
    scrubber.slider.focusNode.focus();
    await press("ArrowRight");
    assert.equal(shown(scrubber), "11/3/2024 1:30 AM UTC−4");
    await press("PageUp");
    assert.deepEqual([shown(scrubber), iso(scrubber)], ["11/3/2024 1:30 AM UTC−5", "2024-11-03T06:30"]);
    await dragTo(scrubber, 1.2);
    assert.equal(shown(scrubber), "11/3/2024 11:59 PM UTC−5");
    scrubber.set({ time: "2024-09-08 12:00", timeZone: "America/Santiago" });
    assert.equal(iso(scrubber), "2024-09-08T15:00");
    await press("Home");
    assert.equal(shown(scrubber), "9/8/2024 1:00 AM UTC−3");
  });

  it("takes wall times that the device's zone skips", async (test) => {
    if (isFirefox) test.skip("Firefox cannot emulate a zone");
    await deviceIn("Pacific/Apia");
    const scrubber = create({ timeZone: "UTC" });
    await typeIn(scrubber.dateBox, "12/30/2011", "Tab");
    await typeIn(scrubber.timeBox, "330");
    assert.deepEqual([shown(scrubber), iso(scrubber)], ["12/30/2011 3:30 AM UTC", "2011-12-30T03:30"]);
    await typeIn(scrubber.dateBox, "9/24/2011");
    assert.deepEqual([shown(scrubber), iso(scrubber)], ["9/24/2011 3:30 AM UTC", "2011-09-24T03:30"]);
  });

  it("keeps its last good values and says what is wrong", async () => {
    captureConsole("warn");
    const scrubber = create();
    await typeIn(scrubber.timeBox, "25:00");
    assert.include(textOf(scrubber.errorNode), "25:00");
    scrubber.set({ timeZone: "CST", targets: 7 });
    assert.match(scrubber.get("error"), /CST.*ambiguous.*targets/);
    assert.equal(shown(scrubber), "7/4/2024 9:00 AM UTC−4");
    await assertAccessible(scrubber.domNode);
    scrubber.set({ timeZone: "Asia/Tokyo", targets: [] });
    assert.equal(shown(scrubber), "7/4/2024 10:00 PM UTC+9");
    await typeIn(scrubber.timeBox, "3p");
    assert.deepEqual([iso(scrubber), scrubber.get("error")], ["2024-07-04T06:00", ""]);
  });

  it("counts a named day from today in its own zone, and offers both days of a doubtful one", async () => {
    captureConsole("warn");
    // It is Monday evening in New York, and Tuesday in Tokyo.
    await fakeTime("2024-12-31T03:00Z");
    const scrubber = create();
    for (const [box, text, expected] of [
      [scrubber.dateBox, "tomorrow", "12/31/2024 9:00 AM UTC−5"],
      [scrubber.dateBox, "Jan 5", "1/5/2025 9:00 AM UTC−5"],
      [scrubber.timeBox, "Wed 3pm", "1/1/2025 3:00 PM UTC−5"],
      [scrubber.dateBox, "next Friday", "1/1/2025 3:00 PM UTC−5"],
    ]) {
      await typeIn(box, text);
      assert.equal(shown(scrubber), expected);
    }
    assert.equal(scrubber.get("error"), "“next Friday” can mean different days. Try: 1/3/2025 · 1/10/2025");
    await typeIn(scrubber.set("timeZone", "Asia/Tokyo").dateBox, "today");
    assert.deepEqual([shown(scrubber), scrubber.get("error")], ["12/31/2024 5:00 AM UTC+9", ""]);
  });

  it("follows now without touching its targets or a box in use", async () => {
    const time = await fakeTime("2024-07-05T03:59:30Z");
    const target = recorder();
    const scrubber = create({ time: null, targets: [target] });
    time.tick(31e3);
    assert.equal(shown(scrubber), "7/5/2024 12:00 AM UTC−4");
    await typeIn(scrubber.timeBox, "4:", null);
    time.tick(60e3);
    assert.equal(scrubber.timeBox.focusNode.value, "4:");
    await press("Escape", "Tab", "Tab");
    time.tick(100);
    assert.equal(shown(scrubber), "7/5/2024 12:01 AM UTC−4");
    assert.deepEqual(target.times, []);
    scrubber.destroy();
    time.tick(1000);
    assert.equal(time.countTimers(), 0);
  });

  it("sets each target once, whatever the others do", async () => {
    const errors = captureConsole("error");
    const [first, added] = [recorder(), recorder()];
    const element = Object.assign(stage(), { id: "scrubbed", time: null });
    const gone = new ClockWidget();
    gone.destroy();
    const other = create();
    const scrubber = create({
      targets: [
        {
          set() {
            throw new Error("broken");
          },
        },
        "nobody",
        gone,
        first,
        "scrubbed",
        other,
      ],
    });
    other.set("targets", scrubber);
    first.times.length = 0;
    await withAftermath(() =>
      scrubber.set("time", "2024-07-04 10:00").set("targets", [...scrubber.get("targets"), added]),
    );
    assert.deepEqual(
      [first.times, added.times, iso(other)],
      [["2024-07-04T14:00"], ["2024-07-04T14:00"], "2024-07-04T14:00"],
    );
    assert.deepEqual(element.time, new Date("2024-07-04T14:00Z"));
    assert.match(errors.join(), /broken/);
  });

  it("finds widgets that come later in the markup", async () => {
    const node = stage();
    node.innerHTML = `<div data-dojo-type="custom/TimeScrubber" time="2024-07-04 15:00" timeZone="UTC+2" targets="laterA, laterB"></div>
      <div data-dojo-type="custom/ClockWidget" id="laterA"></div><div data-dojo-type="custom/ClockWidget" id="laterB"></div>`;
    onCleanUp(() => registry.findWidgets(node).forEach((widget) => widget.destroy()));
    await new Promise((resolve, reject) => parser.parse(node).then(() => resolve(), reject));
    assert.deepEqual(
      ["laterA", "laterB"].map((id) => iso(registry.byId(id))),
      ["2024-07-04T13:00", "2024-07-04T13:00"],
    );
  });

  it("speaks another language than the app's, drop-downs included, without Dojo's data", async () => {
    const { open } = XMLHttpRequest.prototype;
    const requests = [];
    XMLHttpRequest.prototype.open = function (...args) {
      requests.push(args[1]);
      return open.apply(this, args);
    };
    onCleanUp(() => (XMLHttpRequest.prototype.open = open));
    const scrubber = create({ lang: "ja" }).set("lang", "de");
    await until(() => textOf(scrubber.nowButton.domNode) === "Jetzt");
    await click(scrubber.dateBox._buttonNode);
    const calendar = scrubber.dateBox.dropDown.domNode;
    assert.include(textOf(calendar), "Juli 2024›»MDMDFSS");
    await assertAccessible([scrubber.domNode, calendar]);
    await click(calendar.querySelector('[aria-label="August 2024"]'));
    await click(calendar.querySelector('[aria-label$=" 15. August 2024"]'));
    await click(scrubber.timeBox._buttonNode);
    await press("ArrowDown", "Enter");
    assert.equal(iso(scrubber), "2024-08-15T13:15");
    await click(scrubber.timeBox._buttonNode);
    await click([...scrubber.timeBox.dropDown.domNode.children].find((node) => /^0?9:30/.test(node.textContent)));
    await until(() => iso(scrubber) === "2024-08-15T13:30");
    await click(scrubber.timeBox._buttonNode);
    await drive("mouse.click", 700, 500);
    await until(() => scrubber.timeBox.focusNode.getAttribute("aria-expanded") === "false");
    // axe-core reads the page's stylesheets.
    assert.deepEqual(
      requests.filter((url) => !url.endsWith(".css")),
      [],
    );
  });

  it("lets the app's next click through after a day or a time is picked", async () => {
    const scrubber = create();
    const checkbox = stage("left: 600px").appendChild(
      Object.assign(document.createElement("input"), { type: "checkbox" }),
    );
    for (const [box, selector] of [
      [scrubber.dateBox, "[aria-label*='July 10']"],
      [scrubber.timeBox, "[aria-selected=true] + *"],
    ]) {
      await click(box._buttonNode);
      await click(box.dropDown.domNode.querySelector(selector));
      checkbox.checked = false;
      await click(checkbox);
      assert.isTrue(checkbox.checked);
    }
    await until(() => iso(scrubber) === "2024-07-10T13:15");
  });

  it("leaves the wheel to the page, also while its slider has the focus", async (test) => {
    if (isFirefox) test.skip("there Dojo listens for an event of Firefox's own");
    const scrubber = create();
    const { focusNode } = scrubber.slider;
    // Each version of Dojo listens for one of these.
    const scrolls = () =>
      ["wheel", "mousewheel"].every((type) =>
        focusNode.dispatchEvent(new WheelEvent(type, { bubbles: true, cancelable: true, deltaY: 120 })),
      );
    assert.deepEqual([scrolls(), iso(scrubber)], [true, "2024-07-04T13:00"]);
    await click(focusNode);
    const focused = iso(scrubber);
    assert.deepEqual([scrolls(), iso(scrubber)], [true, focused]);
  });

  it("finds its state in the private members of dijit that the widgets read", async () => {
    const scrubber = new TimeScrubber({ timeZone: "UTC" });
    const state = () => ["_created", "_started", "_beingDestroyed"].filter((name) => scrubber[name]);
    assert.deepEqual([state(), scrubber.params], [["_created"], { timeZone: "UTC" }]);
    show(scrubber, stage("width: 380px"));
    assert.deepEqual([state(), !!scrubber.timeBox._opened], [["_created", "_started"], false]);
    await click(scrubber.timeBox._buttonNode);
    await until(() => scrubber.timeBox._opened);
    scrubber.destroy();
    assert.include(state(), "_beingDestroyed");
  });

  it("runs from the right in a right-to-left language", async () => {
    const scrubber = create().set("lang", "he");
    await dragTo(scrubber, 0.25);
    assert.equal(iso(scrubber), "2024-07-04T22:00");
  });

  it("leaves nothing behind when it is destroyed during a drag", async () => {
    const widgets = registry.length;
    const target = recorder();
    const scrubber = create({ targets: target });
    await dragTo(scrubber, 0.5, async () => {
      scrubber.destroy();
      await drive("mouse.move", 300, 60);
    });
    assert.deepEqual([registry.length, target.times.at(-1)], [widgets, "2024-07-04T16:00"]);
  });

  it("keeps an Arabic date in its order on a page that runs from left to right", async () => {
    const [TimeScrubber] = await load("custom/TimeScrubber");
    const { dateBox } = show(new TimeScrubber({ lang: "ar", dir: "ltr", time: "2024-12-20 12:00" }));
    assert.equal(getComputedStyle(dateBox.textbox).direction, "rtl");
  });
});
