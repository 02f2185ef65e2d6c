import { Body, Equator, Horizon, Observer } from "astronomy-engine";
import { placeRoutes } from "../../demo/server/places.mjs";
import { serve } from "../../demo/server/serve.mjs";
import { goTo, mapAtRest, openHostPage } from "../support/hostPage.mjs";
import { mapHosts } from "../support/site.mjs";

const { describe, it, before, after } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const RADIANS = Math.PI / 180;
const [MADRID, LISBON] = [
  [-3.7026, 40.4165],
  [-9.1333, 38.7167],
];

const toUnitSquare = ([longitude, latitude]) => [
  0.5 + longitude / 360,
  0.5 - Math.log(Math.tan((45 + latitude / 2) * RADIANS)) / (2 * Math.PI),
];

/** The pixels from one position to another at a zoom level. */
const offsetPx = (from, to, zoom) =>
  toUnitSquare(to).map((share, axis) => (share - toUnitSquare(from)[axis]) * 256 * 2 ** zoom);

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Runs in the page: the text and the box of each visible match, in pixels from the middle of the map. */
function boxesOf(selector) {
  const map = document.getElementById("map").getBoundingClientRect();
  return [...document.querySelectorAll(selector)]
    .filter((node) => node.checkVisibility({ visibilityProperty: true }))
    .map((node) => {
      const { x, y, width, height } = node.getBoundingClientRect();
      const box = new DOMRect(x - map.x - map.width / 2, y - map.y - map.height / 2, width, height);
      return { ...box.toJSON(), text: node.textContent };
    });
}

for (const { version } of mapHosts) {
  describe(`the host page's basemap on ArcGIS ${version}`, () => {
    let page;
    before(async () => {
      page = await openHostPage({ api: version });
      await page.evaluate(() => void window.demo.timeZones.set("visible", false));
      await setTime("2024-07-15T00:00Z");
    });
    after(() => page?.close());

    const setTime = (time) => page.evaluate((time) => void window.demo.clock.set("time", time), time);
    const boxes = (selector) => page.evaluate(boxesOf, selector);

    /** Resolves to all names, once one of them begins with `text`. */
    async function namesWith(text) {
      await page.waitForFunction(
        (text) => [...document.querySelectorAll(".page-name")].some((node) => node.textContent.startsWith(text)),
        { polling: 100 },
        text,
      );
      return boxes(".page-name");
    }
    const named = async (text) => (await namesWith(text)).find((name) => name.text.startsWith(text));

    async function assertSparseAndClear(names) {
      assert.isAtMost(names.length, 50);
      const others = await boxes(".page-crosshair, .page-sun, .page-scale-bar, .page-day-night, #clock");
      for (const [index, name] of names.entries()) {
        const met = [...names.slice(0, index), ...others].filter((other) => overlap(name, other));
        assert.isEmpty(met, `what ${name.text} touches`);
      }
    }

    it("names only large countries at first, and fetches neither towns nor finer outlines", async () => {
      const names = await namesWith("Algeria");
      const texts = names.map(({ text }) => text);
      assert.includeMembers(texts, ["Russia", "France"]);
      assert.notInclude(texts, "Belgium");
      await assertSparseAndClear(names);
      assert.isEmpty(page.requests.filter((url) => /places\.json|-10m\.json/.test(url)));
    });

    it("marks where astronomy-engine has the sun overhead", async () => {
      const center = [10, 20];
      await goTo(page, center, 3);
      for (const time of ["2024-12-21T09:00Z", "2024-04-22T13:00Z", "2024-05-05T11:20Z"]) {
        await setTime(time);
        const [{ x, y, width, height }] = await boxes(".page-sun");
        const longitude = center[0] + ((x + width / 2) / 2048) * 360;
        const south = toUnitSquare(center)[1] + (y + height / 2) / 2048;
        const observer = new Observer(Math.atan(Math.sinh((0.5 - south) * 2 * Math.PI)) / RADIANS, longitude, 0);
        const { ra, dec } = Equator(Body.Sun, new Date(time), observer, true, true);
        assert.isAbove(Horizon(new Date(time), observer, ra, dec).altitude, 89.5, time);
      }
      assert.equal(await page.$eval(".page-sun", (sun) => sun.ariaLabel), "The sun is overhead at 16° N, 9° E");
    });

    it("hides a name while the sun is in its way", async () => {
      await goTo(page, [30, 0], 3);
      await namesWith("South Africa");
      const hasNiger = async () => (await boxes(".page-name")).some(({ text }) => text === "Niger");
      await setTime("2024-05-05T11:20Z");
      assert.isFalse(await hasNiger());
      await setTime("2024-07-15T00:00Z");
      assert.isTrue(await hasNiger());
    });

    it("names states and towns closer up, each town at its place, and moves them during a drag", async () => {
      const center = [-6, 39.8];
      await goTo(page, center, 7);
      const names = await namesWith("Extremadura");
      await assertSparseAndClear(names);
      for (const [text, position] of Object.entries({ Madrid: MADRID, Lisbon: LISBON })) {
        const { left, right, y, height } = await named(text);
        const [east, south] = offsetPx(center, position, 7);
        assert.isBelow(Math.min(Math.abs(left + 3 - east), Math.abs(right - 3 - east)), 3, text);
        assert.closeTo(y + height / 2, south, 3, text);
      }

      const { x, y } = await page.$eval("#map", (map) => map.getBoundingClientRect().toJSON());
      const { left } = await named("Madrid");
      await page.mouse.move(x + 300, y + 300);
      await page.mouse.down();
      await page.mouse.move(x + 200, y + 300, { steps: 4 });
      await page.waitForFunction(
        `Math.abs((${boxesOf})(".page-name").find(({ text }) => text === "Madrid").left - ${left - 100}) < 30`,
        { polling: 100 },
      );
      await page.mouse.up();
      await mapAtRest(page);
    });

    it("names the town under the crosshair beside it", async () => {
      await goTo(page, LISBON, 8);
      await assertSparseAndClear(await namesWith("Lisbon"));
      assert.isBelow(Math.abs((await named("Lisbon")).left), 30);
    });

    it("zooms to the street, where it points to the nearest towns and has a true scale bar", async () => {
      // Tui is 2 km to the west.
      await goTo(page, [-8.62, 42.047], 18);
      const tui = await named("Tui");
      assert.equal(tui.text, "Tui 2 km");
      assert.isBelow(tui.right, 0);
      const [{ text, width, height }] = await boxes("#stage > .page-scale-bar");
      // Level 18 has 0.5972 m to a pixel at the equator.
      assert.deepEqual([text, Math.round(width)], ["50 m", Math.round(50 / 0.5972 / Math.cos(42.047 * RADIANS))]);
      assert.isAtMost(height, 24);
    });

    it("has coastal cities on land at the street's level, and the open sea as sea", async () => {
      // Manhattan's tip, Venice, Copacabana, Malé, Colaba in Mumbai, and the Bay of Biscay.
      const positions = [
        [-74.015, 40.703],
        [12.36, 45.43],
        [-43.18, -22.97],
        [73.51, 4.175],
        [72.81, 18.9],
        [-5, 45],
      ];
      const colours = await page.evaluate(async (points) => {
        const [atlas, drawTile, { day }] = await new Promise((resolve) =>
          require(["demo/basemap/atlas", "demo/basemap/drawTile", "demo/basemap/palettes"], (...all) => resolve(all)),
        );
        const world = await atlas.forLevel(16);
        return points.map(([x, y]) => {
          const tile = drawTile(world, { ...day, land: "#f00", sea: "#00f" }, 16, (y * 2 ** 16) | 0, (x * 2 ** 16) | 0);
          const [red, , blue] = tile.getContext("2d").getImageData(128, 128, 1, 1).data;
          return red > 240 ? "land" : blue > 240 ? "sea" : "shore";
        });
      }, positions.map(toUnitSquare));
      assert.deepEqual(colours, ["land", "land", "land", "land", "land", "sea"]);
    });

    it("writes its names dark on the day's basemap and light on the night's, and takes no clicks on them", async () => {
      const look = () =>
        page.evaluate(() => {
          const name = document.querySelector(".page-name");
          const { color, pointerEvents } = getComputedStyle(name);
          return [color.match(/\d+/)[0] > 128, pointerEvents, !!name.closest("#map [aria-hidden=true]")];
        });
      assert.deepEqual(await look(), [false, "none", true]);
      await page.evaluate(() => void window.demo.dayNight.toggle());
      assert.deepEqual(await look(), [true, "none", true]);
      assert.deepEqual(page.problems, []);
    });
  });
}

describe("the host page's places", () => {
  let server;
  before(async () => (server = await serve({ routes: placeRoutes })));
  after(() => server.close());

  const ask = (query) => fetch(`${server.origin}/data/places.json?${new URLSearchParams(query)}`);
  async function placesAt(center, level) {
    const [x, y] = toUnitSquare(center);
    return (await ask({ level, x, y, width: 1280, height: 720 })).json();
  }
  const namesOf = (places) => places.map(({ name }) => name);

  it("has the states and the large cities of a country's view", async () => {
    const { states, towns } = await placesAt([-95, 38], 5);
    assert.includeMembers(namesOf(states), ["Kansas", "Texas"]);
    assert.includeMembers(namesOf(towns), ["Chicago", "Denver"]);
    assert.notInclude(namesOf(towns), "Topeka");
  });

  it("has towns on both sides of the antimeridian, from any copy of the world", async () => {
    for (const longitude of [180, -180, 540])
      assert.includeMembers(namesOf((await placesAt([longitude, -17], 6)).towns), ["Suva", "Apia"]);
  });

  it("refuses a view that is no view", async () => {
    const view = { level: 5, x: 0.5, y: 0.5, width: 100, height: 100 };
    for (const change of [{ level: 19 }, { level: -1 }, { level: 4.5 }, { x: "east" }, { width: "" }])
      assert.equal((await ask({ ...view, ...change })).status, 400, JSON.stringify(change));
  });
});
