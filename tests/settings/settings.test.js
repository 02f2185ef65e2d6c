import fc from "fast-check";
import stored from "../fixtures/storedSettings.json";
import { assertAccessible } from "../support/axe.js";
import {
  assert,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  it,
  onCleanUp,
  pause,
  show,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { click, control, message, options, output, press, type } from "./form.js";

describe("the settings form", () => {
  let ClockSettings, ClockWidget, parser, registry;
  before(async () => {
    [ClockSettings, ClockWidget, parser, registry] = await load(
      "custom/ClockSettings",
      "custom/ClockWidget",
      "dojo/parser",
      "dijit/registry",
    );
  });
  cleanUpAfterEach();

  function open(props) {
    const clock = show(new ClockWidget(props), stage("left: 400px"));
    return [show(new ClockSettings({ target: clock }), stage("width: 380px")), clock];
  }

  function parse(markup) {
    const node = stage();
    node.innerHTML = markup;
    parser.parse(node);
    const widgets = registry.findWidgets(node);
    onCleanUp(() => widgets.forEach((widget) => widget.destroy()));
    return widgets;
  }

  it("edits its clock live, and tells watchers only what differs from the defaults", async () => {
    const [form, clock] = open({ showDate: true });
    const seen = [];
    form.watch("value", (name, before, value) => seen.push(value));
    await type(form, "label", "A b");
    assert.equal(clock.get("label"), "A b");
    await click(control(form, "showDate"));
    control(form, "dial").value = "24";
    control(form, "dial").dispatchEvent(new Event("change"));
    assert.deepEqual(seen, [
      { label: "A", showDate: true },
      { label: "A b", showDate: true },
      { label: "A b" },
      { label: "A b", dial: 24 },
    ]);
    assert.deepEqual([clock.get("showDate"), clock.get("dial")], [false, 24]);
  });

  it("shows changes made elsewhere, but not over what is being typed", async () => {
    const [form, clock] = open();
    await type(form, "time", "2024-07");
    clock.set({ timeZone: "Asia/Tokyo", seconds: "none", time: "2020-01-01T00:00Z" });
    assert.deepEqual(
      ["timeZone", "seconds", "time"].map((name) => control(form, name).value),
      ["Asia/Tokyo", "none", "2024-07"],
    );
    await press("Escape");
    assert.equal(control(form, "time").value, "2020-01-01 09:00");
    assert.equal(form.get("value").time, "2020-01-01T00:00:00.000Z");
    clock.set("live", true);
    assert.deepEqual(form.get("value"), { timeZone: "Asia/Tokyo", seconds: "none" });
  });

  it("applies a value whole, resets the rest and keeps unknown keys", async () => {
    const [form, clock] = open({ dial: 24, time: 0, location: [8, 47] });
    form.set("value", '{"size": 90, "later": [1]}');
    assert.deepEqual(
      ["size", "dial", "live", "location"].map((name) => clock.get(name)),
      [90, 12, true, null],
    );
    await type(form, "label", "A");
    assert.deepEqual(form.get("value"), { label: "A", size: 90, later: [1] });
  });

  it("opens a stored configuration whole, with a clock or without", () => {
    captureConsole("warn");
    const [form, clock] = open();
    for (const each of [form.set("value", stored), show(new ClockSettings({ value: JSON.stringify(stored) }))]) {
      assert.deepEqual([each.get("value"), each.get("error")], [stored, ""]);
      assert.deepEqual(
        ["location", "numerals", "size"].map((name) => control(each, name).value),
        ["88.25, 22.5", "roman", "12em"],
      );
    }
    for (const name in stored)
      assert.deepEqual(clock.get(name), ["time", "until"].includes(name) ? new Date(stored[name]) : stored[name]);
  });

  it("offers the clock for Dashboards, or says why not", async () => {
    const [{ dataExpression, listTemplate }] = await load("custom/arcade");
    const value = { timeZone: "Asia/Tokyo", label: "Tokyo", dial: 24 };
    const form = show(new ClockSettings({ value }));
    assert.deepEqual(
      [output(form, "dataExpression").value, output(form, "listTemplate").value],
      [dataExpression(value), listTemplate(value)],
    );
    form.set("value", { location: [8, 47], zoneData: "/geo-tz" });
    assert.include(output(form, "dataExpression").value, "Give a timeZone");
    const linked = show(new ClockSettings({ target: show(new ClockWidget({ location: [-87.63, 41.88] })) }));
    await until(() => output(linked, "dataExpression").value.includes("America/Chicago"));
  });

  it("gives the same clock through value, its JSON and its markup", () => {
    const pieces = [
      "'",
      '"',
      "<b>",
      "</div>",
      "&amp;",
      "&",
      "\\",
      "\\n",
      "${x}",
      "\n",
      "\r\n",
      "\u2028",
      "\0",
      "\u0085",
      "é😀",
      " ",
      "a",
    ];
    const label = fc.array(fc.constantFrom(...pieces)).map((parts) => `[${parts.join("")}]`);
    const shapes = Object.fromEntries(
      Object.entries(stored)
        .filter(([name]) => !/zoneData|timeServer/.test(name))
        .map(([name, value]) => [name, fc.constant(value)]),
    );
    const record = fc.record(
      { ...shapes, label, messages: fc.record({ notLive: label }) },
      { requiredKeys: ["label"], noNullPrototype: true },
    );
    const state = (clock) =>
      [...Object.keys(stored), "live", "error"].map((name) =>
        name === "time" && clock.get("live") ? null : JSON.stringify(clock.get(name)),
      );
    const form = show(new ClockSettings());
    fc.assert(
      fc.property(record, (props) => {
        const clock = show(new ClockWidget(props));
        form.set("target", clock);
        assert.equal(form.get("value").label, props.label);
        assert.notInclude(output(form, "markup").value, "${");
        const copies = [form.get("value"), JSON.parse(output(form, "json").value)].map((value) =>
          show(new ClockWidget(value)),
        );
        for (const copy of [...copies, parse(output(form, "markup").value)[0]])
          assert.deepEqual(state(copy), state(clock));
      }),
      { seed: 6, numRuns: 25 },
    );
  });

  it("keeps a countdown's wall time, takes the map's zone, and says what Dashboards cannot show", async () => {
    const [form, clock] = open({ showMoon: true });
    await type(form, "until", "18:00", "Enter");
    await type(form, "timeZone", "map", "Enter");
    await type(form, "size", "fit", "Enter");
    assert.deepEqual(form.get("value"), { timeZone: "map", until: "18:00", showMoon: true, size: "fit" });
    await until(() => textOf(clock.countdownNode));
    assert.equal(
      textOf(form.domNode.querySelector(".clockSettingsLimits")),
      "Dashboards cannot show: The map’s time zone · Moon phase · Size · Second hand · Zone name and offset · " +
        "Seconds in the countdown",
    );
  });

  it("names the package as the app does", async () => {
    require({
      packages: [{ name: "renamed", location: require.toUrl("custom/ClockWidget").replace(/\/ClockWidget.*/, "") }],
    });
    const [Renamed] = await load("renamed/ClockSettings");
    assert.equal(
      output(show(new Renamed({ id: "renamedForm" })), "markup").value,
      '<div data-dojo-type="renamed/ClockWidget"></div>',
    );
  });

  it("finds a clock that the parser makes later, outlives it and finds the next", async () => {
    const [form, clock] = parse(
      `<div data-dojo-type="custom/ClockSettings" target="late"></div><div data-dojo-type="custom/ClockWidget" id="late" dial="24"></div>`,
    );
    assert.deepEqual([form.get("value"), form.get("error")], [{ dial: 24 }, ""]);
    clock.destroy();
    await type(form, "label", "A");
    assert.deepEqual([form.get("value"), form.get("error")], [{ label: "A", dial: 24 }, ""]);
    const next = show(new ClockWidget({ id: "late", size: 90 }));
    await pause();
    assert.deepEqual([next.get("label"), form.get("value")], ["A", { label: "A", size: 90 }]);
  });

  it("lets go of its clock when destroyed", async () => {
    const [form, clock] = open();
    const waiting = show(new ClockSettings({ target: clock.id, value: { dial: 24 } }));
    clock.destroy();
    assert.isNull(form.get("target"));
    waiting.set("value", { label: "A" }).destroy();
    const next = show(new ClockWidget({ id: clock.id }));
    await pause();
    assert.equal(next.get("label"), "");
  });

  it("reports a bad target or value and keeps the good one", () => {
    captureConsole("warn");
    const [form, clock] = open({ dial: 24 });
    form.set({ target: 7, value: "{dial" });
    assert.match(form.get("error"), /“7” does not work as target.*“\{dial” does not work as value/);
    assert.deepEqual([form.get("target") === clock, form.get("value")], [true, { dial: 24 }]);
    assert.include(
      textOf(show(new ClockSettings({ target: "nobody" })).domNode.querySelector("[role=alert]")),
      "“nobody”",
    );
    assert.deepEqual(show(new ClockSettings({ value: "[" })).get("value"), {});
  });

  it("shows the clock's message at a field until it is mended", async () => {
    captureConsole("warn");
    const [form, clock] = open({ timeZone: "UTC" });
    await type(form, "timeZone", "Mars/Base", "Enter");
    await type(form, "size", "big", "Tab");
    assert.match(message(form, "timeZone"), /^“Mars\/Base” does not work as Time zone. Examples of valid values: /);
    assert.deepEqual(
      [control(form, "size").value, form.get("value"), clock.get("error")],
      ["big", { timeZone: "UTC" }, ""],
    );
    await assertAccessible(form.domNode);
    clock.set("timeZone", "Asia/Tokyo");
    await type(form, "size", "160", "Tab");
    assert.deepEqual([control(form, "timeZone").value, form.get("error")], ["Asia/Tokyo", ""]);
  });

  it("tells a refusal from a doubt", async () => {
    captureConsole("warn");
    const [form] = open({});
    await type(form, "location", "48.85, 2.35", "Enter");
    assert.deepEqual([!!message(form, "location"), form.isRefused()], [true, false]);
    await type(form, "size", "big", "Enter");
    assert.deepEqual([form.isRefused(), form.isRefused("size"), form.isRefused("location")], [true, true, false]);
    await press("Escape");
    assert.isFalse(form.isRefused());
  });

  it("offers a size that fits, and some widths", async () => {
    const [form, clock] = open({});
    await click(control(form, "size"));
    await click(form.domNode.querySelector("[data-size=fit]"));
    assert.deepEqual([clock.get("size"), control(form, "size").value], ["fit", "Fit the frame"]);
    await type(form, "size", "200", "Enter");
    assert.deepEqual(form.get("value"), { size: 200 });
  });

  it("holds a location for a builder until following is chosen, with a clock or without", async () => {
    for (const target of [show(new ClockWidget()), null]) {
      const form = show(new ClockSettings({ target, locationHolds: true }));
      const follow = control(form, "follow");
      await type(form, "location", "139.69, 35.69", "Enter");
      assert.deepEqual([form.get("value"), follow.value], [{ location: [139.69, 35.69] }, "none"]);
      follow.value = "center";
      follow.dispatchEvent(new Event("change"));
      const chosen = { location: [139.69, 35.69], follow: "center" };
      assert.deepEqual(form.get("value"), chosen);
      form.set("value", {});
      assert.deepEqual([form.get("value"), follow.value], [{}, "center"]);
      form.set("value", chosen);
      assert.deepEqual([form.get("value"), follow.value], [chosen, "center"]);
    }
  });

  it("takes a region or an address, but leaves the choice to the user where it could be in several zones", async () => {
    const [form, clock] = open({ timeZone: "UTC" });
    await type(form, "timeZone", "Queensland", "Tab");
    assert.equal(clock.get("timeZone"), "Australia/Brisbane");
    await type(form, "timeZone", "Florida", "Enter");
    assert.equal(clock.get("timeZone"), "America/New_York");
    await type(form, "timeZone", "Van Horn, TX", "Enter");
    assert.equal(clock.get("timeZone"), "America/New_York");
    assert.include(message(form, "timeZone"), "Van Horn, TX");
    await type(form, "timeZone", "Anthony, TX", "ArrowDown");
    await press("ArrowDown");
    await press("Enter");
    assert.equal(clock.get("timeZone"), "America/Denver");
  });

  it("lists zones with the offsets of the clock's day, for the keyboard and the mouse", async () => {
    const [form, clock] = open({ time: "2024-01-15T12:00Z" });
    await type(form, "timeZone", "new y");
    assert.deepEqual(options(form), ["New York UTC−5 Eastern Standard Time"]);
    await assertAccessible(form.domNode);
    await press("Enter");
    assert.equal(clock.get("timeZone"), "America/New_York");
    clock.set("time", "2024-07-15T12:00Z");
    await press("ArrowDown");
    assert.equal(
      textOf(document.getElementById(control(form, "timeZone").getAttribute("aria-activedescendant"))),
      "New York UTC−4 Eastern Daylight Time",
    );
    assert.equal(options(form)[0], "Automatic");
    await click(form.domNode.querySelector("[role=option]"));
    assert.deepEqual([clock.get("timeZone"), options(form)], ["", []]);
    await type(form, "timeZone", "kyiv", "Tab");
    assert.equal(clock.get("timeZone"), "Europe/Kyiv");
    await type(form, "timeZone", "gmt+5:45", "Enter");
    assert.equal(clock.get("resolvedTimeZone"), "+05:45");
  });

  it("copies without navigator.clipboard, and says so", async () => {
    Object.defineProperty(navigator, "clipboard", { value: undefined, configurable: true });
    onCleanUp(() => delete navigator.clipboard);
    const [form, clock] = open({ dial: 24 });
    await click(output(form, "json", "button"));
    await until(() => textOf(output(form, "json", "[role=status]")) === "Copied");
    const box = stage().appendChild(document.createElement("textarea"));
    box.focus();
    await drive("keyboard.down", "Control");
    await press("v");
    await drive("keyboard.up", "Control");
    assert.deepEqual(JSON.parse(box.value), { dial: 24 });
    clock.set("dial", 12);
    assert.equal(textOf(output(form, "json", "[role=status]")), "");
  });

  it("is translated and accessible when dark, narrow and unfolded", async () => {
    const dark =
      "width: 300px; --clock-face: #161d27; --clock-ink: #f3f1ea; --clock-soft: #b4bdc9; --clock-accent: #ff8f6b";
    const form = show(new ClockSettings({ lang: "ar" }), stage(dark));
    await until(() => textOf(output(form, "json", "button")) === "نسخ");
    for (const details of form.domNode.querySelectorAll("details")) details.open = true;
    assert.notInclude(form.domNode.textContent, "undefined");
    assert.equal(form.domNode.scrollWidth, 300);
    await assertAccessible(form.domNode);
  });
});
