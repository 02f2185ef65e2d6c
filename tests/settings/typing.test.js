import {
  assert,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  it,
  onCleanUp,
  show,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { click, control, message, output, press, type } from "./form.js";

describe("what is typed into the settings form, and copied from it", () => {
  let ClockSettings, ClockWidget;
  before(async () => {
    [ClockSettings, ClockWidget] = await load("custom/ClockSettings", "custom/ClockWidget");
  });
  cleanUpAfterEach();

  function open(props, formProps) {
    captureConsole("warn");
    const clock = show(new ClockWidget(props), stage("left: 400px"));
    return [show(new ClockSettings({ target: clock, ...formProps }), stage("width: 380px")), clock];
  }

  function watchClipboard() {
    const copied = [];
    const value = { writeText: async (text) => void copied.push(text) };
    Object.defineProperty(navigator, "clipboard", { value, configurable: true });
    onCleanUp(() => delete navigator.clipboard);
    return copied;
  }
  const said = (form, name) => ["[role=status]", "[role=alert]"].map((part) => textOf(output(form, name, part)));

  for (const key of ["Enter", "Tab", "Escape"])
    it(`brings back the size from before a slip, after ${key}`, async () => {
      const [form, clock] = open({ size: 240 });
      await type(form, "size", "30o");
      assert.equal(clock.get("size"), 30);
      await press(key);
      assert.deepEqual([clock.get("size"), form.get("value")], [240, { size: 240 }]);
      assert.equal(control(form, "size").value, key === "Escape" ? "240" : "30o");
      assert.equal(form.isRefused(), key !== "Escape");
    });

  it("gives up a label with Escape, but not one that was confirmed", async () => {
    const [form, clock] = open({ label: "Depot" });
    await type(form, "label", "Plant", "Escape");
    assert.deepEqual([clock.get("label"), control(form, "label").value], ["Depot", "Depot"]);
    await type(form, "label", "Plant", "Enter");
    await press("Escape");
    assert.equal(clock.get("label"), "Plant");
  });

  it("copies nothing while a field is refused, and says which", async () => {
    const copied = watchClipboard();
    const [form] = open({ size: 240 });
    await type(form, "size", "30o");
    await click(output(form, "json", "button"));
    assert.deepEqual([said(form, "json"), copied], [["Not copied", message(form, "size")], []]);
    assert.include(message(form, "size"), "“30o”");
    await type(form, "size", "300", "Enter");
    assert.deepEqual(said(form, "json"), ["", ""]);
  });

  it("copies what is being typed, once the click has confirmed it", async () => {
    const copied = watchClipboard();
    const [form] = open({});
    await type(form, "until", "18:00");
    await click(output(form, "json", "button"));
    await until(() => said(form, "json")[0] === "Copied");
    assert.deepEqual(JSON.parse(copied), { until: "18:00" });
  });

  it("does not copy the reason why there is no text", async () => {
    const copied = watchClipboard();
    const [form] = open({ until: "06:00, 18:00" });
    await click(output(form, "dataExpression", "button"));
    assert.deepEqual(copied, []);
    assert.match(said(form, "dataExpression").join(" "), /^Not copied Dashboards cannot count down to a schedule/);
  });

  it("has the steps beside the texts for Dashboards", () => {
    const [form] = open({});
    assert.match(textOf(output(form, "dataExpression", ".clockSettingsAside")), /^1\. .*add a list.* 2\. Paste/);
    assert.match(textOf(output(form, "listTemplate", ".clockSettingsAside")), /^3\. .*source view/);
  });

  it("leaves the page's own settings out of the texts, until the user sets them", async () => {
    const pageSettings = { size: "100%", editable: true };
    const [form] = open({ ...pageSettings, showDate: true }, { pageSettings });
    const json = () => JSON.parse(output(form, "json").value);
    assert.deepEqual([json(), form.get("value")], [{ showDate: true }, { ...pageSettings, showDate: true }]);
    assert.include(textOf(form.domNode), "this page’s own: Size · Users can set the time");
    await type(form, "size", "200", "Enter");
    for (let times = 0; times < 2; times++) await click(control(form, "editable"));
    assert.deepEqual(json(), { showDate: true, size: 200, editable: true });
  });

  it("writes an address so that it means the same in any page of the site", () => {
    const [form] = open({});
    const folder = location.pathname.replace(/[^/]*$/, "");
    const ADDRESSES = { "data/tz?v=2": `${folder}data/tz?v=2`, "/tz": "/tz", "https://a.test/tz": "https://a.test/tz" };
    for (const [zoneData, written] of Object.entries(ADDRESSES)) {
      form.set("value", { zoneData });
      assert.deepEqual(
        [JSON.parse(output(form, "json").value), form.get("value")],
        [{ zoneData: written }, { zoneData }],
      );
    }
  });

  it("offers the end of a length of time, unless its clock is held", async () => {
    const [form, clock] = open({ mapTime: true });
    await type(form, "until", "2 hours", "Enter");
    const [, offer] = /length of time.* Try: (.*)/.exec(message(form, "until"));
    clock.set("time", "2024-07-04 12:00");
    assert.notInclude(message(form, "until"), "Try");
    clock.set("live", true);
    await type(form, "until", offer, "Enter");
    assert.closeTo((clock.get("until") - clock.get("time")) / 60_000, 120, 2);
  });

  it("tells at its field of a pattern that marks local time as Zulu, and takes it", async () => {
    const [form] = open({ timeZone: "America/Chicago" });
    await type(form, "timeFormat", "HHmm'Z'", "Enter");
    assert.include(message(form, "timeFormat"), "marks the time as UTC");
    assert.deepEqual([form.isRefused(), form.get("value").timeFormat], [false, "HHmm'Z'"]);
    await type(form, "timeZone", "UTC", "Enter");
    assert.equal(message(form, "timeFormat"), "");
  });

  it("says of a setting that it does nothing, as long as that is so", async () => {
    const [form] = open({ dateStyle: "long", showSun: true });
    const hint = (name) => textOf(form.domNode.querySelector(`[data-field=${name}] .clockSettingsHint`));
    await type(form, "dateFormat", "yyyy-MM-dd", "Enter");
    assert.deepEqual(
      [hint("dateFormat"), hint("showSun"), hint("timeFormat"), form.get("error")],
      ["This has no effect without “Date”.", "This has no effect without “Longitude, latitude”.", "", ""],
    );
    await click(control(form, "showDate"));
    assert.deepEqual(
      [hint("dateFormat"), hint("dateStyle")],
      ["", "This has no effect while “Own date pattern” is filled in."],
    );
  });
});
