// Each text of the form, used as its steps say, shows what the form's clock shows, or the form names the difference.
import fc from "fast-check";
import {
  after,
  assert,
  before,
  cleanUpAfterEach,
  describe,
  isShown,
  it,
  settle,
  show,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { is3x, loadedMap, mercator } from "../support/maps.js";
import { output } from "./form.js";

const CHOICES = {
  timeZone: ["America/Chicago", "Asia/Kathmandu", "UTC+2"],
  // The second lies at sea, and the other way round on land.
  location: [
    [-95.36, 29.76],
    [52, 10],
  ],
  label: ["Houston", "R&D #2 + <b>"],
  lang: ["de", "en-GB", "ar-EG"],
  hourCycle: ["h12", "h23"],
  dial: [24],
  seconds: ["none"],
  showDial: [false],
  showSeconds: [true],
  showZone: [false],
  zoneName: ["short", "city"],
  showDate: [true],
  dateStyle: ["long", "iso"],
  timeFormat: ["HH'h'mm"],
  dateFormat: ["EEE d MMM"],
  showSun: [true],
  showMoon: [true],
  showChange: [true],
  until: ["2024-11-05 09:00", "18:00"],
  size: [90, 900, "100%", "fit"],
  colorScheme: ["dark", "sun"],
};
const sometimes = (values) => fc.option(fc.constantFrom(...values), { freq: 2, nil: undefined });
const SETTINGS = fc.sample(
  fc.record(Object.fromEntries(Object.entries(CHOICES).map(([name, values]) => [name, sometimes(values)]))),
  { seed: 30, numRuns: 14, unbiased: true },
);

/** Two days before the clocks change in Chicago. It is night in Rome, and day in Houston. */
const TIME = "2024-11-01T20:08:17Z";

const LINES = ["Label", "Digital", "Date", "Zone", "Countdown", "Change", "Sun", "Note", "Error"];

/** What a viewer sees of a clock's root node. */
function seenOf(root) {
  const part = (name) => root.querySelector(`.analogClock${name}`);
  const turnOf = (node) => {
    const { a, b } = new DOMMatrix(node.ownerDocument.defaultView.getComputedStyle(node).transform);
    return Math.round((Math.atan2(b, a) * 180) / Math.PI + 360) % 360;
  };
  const hasDial = isShown(part("Hand"));
  return {
    ...Object.fromEntries(
      LINES.map((line) => [line, textOf(line === "Date" ? part("Digital").nextElementSibling : part(line))]),
    ),
    Hands: hasDial ? [...root.querySelectorAll(".analogClockHand")].map(turnOf).join() : "",
    Second: hasDial && isShown(part("Second")),
    Moon: !!part("MoonLit"),
    Ink: root.ownerDocument.defaultView.getComputedStyle(root).color,
  };
}

/** For what can differ, the words with which the form may own up to that. */
const OWN_TIME = "each viewer’s own time";
const EXCUSES = {
  Digital: [OWN_TIME, "Own time pattern", "Seconds in the digital time", "Language code"],
  Date: [OWN_TIME, "Own date pattern", "Language code"],
  Zone: [OWN_TIME, "Zone name and offset", "Offset of the zone"],
  Countdown: [OWN_TIME, "Seconds in the countdown"],
  Change: [OWN_TIME, "Notice of a clock change"],
  Hands: [OWN_TIME],
  Sun: ["Sunrise and sunset"],
  Moon: ["Moon phase"],
  Second: ["Second hand"],
  Ink: ["Dark at night", "Colors"],
};

const unexcused = (preview, pasted, notes) =>
  Object.keys(pasted)
    .filter((name) => pasted[name] !== preview[name] && !EXCUSES[name]?.some((words) => notes.includes(words)))
    .map((name) => `${name}: "${pasted[name]}", not "${preview[name]}"`);

describe("the texts of the settings form, once they are pasted", () => {
  let ClockWidget, ClockSettings, parser, registry, controls;
  before(async () => {
    [ClockWidget, ClockSettings, parser, registry] = await load(
      "custom/ClockWidget",
      "custom/ClockSettings",
      "dojo/parser",
      "dijit/registry",
    );
    controls = await loadedMap(mercator(12.5, 41.9), { keep: true });
  });
  after(() => controls.destroy());
  cleanUpAfterEach();

  const frame = () => stage("width: 320px; height: 420px");

  function fromMarkup(markup) {
    const node = frame();
    node.innerHTML = markup;
    parser.parse(node);
    return show(registry.findWidgets(node)[0], node).domNode;
  }

  async function fromAddress(src) {
    const iframe = frame().appendChild(Object.assign(document.createElement("iframe"), { src }));
    iframe.style.cssText = "width: 100%; height: 100%; border: 0";
    const clock = await until(() => iframe.contentDocument?.querySelector("analog-clock"));
    return until(() => clock.shadowRoot?.querySelector(".analogClock"));
  }

  /** Languages and borders come late, so a copy has its time to agree. */
  async function assertAgrees(name, clock, see, notes) {
    const faults = () => unexcused(seenOf(clock.domNode), see(), notes);
    await until(() => !faults().length).catch(() => assert.fail(`${name}: ${faults()}`));
  }

  async function rowOf(expression) {
    const [arcade] = await load("esri/arcade");
    const script = `function rows() { ${expression} } return Text(First(rows()));`;
    const executor = await arcade.createArcadeExecutor(script, { variables: [] });
    return JSON.parse(await executor.executeAsync({})).attributes;
  }

  /** Dashboards pads an hour of the 12-hour clock with a zero, and writes a countdown without words. */
  function seenInDashboards(row, template, preview) {
    const field = (name) => (template.includes(`{${name}}`) ? row[name] : "");
    const isSameTime = field("timeString").replace(/^0/, "") === preview.Digital.replace(/^0/, "").toUpperCase();
    return {
      Label: (field("label") || field("labelText")).replaceAll("\u2060", ""),
      Digital: isSameTime ? preview.Digital : field("timeString"),
      Date: field("dateString"),
      Zone: field("zoneString"),
      Countdown: field("countdownString"),
      Hands: template.includes("<svg") ? [row.hourDegrees, row.minuteDegrees].map(Math.round).join() : "",
      ...{ Change: "", Sun: "", Moon: false, Second: false },
    };
  }

  SETTINGS.forEach((settings, index) => {
    const hasMap = index % 2 === 0;
    it(`show the clock of ${JSON.stringify(settings)}${hasMap ? " on a map" : ""}, or say how they differ`, async () => {
      const clock = show(new ClockWidget(hasMap ? { map: controls.map } : {}), frame());
      const held = settings.location && { follow: "none" };
      const form = show(new ClockSettings({ target: clock, value: { ...settings, ...held, time: TIME } }));
      await until(() => clock.get("location") || !hasMap);
      await until(() => output(form, "dataExpression").value.startsWith("var "));
      await until(() => clock.get("resolvedTimeZone") === "Europe/Rome" || !hasMap || held || settings.timeZone);
      await settle();
      const said = (selector) => textOf(form.domNode.querySelector(selector));
      const notesOn = (name) => `${said(".clockSettingsWarning")} ${said(`[data-output=${name}] .clockSettingsNote`)}`;

      const copies = {
        json: show(new ClockWidget(JSON.parse(output(form, "json").value)), frame()).domNode,
        markup: fromMarkup(output(form, "markup").value),
        embed: await fromAddress(output(form, "embed").value),
      };
      for (const [name, root] of Object.entries(copies))
        await assertAgrees(name, clock, () => seenOf(root), notesOn(name));
      await until(() => {
        const { top, bottom, left, right } = copies.embed.getBoundingClientRect();
        return top > -1 && left > -1 && bottom < 421 && right < 321;
      }, "the embedded clock lies in its frame");

      // Dashboards runs on the Arcade engine of 4.x.
      if (is3x) return;
      const row = await rowOf(output(form, "dataExpression").value);
      const see = () => seenInDashboards(row, output(form, "listTemplate").value, seenOf(clock.domNode));
      await assertAgrees("Dashboards", clock, see, `${said(".clockSettingsWarning")} ${said(".clockSettingsLimits")}`);
    });
  });
});
