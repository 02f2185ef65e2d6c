// A page on a server of its own, whose requests fail as a test says, and whose long waits pass when the test says.
import { reply, serve } from "../../demo/server/serve.mjs";
import { folders, openUrl } from "../support/site.mjs";
import { ASKED_PAUSE_MS, busy, hang, SIGN_IN_PATH, webPage } from "./faults.mjs";

const { assert } = intern.getPlugin("chai");

const MISSING = /did not load|nicht geladen|Approximate zone|Ungefähre|web page|Webseite|cannot be reached/;
const MINUTE_MS = 60e3;

/** Runs in the page. Long waits never end by themselves: `skip(ms)` brings them forward. */
export function fakeLongWaits() {
  const [now, set, clear] = [performance.now.bind(performance), setTimeout, clearTimeout];
  const waits = new Map();
  let skippedMs = 0;
  performance.now = () => now() + skippedMs;
  window.setTimeout = (action, ms, ...rest) => {
    if (!(ms > 1000)) return set(action, ms, ...rest);
    const id = set(() => {});
    waits.set(id, { action, atMs: performance.now() + ms });
    return id;
  };
  window.clearTimeout = (id) => waits.delete(id) || clear(id);
  window.skip = (ms) => {
    skippedMs += ms;
    for (const [id, { action, atMs }] of [...waits]) if (atMs <= performance.now() && waits.delete(id)) action();
  };
  const [send, fetches] = [fetch, new Set()];
  window.fetch = (...args) => {
    const response = send(...args).finally(() => fetches.delete(response));
    fetches.add(response);
    return response;
  };
  /** Skips between fetches, which would otherwise run into their time limits. */
  window.skipWhenAnswered = async (ms) => {
    do await Promise.allSettled(fetches).then(() => new Promise((resolve) => set(resolve)));
    while (fetches.size);
    window.skip(ms);
  };
  window.shownText = () =>
    [document.body, ...document.querySelectorAll("analog-clock, day-night")]
      .flatMap((node) => [...(node.shadowRoot ?? node).children])
      .map((node) => (node.matches("script, style") ? "" : node.innerText))
      .join("\n");
}

const visits = new Set();

class Visit {
  /** The path of each request that has met a fault. */
  faulted = [];
  _routes = {};

  constructor(setting) {
    this._setting = setting;
    this._sound = {
      "/page.html": reply("text/html", setting.html ?? "", setting.headers),
      [SIGN_IN_PATH]: webPage,
      ...setting.routes,
    };
    this.mend();
  }

  async open() {
    const { url = "/page.html", browser, start } = this._setting;
    // A new port has an empty cache, and six connections of its own.
    this._server = await serve({ folders: { ...folders, ...this._setting.folders }, routes: this._routes });
    const prepare = (page) => {
      // A request that hangs can hold up the page's load event.
      page.goto = (address) => page.evaluate((address) => void setTimeout(() => location.assign(address)), address);
      return page.evaluateOnNewDocument(fakeLongWaits);
    };
    this.page = await openUrl(this._server.origin + url, { browser, prepare });
    await this.until("no page", () => location.protocol === "http:" && document.readyState !== "loading");
    await start?.(this.page);
  }

  async close() {
    await this.page?.close();
    this._server?.close();
  }

  /** From now on, `fault` answers each request for these paths. */
  fail(paths, fault) {
    for (const path of [paths].flat()) {
      this._routes[path] = (request, response, url) => {
        this.faulted.push(url.pathname);
        return fault(request, response, url);
      };
    }
  }

  /** Ends all faults. */
  mend() {
    for (const path of Object.keys(this._routes)) delete this._routes[path];
    Object.assign(this._routes, this._sound);
  }

  /** The path of each request that the page has made. */
  get paths() {
    return this.page.requests.map((url) => new URL(url).pathname);
  }

  /** What has been thrown at the window. */
  get errors() {
    return this.page.problems.filter((problem) => !/^\d{3} /.test(problem));
  }

  async until(what, test, ...args) {
    await this.page.waitForFunction(test, { polling: 20, timeout: 30_000 }, ...args).catch(async () => {
      assert.fail(`${what}: ${await this.page.evaluate(() => window.shownText())} ${this.page.problems}`);
    });
  }

  /** Waits until `count` requests have met a fault. `stepMs` of faked time pass each time that it looks. */
  async meetsFault(count = 1, stepMs = 0) {
    for (let looks = 0; this.faulted.length < count; looks++) {
      assert.isBelow(looks, 1500, `only ${this.faulted.length} of ${count} requests have reached the server`);
      await this.page.evaluate((ms) => new Promise((resolve) => setTimeout(resolve, 20, window.skip(ms))), stepMs);
    }
  }

  saysWhatIsMissing(stepMs = 0) {
    const says = (missing, stepMs) => RegExp(missing).test(window.shownText()) || window.skip(stepMs);
    return this.until("no message", says, MISSING.source, stepMs);
  }

  heals(stepMs = 0, healed = this._setting.healed) {
    const isHealed = (healed, missing, stepMs) =>
      (RegExp(healed, "s").test(window.shownText()) && !RegExp(missing).test(window.shownText())) ||
      window.skip(stepMs);
    return this.until("not healed", isHealed, healed.source, MISSING.source, stepMs);
  }

  comeOnline() {
    return this.page.evaluate(() => dispatchEvent(new Event("online")));
  }

  /** Lets faked time pass, a minute at a time, with each minute's requests answered before the next. */
  async pass(ms) {
    for (let passedMs = 0; passedMs < ms; passedMs += MINUTE_MS) {
      await this.page.evaluate((ms) => window.skipWhenAnswered(ms), MINUTE_MS);
      await this.page.waitForNetworkIdle({ idleTime: 10 });
    }
  }

  /** Checks that the page tells of the fault that it is about to meet, and recovers once that is over. */
  async outlasts(fault, { isSilent = false } = {}) {
    await this.meetsFault();
    if (!isSilent) await this.saysWhatIsMissing(fault === hang ? 2000 : 0);
    if (fault === busy) {
      await this.pass(ASKED_PAUSE_MS - 2 * MINUTE_MS);
      assert.isAtMost(this.faulted.length, 3, "a script shows no headers, so it takes another request to read them");
      this.mend();
      await this.page.evaluate((ms) => window.skip(ms), 3 * MINUTE_MS);
    }
    this.mend();
    await this.heals(250);
  }
}

/**
 * Opens a page whose requests for `paths` meet `fault`. `setting` has its `html` and `headers` or its `url`, what it
 * shows when `healed`, and perhaps more `routes` and `folders`, a `browser`, and a function to `start` it.
 */
export async function visit(setting, paths = [], fault = undefined) {
  const opened = new Visit(setting);
  visits.add(opened);
  opened.fail(paths, fault);
  await opened.open();
  return opened;
}

export async function endVisits() {
  for (const each of visits) if (visits.delete(each)) await each.close();
}

const pathsBySetting = new Map();

/** The paths that a sound page asks for, each once. */
export async function pathsOf(setting) {
  if (!pathsBySetting.has(setting)) {
    const sound = await visit(setting);
    await sound.heals();
    pathsBySetting.set(setting, [...new Set(sound.paths)]);
    await endVisits();
  }
  return pathsBySetting.get(setting);
}
