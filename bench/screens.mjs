// What the time zones and the night shade cost on large and dense screens. docs/performance.md has the method.
import { readFileSync } from "node:fs";
import os from "node:os";
import { setTimeout as pause } from "node:timers/promises";
import { parseArgs } from "node:util";
import { reply } from "../demo/server/serve.mjs";
import { allHosts, arcgis3Hosts, closeAll, hostHtml, NO_COPY, origin, routes } from "../tests/support/site.mjs";
import { median, quietBrowser } from "./measure.mjs";

/** Each shows as much of the world as a wall does: about all of it. */
const SCREENS = {
  "1280×720": { width: 1280, height: 720, deviceScaleFactor: 1 },
  "1920×1080 at ratio 2": { width: 1920, height: 1080, deviceScaleFactor: 2 },
  "3840×2160": { width: 3840, height: 2160, deviceScaleFactor: 1 },
};
const COLUMNS = { stepMs: "one step of time, ms", blockMs: "longest block in a pan, ms", memoryMb: "memory, MB" };
const STEPS = 24;
const PANS = 5;
const BODY = `<style>body { margin: 0 }</style><div id="map" style="height: 100vh"></div>`;

const { values: options } = parseArgs({
  options: { rounds: { type: "string", default: "3" }, host: { type: "string" } },
});

async function addMap() {
  const spatialReference = { wkid: 102100 };
  const extent = { xmin: -1.7e7, xmax: 1.7e7, ymin: -7e6, ymax: 1.2e7, spatialReference };
  if (window.host.version.startsWith("3")) {
    const [EsriMap, Extent, Layer] = await window.load("esri/map", "esri/geometry/Extent", "esri/layers/GraphicsLayer");
    window.map = new EsriMap("map", { extent: new Extent(extent), slider: false, logo: false, showAttribution: false });
    window.map.addLayer(Object.assign(new Layer(), { spatialReference: window.map.extent.spatialReference }));
  } else {
    const [MapView] = await window.load("esri/views/MapView");
    window.map = new MapView({ container: "map", map: {}, extent, spatialReference, ui: { components: [] } });
    await window.map.when();
  }
}

async function addDrawings() {
  const classes = await window.load("custom/TimeZones", "custom/DayNight");
  window.drawings = classes.map((Widget) => new Widget({ map: window.map, time: "2025-01-15T00:00Z" }));
  for (const drawing of window.drawings) drawing.startup();
}

/** Steps of 15 minutes, each shown before the next is taken. */
async function step(count) {
  for (let left = count; left > 0; left--) {
    for (const drawing of window.drawings) drawing.set("time", new Date(+drawing.get("time") + 15 * 60_000));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }
}

/** The CPU time of the main thread's longest task, from a drag's start until the map has been painted anew. */
async function longestBlockMs(page, way) {
  const { mouse } = page;
  await page.tracing.start({ categories: ["disabled-by-default-devtools.timeline"] });
  await mouse.move(600, 360);
  await mouse.down();
  await mouse.move(600 + 150 * way, 360 + 40 * way, { steps: 10 });
  await pause(300);
  await mouse.up();
  await pause(3000);
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const mains = traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf);
  const tasks = traceEvents.filter((event) => event.name === "RunTask" && mains.includes(threadOf(event)));
  return Math.max(...tasks.map(({ tdur = 0 }) => tdur)) / 1000;
}

/** Linux tells each process's share of the memory, which counts a picture once, though two of them have it. */
async function browserMb(browser, tab) {
  await tab.send("HeapProfiler.collectGarbage");
  await pause(1000);
  if (process.platform !== "linux") return NaN;
  const { processInfo } = await (await browser.target().createCDPSession()).send("SystemInfo.getProcessInfo");
  const shareOf = ({ id }) => /^Pss:\s*(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, "utf8"))[1] / 1024;
  return processInfo.reduce((sum, each) => sum + shareOf(each), 0);
}

async function measureOn(browser, url, screen) {
  const page = await browser.newPage();
  try {
    await page.setViewport(screen);
    await page.goto(url);
    await page.evaluate(addMap);
    await page.waitForNetworkIdle();
    const tab = await page.createCDPSession();
    const bareMb = await browserMb(browser, tab);
    await page.evaluate(addDrawings);
    await page.waitForNetworkIdle();
    await pause(3000);
    await page.evaluate(step, STEPS);
    const memoryMb = (await browserMb(browser, tab)) - bareMb;

    await tab.send("Performance.enable", { timeDomain: "threadTicks" });
    const spentMs = async () =>
      (await tab.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ThreadTime").value * 1000;
    const startMs = await spentMs();
    await page.evaluate(step, STEPS);
    const stepMs = ((await spentMs()) - startMs) / STEPS;

    const blocks = [];
    for (let pan = 0; pan < PANS; pan++) blocks.push(await longestBlockMs(page, pan % 2 ? -1 : 1));
    return { stepMs, blockMs: median(blocks), memoryMb };
  } finally {
    await page.close();
  }
}

const host = options.host ? allHosts.find(({ version }) => version === options.host) : arcgis3Hosts[0];
if (!host) throw new Error(NO_COPY);
routes["/screens.html"] = reply("text/html", hostHtml(host, { body: BODY }));
const browser = await quietBrowser();
console.log(`${os.cpus().length} × ${os.cpus()[0].model}; ${host.name}; medians of ${options.rounds} rounds\n`);
console.log(`| screen | ${Object.values(COLUMNS).join(" | ")} |\n|${" --- |".repeat(4)}`);
for (const [name, screen] of Object.entries(SCREENS)) {
  const runs = [];
  while (runs.length < options.rounds) runs.push(await measureOn(browser, `${await origin()}/screens.html`, screen));
  const cells = Object.keys(COLUMNS).map((column) => median(runs.map((run) => run[column])).toFixed(0));
  console.log(`| ${name} | ${cells.join(" | ")} |`);
}
await browser.close();
await closeAll();
