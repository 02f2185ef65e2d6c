import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { findCopies } from "../../demo/server/copies.mjs";
import { serve } from "../../demo/server/serve.mjs";
import { hostPageSite } from "../../demo/server/site.mjs";
import { screenshot } from "../support/apps.mjs";
import { clickInHeader, goTo, mapAtRest, openHostPage } from "../support/hostPage.mjs";
import { arcgis3Hosts, arcgis4, leftToAll, mapHosts, NO_COPY } from "../support/site.mjs";

const { describe, it, before, after, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const CDN = "https://js.arcgis.com/3.46/";
const textOf = (page, selector) => page.$eval(selector, (node) => node.textContent);
const zoneBecomes = (page, zone) =>
  page.waitForFunction((zone) => window.demo.clock.get("resolvedTimeZone") === zone, { polling: 100 }, zone);

/** Runs in the page: notes whether the map's node was still empty when the clock's dial appeared. */
function noteClockBeforeMap() {
  new MutationObserver((changes, observer) => {
    if (!document.querySelector(".page-clock svg")) return;
    window.clockCameFirst = !document.getElementById("map").hasChildNodes();
    observer.disconnect();
  }).observe(document, { childList: true, subtree: true });
}

/** Runs in the page: the six seconds that it gives the CDN are over as soon as the stand-in clock shows a time. */
function runOutOfPatience() {
  const realTimeout = window.setTimeout;
  window.setTimeout = (action, delayMs, ...values) => {
    if (delayMs !== 6000) return realTimeout(action, delayMs, ...values);
    window.setTimeout = realTimeout;
    const timer = setInterval(() => {
      if (!/\d:\d\d/.test(document.querySelector("analog-clock")?.shadowRoot?.textContent)) return;
      sessionStorage.sawTime = "yes";
      clearInterval(timer);
      action(...values);
    }, 20);
    return timer;
  };
}

/** The colours on screen, as [red, green, blue], at offsets in pixels from the middle of the map. */
async function coloursAt(page, offsets) {
  await page.bringToFront();
  return page.evaluate(
    async (png, offsets) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const { x, y, width, height } = document.getElementById("map").getBoundingClientRect();
      return offsets.map(([dx, dy]) => [
        ...context.getImageData(x + width / 2 + dx, y + height / 2 + dy, 1, 1).data.slice(0, 3),
      ]);
    },
    await page.screenshot({ encoding: "base64" }),
    offsets,
  );
}

/** The distance in pixels between two positions at a zoom level of Web Mercator. */
function offsetPx([fromLongitude, fromLatitude], [longitude, latitude], zoom) {
  const north = (degrees) => Math.log(Math.tan(Math.PI / 4 + (degrees * Math.PI) / 360)) / (2 * Math.PI);
  return [(longitude - fromLongitude) / 360, north(fromLatitude) - north(latitude)].map(
    (share) => share * 256 * 2 ** zoom,
  );
}

const isDaySea = (colour) => [0xc0, 0xcf, 0xdb].every((value, index) => Math.abs(value - colour[index]) < 6);

if (!arcgis3Hosts.length)
  describe("the host page on ArcGIS 3.x", () => it("runs on each copy", (test) => test.skip(NO_COPY)));

for (const { version } of mapHosts) {
  describe(`the host page on ArcGIS ${version}`, () => {
    let page;
    before(async () => {
      page = await openHostPage({ api: version, prepare: (page) => page.evaluateOnNewDocument(noteClockBeforeMap) });
      await mapAtRest(page);
    });
    after(() => page?.close());

    it("shows the clock before the map", async () => {
      assert.isTrue(await page.evaluate(() => window.clockCameFirst));
    });

    it("names the API that runs", async () => {
      const running = await page.evaluate(() => require("esri/kernel").version);
      assert.include(await textOf(page, "#api"), `ArcGIS API ${running}`);
      assert.equal(await textOf(page, "#notice"), "");
    });

    it("changes zone when the mouse drags the map from Rome to Riyadh", async () => {
      await zoneBecomes(page, "Europe/Rome");
      const [dx, dy] = offsetPx([12.5, 41.9], [45, 24], 3);
      await page.mouse.move(700, 500);
      await page.mouse.down();
      await page.mouse.move(700 - dx, 500 - dy, { steps: 6 });
      // A map that is let go while moving glides on.
      await new Promise((resolve) => setTimeout(resolve, 400));
      await page.mouse.up();
      await zoneBecomes(page, "Asia/Riyadh");
      assert.include(await textOf(page, "#clock"), "UTC+3");
    });

    it("has exact borders, and shows the map's time on the clock and the shade", async () => {
      await goTo(page, [125.5736, -8.5586], 5);
      await zoneBecomes(page, "Asia/Dili");
      await page.evaluate(() => void window.demo.setMapTime(new Date("2024-07-15T12:00Z")));
      await page.waitForFunction(() => !window.demo.clock.get("live"));
      assert.match(await textOf(page, "#clock"), /Sunrise.*Map time/s);
      assert.isTrue(await page.evaluate(() => +window.demo.clock.get("time") === +window.demo.dayNight.get("time")));
      await page.evaluate(() => void window.demo.setMapTime(null));
      // The tests below read the basemap's own colours.
      await page.evaluate(() => void window.demo.dayNight.set("shade", false));
      await page.addStyleTag({ content: ".page-over-map { display: none }" });
    });

    it("has the time zones on at first, and a switch that takes them off", async () => {
      const state = () =>
        page.evaluate(() => [document.getElementById("timeZones").checked, window.demo.timeZones.domNode.innerText]);
      assert.match((await state()).join(), /^true,Time zones\s+© OpenStreetMap/);
      await page.click("#timeZones");
      assert.deepEqual(await state(), [false, ""]);
    });

    it("draws land on both sides of the antimeridian, and no band across the sea", async () => {
      const center = [180, 60];
      await goTo(page, center, 3);
      const places = { chukotka: [175, 66.5], pastTheLine: [182, 67], alaska: [207, 66] };
      const land = await coloursAt(
        page,
        Object.values(places).map((place) => offsetPx(center, place, 3)),
      );
      assert.deepEqual(land.map(isDaySea), [false, false, false]);
      // At the latitudes where Russia, Wrangel Island and Fiji cross the line.
      await goTo(page, [0, 40], 2);
      const seas = [
        [2, 67],
        [2, 71.2],
        [-22, -16.5],
      ];
      assert.deepEqual(
        (
          await coloursAt(
            page,
            seas.map((place) => offsetPx([0, 40], place, 2)),
          )
        ).map(isDaySea),
        [true, true, true],
      );
    });

    it("fetches finer outlines only at country zoom, and gives neighbours one colour", async () => {
      const fetchedFine = () => page.requests.some((url) => url.endsWith("countries-10m.json"));
      assert.isFalse(fetchedFine());
      await goTo(page, [-6, 40], 6);
      const [portugal, spain] = await coloursAt(
        page,
        [
          [-8, 38.5],
          [-4, 38.5],
        ].map((place) => offsetPx([-6, 40], place, 6)),
      );
      assert.isTrue(fetchedFine());
      assert.deepEqual(portugal, spain);
      assert.isFalse(isDaySea(portugal) || isDaySea(spain));
    });

    it("turns the basemap dark with the system", async () => {
      await goTo(page, [-6, 40], 3);
      await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
      await page.waitForFunction(() => window.demo.basemaps.night.visible, { polling: 100 });
      await goTo(page, [20, 20], 3);
      // Any one pixel may be a letter's or a border's.
      const sahara = await coloursAt(page, [
        [-60, -40],
        [-53, -22],
        [-31, -9],
        [-17, -33],
        [22, -27],
        [35, -14],
        [-75, 5],
      ]);
      const brightness = sahara.map((colour) => Math.max(...colour)).sort((a, b) => a - b);
      assert.isBelow(brightness[3], 110);
    });

    it("fits a phone, with the clock clear of the map", async () => {
      await page.setViewport({ width: 320, height: 568 });
      await page.waitForFunction(() => window.demo.map.width === 320, { polling: 100 });
      const { scrollWidth, scrollHeight, clock } = await page.evaluate(() => {
        const { scrollWidth, scrollHeight } = document.documentElement;
        return { scrollWidth, scrollHeight, clock: window.demo.clock.domNode.getBoundingClientRect().toJSON() };
      });
      assert.deepEqual([scrollWidth, scrollHeight], [320, 568]);
      assert.isAtMost(clock.bottom, await page.$eval("#stage", (stage) => stage.offsetTop));
      assert.isAtMost(clock.right, 320);
    });

    it("has no errors or missing files, and asks no other server", () => {
      assert.deepEqual(page.problems, []);
      const allowed = ["data:", "blob:", new URL(page.url()).origin, ...findCopies().flatMap(({ url }) => url ?? [])];
      assert.deepEqual(
        page.requests.filter((url) => !allowed.some((start) => url.startsWith(start))),
        [],
      );
    });
  });
}

describe("the host page's choice of API", () => {
  let page;
  afterEach(async () => {
    await page?.close();
    page = undefined;
  });

  /** Opens the page with no 3.x copy. `answer` gets each request for the CDN, which never leaves the browser. */
  async function openWithCdn(answer, beforeLoad) {
    page = await openHostPage({
      copies: [],
      async prepare(page) {
        // Puppeteer's own interception would also pause each of 4.31's 1,500 requests.
        const session = await page.createCDPSession();
        session.on("Fetch.requestPaused", ({ requestId, request }) => {
          // The browser refuses an answer to a request that it has dropped.
          const send = (method, parameters) => session.send(method, { requestId, ...parameters }).catch(() => {});
          answer({
            file: new URL(request.url).pathname.replace("/3.46/", ""),
            fail: () => send("Fetch.failRequest", { errorReason: "InternetDisconnected" }),
            respond: (body, type = "text/javascript") =>
              send("Fetch.fulfillRequest", {
                responseCode: 200,
                responseHeaders: [
                  { name: "Content-Type", value: type },
                  { name: "Access-Control-Allow-Origin", value: "*" },
                ],
                body: Buffer.from(body).toString("base64"),
              }),
          });
        });
        await beforeLoad?.(page);
        await session.send("Fetch.enable", { patterns: [{ urlPattern: "https://js.arcgis.com/*" }] });
      },
    });
  }

  async function assertFellBack() {
    assert.include(page.requests, `${CDN}init.js`);
    assert.equal(await page.evaluate(() => require("esri/kernel").version), "4.31");
    assert.include(await textOf(page, "#api"), "4.31");
    assert.match(await textOf(page, "#notice"), /3\.46 did not load from js\.arcgis\.com.*4\.31/);
    assert.equal(new URL(page.url()).search, "");
    await zoneBecomes(page, "Europe/Rome");
    assert.deepEqual(page.problems, []);
  }

  it("is the CDN's when there is no copy", async (test) => {
    const { folder } =
      findCopies().find((copy) => copy.built && copy.folder) ?? test.skip(`${NO_COPY} with a built one`);
    await openWithCdn(({ file, respond, fail }) =>
      existsSync(path.join(folder, file))
        ? respond(readFileSync(path.join(folder, file)), file.endsWith(".css") ? "text/css" : undefined)
        : fail(),
    );
    assert.equal(await textOf(page, "#api"), "ArcGIS API 3.46 (js.arcgis.com)");
    assert.equal(await textOf(page, "#notice"), "");
    await zoneBecomes(page, "Europe/Rome");
  });

  it("is 4.31 when the CDN fails, and the page says so", async (test) => {
    if (!mapHosts.includes(arcgis4)) test.skip(leftToAll);
    await openWithCdn(({ fail }) => fail());
    await assertFellBack();
  });

  it("is 4.31 when the CDN hangs, whatever it sends later", async (test) => {
    if (!mapHosts.includes(arcgis4)) test.skip(leftToAll);
    const held = [];
    await openWithCdn(
      (request) => held.push(request),
      (tab) => tab.evaluateOnNewDocument(runOutOfPatience),
    );
    assert.isTrue(await page.evaluate(() => sessionStorage.sawTime === "yes"), "a clock has shown the time meanwhile");
    await held.find(({ file }) => file === "init.js").respond("window.require = window.define = undefined;");
    await assertFellBack();
  });

  it("is the first one when ?api= names none, and the page lists those there are", async (test) => {
    if (!arcgis3Hosts.length) test.skip(NO_COPY);
    page = await openHostPage({ api: "<b>2.8</b>" });
    assert.include(await textOf(page, "#api"), arcgis3Hosts[0].version);
    assert.match(await textOf(page, "#notice"), /"<b>2\.8<\/b>" is not available.*Available: .*4\.31/);
  });
});

describe("the host page's layout", () => {
  for (const [width, height] of [
    [1280, 720],
    [1024, 768],
    [390, 844],
  ]) {
    it(`keeps the map's upper edge in place, and has the magnitudes in sight, at ${width} px`, async () => {
      const page = await openHostPage({ prepare: (tab) => tab.setViewport({ width, height }) });
      const mapTop = () => page.$eval("#stage", (stage) => stage.offsetTop);
      const first = await mapTop();
      await page.select("#follow", "none");
      await clickInHeader(page, "#earthquakesButton");
      await page.waitForFunction(() => window.demo.areaQuery?._started);
      await page.evaluate(() =>
        window.demo.areaQuery.query({ xmin: -180, ymin: -80, xmax: 180, ymax: 80 }).then(() => {}),
      );
      assert.equal(await mapTop(), first);
      assert.isAtMost(await page.$eval("thead th:nth-child(3)", (cell) => cell.getBoundingClientRect().right), width);
      assert.isAtMost(await page.evaluate(() => document.documentElement.scrollWidth), width);
      await screenshot(page, `host-${width}`);
      await page.close();
    });
  }

  it("shows a wall of clocks that all lie within the window", async () => {
    const page = await openHostPage();
    await page.click("#wallButton");
    await page.waitForFunction(() => {
      const plates = [...document.querySelectorAll("#wall [data-fit] .analogClockText")];
      return (
        plates.length === 6 &&
        /\d left/.test(plates[5].textContent) &&
        plates.every((plate) => plate.getBoundingClientRect().bottom <= innerHeight)
      );
    });
    await page.click("#wallClose");
    await page.waitForFunction(() => !document.querySelector("#wall .analogClock"));
    assert.deepEqual(page.problems, []);
    await page.close();
  });
});

describe("the host page's server", () => {
  /** Runs start.mjs until it prints, then `use(url)` if it started. Resolves to its output and exit code. */
  async function start(env, use) {
    const child = spawn(process.execPath, ["demo/server/start.mjs"], { env: { ...process.env, PORT: "0", ...env } });
    const closed = once(child, "close");
    const output = String(await Promise.race([once(child.stdout, "data"), once(child.stderr, "data")]));
    const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(output)?.[0];
    try {
      if (url) await use?.(url);
    } finally {
      if (url) child.kill();
    }
    return { output, url, code: (await closed)[0] };
  }

  it("prints a URL that serves the page and nothing else of the project", async () => {
    const { url, output } = await start({}, async (url) => {
      assert.include(await (await fetch(url)).text(), 'data-dojo-type="custom/ClockWidget"');
      assert.equal((await fetch(`${url}dist/custom/ClockWidget.js`)).status, 200);
      for (const file of [
        "package.json",
        ".git/HEAD",
        "custom/ClockWidget.ts",
        "demo/server/start.mjs",
        "tests/run.mjs",
        "node_modules/sirv/package.json",
        "demo/app/",
        "demo/app/..%2fserver/start.mjs",
        "lib/dojo/%2e%2e/sirv/package.json",
      ])
        assert.equal((await fetch(url + file)).status, 404, file);
    });
    assert.isString(url, output);
  });

  it("keeps the hidden files of a copy to itself", async () => {
    const folder = mkdtempSync(path.join(os.tmpdir(), "copy-"));
    mkdirSync(path.join(folder, ".git"));
    for (const file of ["init.js", ".git/HEAD"]) writeFileSync(path.join(folder, file), "text");
    const { origin, close } = await serve(hostPageSite({ copies: [{ version: "3.40", built: true, folder }] }));
    try {
      assert.equal((await fetch(`${origin}/lib/arcgis-3.40/init.js`)).status, 200);
      assert.equal((await fetch(`${origin}/lib/arcgis-3.40/.git/HEAD`)).status, 404);
    } finally {
      close();
      rmSync(folder, { recursive: true });
    }
  });

  it("says when its port is taken", async () => {
    await start({}, async (url) => {
      const { port } = new URL(url);
      const { output, code } = await start({ PORT: port });
      assert.include(output, `Port ${port} is taken`);
      assert.equal(code, 1);
    });
  });

  for (const [name, value] of [
    ["PORT", "http"],
    ["PORT", "65536"],
    ["PORT", "-1"],
    ["ARCGIS_API", "docs"],
    ["ARCGIS_API", "https://"],
  ]) {
    it(`refuses ${name}=${value} in one line`, async () => {
      const { output, code } = await start({ [name]: value });
      assert.match(output, new RegExp(`^${name} is "${value}".*\\s*$`));
      assert.equal(code, 1);
    });
  }
});
