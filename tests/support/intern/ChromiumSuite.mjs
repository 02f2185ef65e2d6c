import suiteModule from "intern/lib/Suite.js";
import { runInBrowser } from "../inBrowser.mjs";
import { closeAll, plainDojo } from "../site.mjs";
import { instrumentBuild, toSources } from "./coverage.mjs";

/** An error as Intern's reporters take it, from the text that the browser has made of it. */
function errorOf(text) {
  const [, name = "Error", message, stack = " "] = /^(?:(\w*Error): )?(.*?)(\n\s+at .*)?$/s.exec(text);
  return { name, message, stack };
}

/** Runs suite files in Chromium, and gives Intern their results and coverage, as its own RemoteSuite does. */
export class ChromiumSuite extends suiteModule.default {
  constructor(files) {
    super({ name: "Chromium" });
    this.files = files;
  }

  async relay({ id, error, skipped, timeElapsed = 0, isSuite, coverage }) {
    if (coverage) return intern.emit("coverage", { coverage: await toSources(coverage), sessionId: "" });
    if (isSuite || skipped === "grep") return;
    const name = id.replace(/^intern - /, "");
    const outcome = { error: error && errorOf(error), skipped, hasPassed: !error && !skipped };
    const test = { id: name, name, sessionId: "", timeElapsed, ...outcome };
    this.tests.push(test);
    return intern.emit("testEnd", test);
  }

  async run() {
    const startedMs = Date.now();
    await intern.emit("suiteStart", this);
    try {
      instrumentBuild();
      process.env.GREP = intern.config.grep.source;
      await runInBrowser(this.files, plainDojo[0], "chrome", (result) => this.relay(result));
      if (!this.tests.length) throw new Error(`No test has run. The pattern for their names is ${intern.config.grep}.`);
    } catch (error) {
      this.error = error;
    }
    await closeAll();
    this.timeElapsed = Date.now() - startedMs;
    await intern.emit("suiteEnd", this);
  }
}
