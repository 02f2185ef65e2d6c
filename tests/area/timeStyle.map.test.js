// AreaQuery's timeZone, hourCycle, timeFormat and dateFormat. All times are 2012-12-22 02:35:07 UTC unless they say otherwise.
import { areaQuery, cellsOf, chosenOf, layerUrl, popupContent, press, watchedLayer } from "./areaQueries.js";
import {
  after,
  assert,
  assertHands,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  it,
  onCleanUp,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { loadedMap, mercator } from "../support/maps.js";

const WORLD = { xmin: -180, ymin: -80, xmax: 180, ymax: 80 };

describe("AreaQuery's zone and formats", () => {
  let controls, map;
  before(async () => {
    ({ map } = controls = await loadedMap(mercator(-118, 36), { keep: true }));
  });
  after(() => controls.destroy());
  cleanUpAfterEach();

  const headingsOf = (widget) => [...widget.headNode.cells].map(textOf);
  const csvOf = (widget) => widget.toCsv().slice(1).split("\r\n").slice(0, 2);

  it("put the table, other dates, the rows and the CSV into one zone, and name it", async () => {
    const widget = await areaQuery({ map, url: layerUrl("dates"), outFields: "NAME, EDITED, DAY", timeZone: "Tokyo" });
    const [row] = await widget.query(WORLD);
    assert.deepEqual([row.timeZone, +row.time], ["Asia/Tokyo", 1356143707000]);
    assert.deepEqual(headingsOf(widget), ["Name", "Time (Asia/Tokyo)", "EDITED", "DAY"]);
    assert.deepEqual(cellsOf(widget), [
      [
        "Full",
        "Dec 22, 2012, 11:35:07 AMJapan Standard Time (UTC+9)",
        "Dec 22, 2012, 11:35:07 AM UTC+9",
        "Dec 22, 2012",
      ],
      ["Empty", "–", "", ""],
    ]);
    assert.deepEqual(csvOf(widget), [
      "Name,EDITED (Asia/Tokyo),DAY,Time (Asia/Tokyo),Time zone,UTC",
      "Full,2012-12-22 11:35:07,2012-12-22,2012-12-22 11:35:07,Asia/Tokyo,2012-12-22 02:35:07",
    ]);

    widget.set({ timeZone: "UTC-3", hourCycle: "h12" });
    assert.deepEqual(csvOf(widget), [
      "Name,EDITED (UTC-03:00),DAY,Time (UTC-03:00),Time zone,UTC",
      "Full,2012-12-21 11:35:07 PM,2012-12-22,2012-12-21 11:35:07 PM,UTC-03:00,2012-12-22 02:35:07",
    ]);

    widget.set({ timeZone: "", timeFormat: "HH'h'mm", dateFormat: "dd.MM.yyyy" });
    assert.deepEqual(cellsOf(widget)[0].slice(1), [
      "22.12.2012 10h35China Standard Time (UTC+8)",
      "22.12.2012 10h35 UTC+8",
      "22.12.2012",
    ]);
    assert.deepEqual(csvOf(widget), [
      "Name,EDITED (UTC),DAY,Local time,Time zone,UTC",
      "Full,22.12.2012 02h35,22.12.2012,22.12.2012 10h35,Asia/Shanghai,2012-12-22 02:35:07",
    ]);
  });

  it("head the CSV's zones in English where the browser has no word for them", async () => {
    const widget = await areaQuery({ map, url: layerUrl("dates"), outFields: "NAME", lang: "de" });
    await widget.query(WORLD);
    assert.include(csvOf(widget)[0], "Zeitzone");
    const { DisplayNames } = Intl;
    onCleanUp(() => (Intl.DisplayNames = DisplayNames));
    Intl.DisplayNames = function (locale, options) {
      if (options.type === "dateTimeField") throw new RangeError("invalid type");
      return new DisplayNames(locale, options);
    };
    assert.include(csvOf(widget)[0], "Time zone");
  });

  it("tell of a pattern that marks the time as UTC, while a row has another", async () => {
    captureConsole("warn");
    const widget = await areaQuery({ url: layerUrl("dates"), outFields: "NAME", timeFormat: "HHmm'Z'" });
    assert.equal(widget.get("error"), "");
    await widget.query(WORLD);
    assert.include(cellsOf(widget)[0][1], "1035Z");
    assert.match(widget.get("error"), /marks the time as UTC.* timeZone="UTC"/);
    widget.set("timeZone", "UTC");
    assert.include(cellsOf(widget)[0][1], "0235Z");
    assert.equal(widget.get("error"), "");
    widget.set("timeZone", "Asia/Tokyo");
    assert.notEqual(widget.get("error"), "");
    widget.clear();
    assert.equal(widget.get("error"), "");
  });

  it("never shift what is no instant, nor let a pattern make up its zone, hour or day", async () => {
    const widget = await areaQuery({
      url: layerUrl("unknown"),
      outFields: "NAME, DAY, CLOCK",
      timeZone: "America/Denver",
      hourCycle: "h23",
      timeFormat: "EEE HH:mm z",
      dateFormat: "yyyy-MM-dd HH",
    });
    await widget.query(WORLD);
    assert.equal(headingsOf(widget)[1], "Local time");
    assert.deepEqual(cellsOf(widget)[0].slice(1), [
      "2012-12-22 02 02:35:07Unknown time zone",
      "Dec 22, 2012",
      "23:35:07",
    ]);
    assert.equal(csvOf(widget)[1], "Full,2012-12-22,23:35:07,2012-12-22 02 02:35:07,,");
  });

  it("change without a request, and keep the order, the page and the choice", async () => {
    const { url, watch } = watchedLayer("grid");
    const widget = await areaQuery({ url, outFields: "NAME", maxFeatures: 60 });
    await widget.query(WORLD);
    for (const node of [widget.headNode.cells[1], widget.headNode.cells[1], widget.nextButton]) await press(node);
    await press(widget.bodyNode.rows[0].cells[1]);
    const requests = await watch();
    widget.set({ timeZone: "UTC", hourCycle: "h23" });
    assert.deepEqual(cellsOf(widget)[0], ["Event 35", "Dec 22, 2012, 03:09:07UTC"]);
    assert.deepEqual(await watch(), requests);
    assert.deepEqual(
      [chosenOf(widget), textOf(widget.rangeNode), widget.headNode.cells[1].getAttribute("aria-sort"), widget.loading],
      ["Event 35", "26–50", "descending", false],
    );
  });

  it("reach an open popup, its title and its clock, and select", async () => {
    const [registry] = await load("dijit/registry");
    const widget = await areaQuery({ map, url: layerUrl("dense"), titleField: "WHEN" });
    const zones = [];
    widget.on("select", ({ timeZone }) => zones.push(timeZone));
    await widget.query(WORLD);
    await press(widget.bodyNode.rows[0].cells[0]);
    const clock = () => popupContent() && registry.findWidgets(popupContent())[0];
    await until(clock);
    widget.set({ timeZone: "UTC", hourCycle: "h23" });
    await until(() => clock()?.get("resolvedTimeZone") === "UTC" && controls.node.textContent.includes("02:35:07 UTC"));
    assert.include(textOf(popupContent()), "Dec 22, 2012, 02:35:07UTC");
    assertHands(clock(), [77.558, 210.7, 42]);
    await press(widget.bodyNode.rows[1].cells[0]);
    assert.deepEqual(zones, ["America/Los_Angeles", "UTC"]);
  });

  it("work as attributes and in data-dojo-props, can be watched, and refuse bad input", async () => {
    captureConsole("warn");
    const [parser] = await load("dojo/parser", "custom/AreaQuery");
    const node = stage("left: 820px; width: 400px");
    node.innerHTML = `<div data-dojo-type="custom/AreaQuery" timeZone="Asia/Kolkata" timeFormat="HH:mm" mapTime
      data-dojo-props="dateFormat: 'd MMM', hourCycle: 'h23', url: '${layerUrl("cities")}'"></div>`;
    const [widget] = await new Promise((resolve) => parser.parse(node).then((widgets) => resolve([...widgets])));
    onCleanUp(() => widget.destroy());
    await widget.query(WORLD);
    assert.deepEqual([widget.get("mapTime"), widget.get("hourCycle")], [true, "h23"]);
    const heard = [];
    widget.watch("timeFormat", (name, was, is) => heard.push(is));
    widget.set({ timeZone: "Mars/Olympus", timeFormat: "h:mm" });
    assert.include(widget.get("error"), "Mars/Olympus");
    assert.deepEqual([cellsOf(widget)[0][1], heard], ["22 Dec 8:05India Standard Time (UTC+5:30)", ["h:mm"]]);
  });
});
