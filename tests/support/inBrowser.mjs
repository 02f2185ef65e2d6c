import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { reply } from "../../demo/server/serve.mjs";
import { openHost, routes } from "./site.mjs";

/** Bundles suites into one script, and starts the server half (`name.server.mjs`) of those that have one. */
async function bundle(files) {
  for (const file of files) {
    const serverHalf = file.replace(/\.test\.js$/, ".server.mjs");
    if (existsSync(serverHalf)) await import(pathToFileURL(serverHalf));
  }
  const contents = files.map((file) => `import "./${file}";`).join("\n");
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    write: false,
    // fake-timers asks for these only in Node.
    external: ["util", "timers", "timers/promises"],
  });
  return outputFiles[0].text;
}

/** Runs in the page. Skips a test once it asks `drive` for one of the methods in `reasons`. */
function skipWhatCannotBeDriven(reasons) {
  const driveBrowser = drive;
  let running;
  intern.on("testStart", (test) => (running = test));
  window.drive = async (method, ...args) => {
    const reason = reasons[method.split(".")[0]];
    return reason ? running.skip(reason) : driveBrowser(method, ...args);
  };
}

/** Runs suites with Intern's browser executor on `host`, calling `report` for each result and with each suite's time. */
export async function runInBrowser(files, host, browser, report) {
  routes["/suites.js"] = reply("text/javascript", await bundle(files));
  const page = await openHost(host, {
    browser,
    head: '<script src="/node_modules/intern/browser/intern.js"></script>',
  });
  await page.exposeFunction("reportResult", report);
  // Real input and emulation for the suites: drive("mouse.click", x, y), drive("emulateTimezone", zone).
  await page.exposeFunction("drive", async (method, ...args) => {
    const [first, second] = method.split(".");
    await (second ? page[first][second](...args) : page[first](...args));
  });
  if (page.cannot) await page.evaluate(skipWhatCannotBeDriven, page.cannot);
  await page.addScriptTag({ url: "/suites.js" });
  const loadProblems = [...page.problems];
  if (loadProblems.length) report({ id: "loading the suites", error: loadProblems.join("\n") });
  await page.evaluate(async (grep) => {
    const describe = (error) => error && intern.formatError(error);
    intern.configure({ reporters: [], defaultTimeout: 120_000, grep });
    intern.on("testEnd", ({ id, error, skipped, timeElapsed }) =>
      reportResult({ id, skipped, timeElapsed, error: describe(error) }),
    );
    intern.on("suiteEnd", ({ id, error }) => error && reportResult({ id, error: describe(error) }));
    intern.on("suiteEnd", ({ name, parent, timeElapsed }) => {
      if (parent && !parent.parent) return reportResult({ id: name, isSuite: true, timeElapsed });
    });
    intern.on("error", (error) => reportResult({ id: "uncaught error", error: describe(error) }));
    intern.on("coverage", ({ coverage }) => reportResult({ coverage }));
    // It rejects when a test has failed, which is reported above.
    await intern.run().catch(() => {});
  }, process.env.GREP ?? "");
  await page.close();
}
