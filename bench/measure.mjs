import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { launch } from "../tests/support/browser.mjs";

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

/** CPU milliseconds so far, by thread or process. Linux has them exactly; Chromium's own count is in steps of 10 ms. */
function cpuMsOf(processes) {
  if (process.platform !== "linux") return new Map(processes.map(({ id, cpuTime }) => [id, cpuTime * 1000]));
  const spent = new Map();
  for (const { id } of processes) {
    try {
      for (const thread of readdirSync(`/proc/${id}/task`)) {
        spent.set(thread, Number(readFileSync(`/proc/${id}/task/${thread}/schedstat`, "utf8").split(" ")[0]) / 1e6);
      }
    } catch {
      // It has just ended.
    }
  }
  return spent;
}

/** The memory that a process alone uses, in MB, where the system tells. */
function privateMb(pid) {
  if (process.platform !== "linux") return NaN;
  return Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) / 1024;
}

/** A browser with software rendering that is done with its own start-up work. */
export async function quietBrowser() {
  const browser = await launch("chrome", ["--disable-gpu"]);
  await pause(15_000);
  return browser;
}

/** Shows `count` clocks on the page at `url`, in a process of their own, and measures them for `seconds`. */
export async function measure(browser, url, count, props, seconds) {
  const page = await browser.newPage();
  try {
    const [tab, whole] = [await page.createCDPSession(), await browser.target().createCDPSession()];
    const processes = async () => (await whole.send("SystemInfo.getProcessInfo")).processInfo;
    const memoryMb = async () => {
      await tab.send("HeapProfiler.collectGarbage");
      return (await processes())
        .filter(({ type }) => type === "renderer")
        .reduce((sum, { id }) => sum + privateMb(id), 0);
    };
    await page.goto(url);
    await page.evaluate(async () => void (await window.ready));
    await tab.send("Performance.enable", { timeDomain: "threadTicks" });
    await pause(1000);
    const emptyMb = await memoryMb();

    const createMs = await page.evaluate(
      async (count, props) => {
        const create = await window.ready;
        const startMs = performance.now();
        create(document.getElementById("clocks"), count, props);
        // A message posted from a frame's callback arrives once that frame is painted.
        await new Promise((resolve) =>
          requestAnimationFrame(() => {
            const { port1, port2 } = new MessageChannel();
            port1.onmessage = resolve;
            port2.postMessage("");
          }),
        );
        return performance.now() - startMs;
      },
      count,
      props,
    );

    // The garbage of creating is collected first, so that what follows is the cost of running.
    const fullMb = await memoryMb();
    await pause(4000);
    const cpu = async () => {
      const { metrics } = await tab.send("Performance.getMetrics");
      const mainMs = metrics.find(({ name }) => name === "ThreadTime").value * 1000;
      return { mainMs, spent: cpuMsOf(await processes()), atMs: performance.now() };
    };
    const start = await cpu();
    await pause(seconds * 1000);
    const end = await cpu();
    const perSecond = (ms) => (ms * 1000) / (end.atMs - start.atMs);
    const browserMs = [...end.spent].reduce((sum, [id, ms]) => sum + ms - (start.spent.get(id) ?? 0), 0);
    return {
      mainMs: perSecond(end.mainMs - start.mainMs),
      browserMs: perSecond(browserMs),
      createMs,
      memoryMb: fullMb - emptyMb,
    };
  } finally {
    await page.close();
  }
}
