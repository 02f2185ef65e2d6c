// The longest time for which a board blocks the page, as it takes a list and as the user scrolls through it.
import os from "node:os";
import { parseArgs } from "node:util";
import { closeAll, openHost, plainDojo } from "../tests/support/site.mjs";
import { median } from "./measure.mjs";

const { values: options } = parseArgs({
  options: { rounds: { type: "string", default: "3" }, counts: { type: "string", default: "20,2000,5000" } },
});
const PANE = `<style>body { margin: 0 }</style><div id="pane" style="height: 100vh; overflow: auto"></div>`;

/** Runs in a fresh page. `route` is "places" for a list set in code, and "file" for a CSV file. */
async function run(count, route) {
  const [ClockBoard] = await window.load("custom/ClockBoard");
  const pane = document.getElementById("pane");
  const board = new ClockBoard().placeAt(pane);
  board.startup();
  // Spread evenly over Europe, Africa and Asia, so that each zone has to be found from the position.
  const places = Array.from({ length: count }, (_, index) => ({
    name: `Place ${index + 1}`,
    longitude: +(((index * 0.618034) % 1) * 140 - 10).toFixed(4),
    latitude: +(((index * 0.754878) % 1) * 90 - 30).toFixed(4),
  }));
  const file = new Blob([["name,longitude,latitude", ...places.map((place) => Object.values(place))].join("\n")]);
  const frames = async (left, each) => {
    for (; left > 0; left--) {
      each?.();
      await new Promise(requestAnimationFrame);
    }
  };

  /** A timer cannot fire during a block, so the longest gap between two is the longest block, with its layout. */
  async function longestBlockMs(action) {
    let [longestMs, lastMs] = [0, performance.now()];
    const timer = setInterval(() => {
      longestMs = Math.max(longestMs, performance.now() - lastMs);
      lastMs = performance.now();
    });
    await action();
    await frames(10);
    clearInterval(timer);
    return longestMs;
  }

  await frames(10);
  const showMs = await longestBlockMs(async () => {
    await (route === "file" ? board.load(file) : board.set("places", places));
    await frames(60);
    while (board.listNode.children.length < count) await frames(1);
  });
  const scrollMs = await longestBlockMs(async () => {
    // As with a wheel, and then as with the scroll bar.
    await frames(120, () => (pane.scrollTop += 60));
    for (const share of [0.5, 1, 0.25, 0]) {
      pane.scrollTop = share * pane.scrollHeight;
      await frames(15);
    }
  });
  if (board.get("error")) throw new Error(board.get("error"));
  return { showMs, scrollMs, longestMs: Math.max(showMs, scrollMs), elements: pane.querySelectorAll("*").length };
}

/** Runs in a fresh page. It gives the time until a list with a column of zones is read, told of and laid out. */
async function runZones(count, kind) {
  const [ClockBoard] = await window.load("custom/ClockBoard");
  const board = new ClockBoard().placeAt(document.getElementById("pane"));
  board.startup();
  const letters = (index) => index.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit]);
  const [heading, zoneAt] = {
    "good zones": ["timeZone", (index) => ["Europe/Berlin", "Europe/Prague", "Europe/Vienna"][index % 3]],
    "sales regions": ["zone", (index) => ["North", "South", "East", "West"][index % 4]],
    "distinct sales regions": ["zone", (index) => `District ${letters(index)}`],
    "distinct bad zones": ["timeZone", (index) => `Europe/Ber${letters(index)}lin`],
  }[kind];
  const places = Array.from({ length: count }, (_, index) => ({
    name: `Place ${index + 1}`,
    [heading]: zoneAt(index),
    longitude: 9 + (index % 100) / 40,
    latitude: 49 + Math.floor(index / 100) / 20,
  }));
  const startMs = performance.now();
  board.set("places", places);
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  if (board.get("places").length < count) throw new Error(board.get("error"));
  return performance.now() - startMs;
}

async function compareZones(count) {
  const kinds = ["good zones", "sales regions", "distinct sales regions", "distinct bad zones"];
  const runs = new Map(kinds.map((kind) => [kind, []]));
  for (let round = 0; round < +options.rounds; round++) {
    for (const [kind, results] of runs) {
      const page = await openHost(plainDojo[0], { body: PANE });
      results.push(await page.evaluate(runZones, count, kind));
      await page.close();
    }
  }
  console.log(`\n| ${count} rows with | until shown, ms | against the first |\n| --- | --- | --- |`);
  const goodMs = median(runs.get(kinds[0]));
  for (const [kind, results] of runs)
    console.log(`| ${kind} | ${Math.round(median(results))} | ${(median(results) / goodMs).toFixed(1)}× |`);
}

console.log(`${os.cpus().length} × ${os.cpus()[0].model}, load ${os.loadavg()[0]}, median of ${options.rounds}\n`);
console.log("| list | places | showing, ms | scrolling, ms | longest block, ms | against the first | elements |");
console.log("| --- | --- | --- | --- | --- | --- | --- |");
try {
  for (const route of ["places", "file"]) {
    const runs = new Map(options.counts.split(",").map((count) => [+count, []]));
    for (let round = 0; round < +options.rounds; round++) {
      for (const [count, results] of runs) {
        const page = await openHost(plainDojo[0], { body: PANE });
        results.push(await page.evaluate(run, count, route));
        await page.close();
      }
    }
    let firstMs;
    for (const [count, results] of runs) {
      const [showMs, scrollMs, longestMs, elements] = ["showMs", "scrollMs", "longestMs", "elements"].map((name) =>
        Math.round(median(results.map((result) => result[name]))),
      );
      const ratio = `${(longestMs / (firstMs ??= longestMs)).toFixed(1)}×`;
      console.log(`| ${[route, count, showMs, scrollMs, longestMs, ratio, elements].join(" | ")} |`);
    }
  }
  await compareZones(Math.max(...options.counts.split(",")));
} finally {
  await closeAll();
}
