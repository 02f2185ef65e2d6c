// Measures this clock beside others. docs/performance.md has the method and the options.
import os from "node:os";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { reply } from "../demo/server/serve.mjs";
import {
  arcgis3Hosts,
  closeAll,
  folders,
  hostHtml,
  NO_COPY,
  origin,
  plainDojo,
  routes,
} from "../tests/support/site.mjs";
import { measureDrag } from "./drag.mjs";
import { measure, median, quietBrowser } from "./measure.mjs";

const SAME_WORK = { size: 60, showDigital: false, showZone: false };
const CONTENDERS = {
  "react-clock": { script: "react" },
  "plain-dijit": { script: "plainDijit" },
  floor: { script: "floor" },
  ours: { script: "ours", props: SAME_WORK },
  "ours-default": { script: "ours", props: {} },
  "ours-sweep": { script: "ours", props: { ...SAME_WORK, seconds: "sweep" } },
  "ours-default-sweep": { script: "ours", props: { seconds: "sweep" }, upTo: 1 },
  "ours-digital": { script: "ours", props: { showDial: false, showSeconds: true, showZone: false }, upTo: 100 },
};
const COLUMNS = {
  mainMs: "main thread, ms/s",
  browserMs: "whole browser, ms/s",
  createMs: "create and paint, ms",
  memoryMb: "memory, MB",
};

const defaults = {
  rounds: "3",
  seconds: "6",
  counts: "1,100,1000,10000",
  only: [...Object.keys(CONTENDERS), "drag"].join(),
};
const { values: options } = parseArgs({
  options: Object.fromEntries(
    Object.entries(defaults).map(([name, value]) => [name, { type: "string", default: value }]),
  ),
});

folders["/react-clock"] = "bench/node_modules/react-clock/dist";

async function pageFor(script) {
  const { outputFiles } = await build({
    entryPoints: [`bench/contenders/${script}.js`],
    bundle: true,
    minify: true,
    write: false,
    define: { "process.env.NODE_ENV": '"production"' },
  });
  routes[`/${script}.js`] = reply("text/javascript", outputFiles[0].text);
  const body = `<link rel="stylesheet" href="/react-clock/Clock.css">
    <style>body { margin: 0 } #clocks { display: flex; flex-wrap: wrap }</style>
    <div id="clocks"></div><script src="/${script}.js"></script>`;
  routes[`/${script}.html`] = reply("text/html", hostHtml({ ...plainDojo[0], styles: [] }, { body }));
  return `${await origin()}/${script}.html`;
}

const short = (number) => number.toLocaleString("en", { maximumFractionDigits: number < 100 ? 1 : 0 });

const ratios = [];
const browser = await quietBrowser();
console.log(
  `${os.cpus().length} × ${os.cpus()[0].model}; medians of ${options.rounds} rounds of ${options.seconds} s; in brackets, react-clock ÷ this\n`,
);
console.log(`| clocks | | ${Object.values(COLUMNS).join(" | ")} |\n|${" --- |".repeat(6)}`);
for (const count of options.counts.split(",").map(Number)) {
  // Beyond 1,000 the others take minutes, and the only question is whether ours grows linearly.
  const names = options.only
    .split(",")
    .filter((name) => name in CONTENDERS && (count <= (CONTENDERS[name].upTo ?? 1000) || name === "ours"));
  const runs = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < Number(options.rounds); round++) {
    for (const name of names) {
      const { script, props } = CONTENDERS[name];
      runs[name].push(await measure(browser, await pageFor(script), count, props, Number(options.seconds)));
    }
  }
  const figure = (name, column) => median(runs[name].map((run) => run[column]));
  for (const name of names) {
    const cells = Object.keys(COLUMNS).map((column) => {
      const compared = runs["react-clock"] && name !== "react-clock" && figure(name, column) > 0;
      return (
        short(figure(name, column)) +
        (compared ? ` (${short(figure("react-clock", column) / figure(name, column))}×)` : "")
      );
    });
    console.log(`| ${short(count)} | ${name} | ${cells.join(" | ")} |`);
  }
  for (const ticking of ["ours", "ours-default"].filter((name) => runs[name] && runs[`${name}-sweep`])) {
    ratios.push(
      `${short(count)} × ${ticking}, sweep ÷ tick, whole browser: ${short(figure(`${ticking}-sweep`, "browserMs") / figure(ticking, "browserMs"))}×`,
    );
  }
}
if (options.only.split(",").includes("drag")) {
  const [host] = arcgis3Hosts;
  if (host) {
    const { bare, followed, zones, zonesAtRest } = await measureDrag(browser, host, Number(options.rounds));
    const beside = (runs, what) =>
      `dragging ${host.name}, main thread for each move: ${median(bare).toFixed(2)} ms bare, ${median(runs).toFixed(2)} ms with ${what}: ${(median(runs) / median(bare)).toFixed(2)}×`;
    ratios.push(
      beside(followed, "a clock"),
      beside(zones, "the time zones"),
      `letting go of the map with the time zones, main thread: ${median(zonesAtRest).toFixed(0)} ms`,
    );
  } else {
    ratios.push(`The drag is left out: ${NO_COPY}`);
  }
}
console.log(`\n${ratios.join("\n")}`);
await browser.close();
await closeAll();
