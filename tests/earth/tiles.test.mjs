// The border tiles on whole pages, each of which starts with none.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { reply, serve } from "../../demo/server/serve.mjs";
import { findBrowser } from "../support/browser.mjs";
import {
  arcgis3Hosts,
  arcgis4,
  dist,
  folders,
  leftToAll,
  openHost,
  openHtml,
  openUrl,
  origin,
  plainDojo,
  routes,
} from "../support/site.mjs";

const { describe, it, before, after, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const BLAINE = [-122.747, 48.994];
const MADRID = [-3.7, 40.42];
const NOTE = "Approximate zone";
const VITE = path.resolve("tests/tools/node_modules/vite/bin/vite.js");

describe("border tiles", () => {
  let page;
  let elsewhere;
  before(async () => {
    elsewhere = await serve({ folders: { "/clock": `${dist}/custom` } });
  });
  after(() => elsewhere.close());
  afterEach(async () => {
    await page?.close();
    page = undefined;
    delete routes["/dist/custom/borders/*"];
  });

  const tileRequests = () => page.requests.filter((url) => url.includes("/borders/"));
  const waitFor = (test, ...args) => page.waitForFunction(test, { polling: 20 }, ...args);
  const shown = () => page.evaluate(() => [window.clock.get("resolvedTimeZone"), window.clock.noteNode.textContent]);
  const showsExactly = (zone) =>
    waitFor((zone) => window.clock.get("resolvedTimeZone") === zone && !window.clock.noteNode.textContent, zone);
  const showsGuess = () => waitFor((note) => window.clock.noteNode.textContent === note, NOTE);
  const moveTo = (location) =>
    page.evaluate((location) => {
      window.clock.set("location", location);
      return [window.clock.get("resolvedTimeZone"), window.clock.noteNode.textContent];
    }, location);

  async function openClock(location, { host = plainDojo[0], name = "custom", ...options } = {}) {
    page = await openHost(host, options);
    await page.evaluate(
      async (name, location) => {
        const [ClockWidget] = await load(`${name}/ClockWidget`);
        window.errors = [];
        require.on?.("error", (error) => window.errors.push(`${error}`));
        addEventListener("error", (event) => window.errors.push(event.type), true);
        window.clock = new ClockWidget({ location }).placeAt(document.body);
        window.clock.startup();
      },
      name,
      location,
    );
  }

  /** Holds back all tiles until the function that it returns is called. */
  function holdTiles() {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    routes["/dist/custom/borders/*"] = async (request, response, url) => {
      await released;
      reply("text/javascript", readFileSync(url.pathname.replace("/dist", dist)))(request, response);
    };
    return release;
  }

  for (const host of [...plainDojo, ...arcgis3Hosts, arcgis4]) {
    for (const async of host === arcgis4 ? [true] : [true, false]) {
      it(`reach ${host.name} with the ${async ? "async" : "legacy"} loader, under another name from an origin without CORS`, async () => {
        await openClock(BLAINE, {
          host,
          name: "acme",
          config: { async, packages: [{ name: "acme", location: `${elsewhere.origin}/clock` }] },
        });
        await showsExactly("America/Los_Angeles");
        assert.lengthOf(tileRequests(), 1);
        assert.deepEqual(page.problems, []);
      });
    }
  }

  it("reach Firefox", async (test) => {
    if (leftToAll) test.skip(leftToAll);
    if (!findBrowser("firefox")) test.skip("Firefox is not installed: set FIREFOX_BIN");
    await openClock(BLAINE, { browser: "firefox" });
    await showsExactly("America/Los_Angeles");
  });

  it("are not fetched far from a border, and answer at once when they are held", async () => {
    await openClock(MADRID);
    await showsExactly("Europe/Madrid");
    assert.deepEqual(
      [await moveTo([-45, 30]), await moveTo([100, 30])],
      [
        ["Etc/GMT+3", ""],
        ["Asia/Shanghai", ""],
      ],
    );
    assert.deepEqual(tileRequests(), []);
    const globals = await page.evaluate(() => Object.keys(window));
    await moveTo(BLAINE);
    await showsExactly("America/Los_Angeles");
    assert.deepEqual(await moveTo([-122.747, 49.01]), ["America/Vancouver", ""]);
    assert.deepEqual(await page.evaluate(() => Object.keys(window)), globals);
    assert.isNull(await page.$("script[src*=borders]"));
  });

  it("keep the first look-up within 45,000 bytes gzipped, whichever tile it needs", async () => {
    await openClock(null);
    await page.waitForNetworkIdle();
    const firstLoad = page.requests.length;
    await moveTo(BLAINE);
    await showsExactly("America/Los_Angeles");
    const bytes = (file) => gzipSync(readFileSync(file)).length;
    const code = page.requests
      .slice(firstLoad)
      .filter((url) => url.includes("/late/"))
      .map((url) => bytes(new URL(url).pathname.replace("/dist", dist)));
    const tiles = readdirSync(`${dist}/custom/borders`)
      .filter((name) => !/overview|^places/.test(name))
      .map((name) => bytes(`${dist}/custom/borders/${name}`));
    assert.isAtMost(code.reduce((sum, size) => sum + size) + Math.max(...tiles), 45_000);
  });

  it("come with the notice of their licence", () => {
    for (const folder of ["custom", "element"])
      assert.match(
        readFileSync(`${dist}/${folder}/borders/NOTICE.txt`, "utf8"),
        /OpenStreetMap.*Open Database License/s,
      );
  });

  it("leave a marked guess while they are late, and never overwrite a newer place", async () => {
    const release = holdTiles();
    await openClock(BLAINE);
    await showsGuess();
    assert.deepEqual(await moveTo(MADRID), ["Europe/Madrid", ""]);
    const [zone, note] = await moveTo(BLAINE);
    assert.deepEqual([zone.split("/")[0], note], ["America", NOTE]);
    await moveTo(MADRID);
    release();
    await page.waitForNetworkIdle();
    assert.deepEqual(await shown(), ["Europe/Madrid", ""]);
    assert.deepEqual(await moveTo(BLAINE), ["America/Los_Angeles", ""]);
  });

  it("put the note up once in a drag across many of them, and take it down at rest", async () => {
    await openClock(MADRID, { host: arcgis4 });
    await showsExactly("Europe/Madrid");
    const notes = await page.evaluate(async () => {
      const [MapView] = await load("esri/views/MapView");
      window.clock.set({ follow: "none", map: new MapView() });
      // A busy machine must not pass for a map at rest.
      const [now, wait] = [performance.now(), setTimeout];
      performance.now = () => now;
      window.setTimeout = (action, ms) => wait(action, ms === 300 ? 3000 : ms);
      const notes = [""];
      for (let longitude = 0; longitude < 25; longitude += 0.5) {
        window.clock.set("location", [longitude, 47.5]);
        await new Promise((resolve) => wait(resolve, 20));
        if (notes.at(-1) !== window.clock.noteNode.textContent) notes.push(window.clock.noteNode.textContent);
      }
      return notes;
    });
    assert.deepEqual(notes, ["", NOTE]);
    assert.isAbove(tileRequests().length, 3);
    await showsExactly("Europe/Bucharest");
  });

  /** Scattered over Europe, Africa and Asia, in an order that keeps coming back to each tile. */
  const scattered = (length) =>
    Array.from({ length }, (_, index) => [((index * 0.618034) % 1) * 140 - 10, ((index * 0.754878) % 1) * 90 - 30]);
  function assertEachTileOnce() {
    assert.isAbove(tileRequests().length, 64, "more than are kept");
    assert.equal(new Set(tileRequests()).size, tileRequests().length);
  }

  it("are each asked for once by a board of 1,000 places", async () => {
    page = await openHost(plainDojo[0]);
    await page.evaluate(async (positions) => {
      const [ClockBoard] = await load("custom/ClockBoard");
      window.board = new ClockBoard({
        places: positions.map(([longitude, latitude], index) => ({ name: `Place ${index}`, longitude, latitude })),
      });
    }, scattered(1000));
    await waitFor(() =>
      window.board.clocks.every((clock) => /\d/.test(clock.digitalNode.textContent) && !clock.noteNode.textContent),
    );
    assertEachTileOnce();
  });

  it("are each asked for once for 10,000 rows", async () => {
    // No module of the package offers this by itself. It finds the tiles as a file in `chunks/` does.
    const { outputFiles } = await build({
      entryPoints: ["custom/earth/manyZones.ts"],
      alias: { require: "./tests/earth/chunkRequire.js" },
      bundle: true,
      globalName: "manyZones",
      write: false,
    });
    page = await openHost(plainDojo[0]);
    await page.addScriptTag({ content: outputFiles[0].text });
    const zones = await page.evaluate(
      (positions) => window.manyZones.zonesAt(positions, ""),
      [...scattered(9999), BLAINE],
    );
    assert.deepEqual([zones.filter(({ approximate }) => approximate), zones.at(-1).zone], [[], "America/Los_Angeles"]);
    assertEachTileOnce();
  });

  it("give the settings form the exact zone for Dashboards, and no guess before that", async () => {
    const release = holdTiles();
    page = await openHost(plainDojo[0]);
    await page.evaluate(async (location) => {
      const [ClockSettings] = await load("custom/ClockSettings");
      const form = new ClockSettings({ value: { location } });
      window.outputs = () => [...form.domNode.querySelectorAll("textarea")].map(({ value }) => value).join();
    }, BLAINE);
    while (!tileRequests().length) await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 20)));
    assert.notInclude(await page.evaluate(() => window.outputs()), "America/");
    release();
    await waitFor(() => window.outputs().includes("America/Los_Angeles"));
  });

  const elementPage = (script) => `<!doctype html><meta charset="utf-8"><script type="module" src="${script}"></script>
    <analog-clock location="${BLAINE}"></analog-clock>`;
  const elementIsExact = () =>
    waitFor((note) => {
      const clock = document.querySelector("analog-clock");
      return clock.resolvedTimeZone === "America/Los_Angeles" && !clock.shadowRoot.textContent.includes(note);
    }, NOTE);

  it("reach the element, under a policy that allows only scripts", async () => {
    page = await openHtml(elementPage("/dist/element/analog-clock.js"), {
      headers: { "Content-Security-Policy": "default-src 'none'; script-src 'self'" },
    });
    await elementIsExact();
    assert.lengthOf(tileRequests(), 1);
  });

  const BUNDLERS = {
    async esbuild(app) {
      const { warnings } = await build({
        absWorkingDir: app,
        entryPoints: ["main.js"],
        outdir: "dist/assets",
        bundle: true,
        splitting: true,
        format: "esm",
      });
      assert.deepEqual(warnings, []);
      writeFileSync(`${app}/dist/index.html`, elementPage("assets/main.js"));
    },
    async Vite(app, test) {
      if (!existsSync(VITE)) test.skip("Vite is a heavy install: run npm ci in tests/tools");
      writeFileSync(`${app}/index.html`, elementPage("./main.js"));
      await promisify(execFile)(process.execPath, [VITE, "build", "--base", "./"], { cwd: app });
    },
  };

  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    it(`stay out of what ${name} bundles, and are used once the app has copied them`, async (test) => {
      const app = mkdtempSync(path.join(tmpdir(), "clock-bundle-"));
      try {
        writeFileSync(`${app}/main.js`, `import ${JSON.stringify(path.resolve(dist, "element/analog-clock.js"))};`);
        await bundle(app, test);
        const bundled = readdirSync(`${app}/dist/assets`)
          .map((file) => readFileSync(`${app}/dist/assets/${file}`, "utf8"))
          .join("");
        assert.isBelow(bundled.length, 600_000);

        folders[`/${name}`] = `${app}/dist`;
        routes[`/${name}/borders/*`] = reply("text/html", "<!doctype html>");
        page = await openUrl(`${await origin()}/${name}/index.html`);
        await waitFor((note) => document.querySelector("analog-clock").shadowRoot?.textContent.includes(note), NOTE);
        await page.waitForNetworkIdle();
        assert.deepEqual(page.problems, []);

        delete routes[`/${name}/borders/*`];
        cpSync(`${dist}/element/borders`, `${app}/dist/borders`, { recursive: true });
        await page.reload();
        await elementIsExact();
      } finally {
        rmSync(app, { recursive: true, force: true });
      }
    });
  }
});
