// node tests/run.mjs [--all | --main] [--no-skips] [--times] [word…]. See CONTRIBUTING.md.
import { prepareChromium } from "./support/browser.mjs";
import { runInLanes } from "./support/lanes.mjs";

const OPTIONS = ["--all", "--main", "--no-skips", "--times"];
const given = process.argv.slice(2);
const filters = given.filter((word) => !word.startsWith("--"));
const unknown = given.find((word) => word.startsWith("--") && !OPTIONS.includes(word));
if (unknown) {
  console.error(`There is no option ${unknown}. Use any of: ${OPTIONS.join(", ")}.`);
  process.exit(1);
}
const noSkips = given.includes("--no-skips");
if (noSkips && given.includes("--main")) {
  console.error("--no-skips is for every host, so it does not go with --main.");
  process.exit(1);
}

// A run that names its suites, host or tests can reach every host and app.
const isFiltered = filters.length || process.env.HOST || process.env.GREP;
const everywhere = given.includes("--all") || noSkips || (isFiltered && !given.includes("--main"));
// The lanes inherit this, and support/site.mjs reads it as it loads.
process.env.CLOCK_HOSTS = everywhere ? "all" : "main";
// The browsers inherit this. Suites wait for a clock to reach a zone, which must not be the one that it starts in.
process.env.TZ = "UTC";
const { planJobs } = await import("./support/jobs.mjs");

const printCounts = ({ passed, failed, skipped }) =>
  console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`);

const { findMissing, tellsOfMissing } = noSkips ? await import("./support/missing.mjs") : {};
const missing = findMissing?.() ?? [];
if (missing.length) {
  for (const line of missing) console.log(`MISSING ${line}`);
  printCounts({ passed: 0, failed: missing.length, skipped: 0 });
  process.exit(1);
}

const isShort = !everywhere && !isFiltered;
const jobs = planJobs(filters, { isShort }).filter(({ run }) => run.includes(process.env.HOST ?? ""));
const counts = { passed: 0, failed: 0, skipped: 0 };
const runs = new Map(jobs.map(({ run }) => [run, { jobs: 0, passed: 0, elapsedMs: 0 }]));
for (const { run } of jobs) runs.get(run).jobs++;
const seconds = (ms) => `${Math.round(ms / 1000)} s`;

function report({ run }, { id, error, skipped, timeElapsed, isSuite }) {
  if (isSuite) {
    if (given.includes("--times")) console.log(`time ${(timeElapsed / 1000).toFixed(1).padStart(5)} s ${run}: ${id}`);
    return;
  }
  if (timeElapsed > 10_000) console.log(`slow ${run}: ${id} (${seconds(timeElapsed)})`);
  if (skipped === "grep") return;
  if (noSkips && skipped && tellsOfMissing(skipped)) error ??= `--no-skips refuses this skip: ${skipped}`;
  counts[error ? "failed" : skipped ? "skipped" : "passed"]++;
  if (error) console.log(`FAIL ${run}: ${id}\n${error.split("\n").slice(0, 24).join("\n").replace(/^/gm, "    ")}`);
  else if (skipped) console.log(`skip ${run}: ${id} (${skipped})`);
  else runs.get(run).passed++;
}

function finish({ run }, elapsedMs) {
  const total = runs.get(run);
  total.elapsedMs += elapsedMs;
  if (!--total.jobs) console.log(`${run}: ${total.passed} ok in ${seconds(total.elapsedMs)}`);
}

await prepareChromium();
await runInLanes(jobs, Math.max(1, parseInt(process.env.LANES) || 2), { report, finish });

if (!everywhere)
  console.log(
    `This run kept to the main hosts${isShort ? " and the short suites" : ""}. For the rest: npm test -- --all`,
  );
printCounts(counts);
process.exitCode = counts.failed || !(counts.passed + counts.skipped) ? 1 : 0;
