import {
  after,
  assert,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  isShown,
  it,
  onCleanUp,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { is3x, loadedMap, mercator, unloadedMap } from "../support/maps.js";

const [BLUE, NO_MAP, PRIVATE, MISSING] = [..."abcd"].map((digit) => digit.repeat(32));
const [NOON, MIDNIGHT] = ["2024-06-20T12:00Z", "2024-12-21T00:00Z"];

if (!is3x)
  describe("<day-night>", () => {
    const realFetch = window.fetch.bind(window);
    before(async () => {
      const [config] = await load("esri/config", "esri/identity/IdentityManager");
      config.portalUrl = `${location.origin}/dayNight/portal`;
      // The SDK asks a portal only by https, which the test server does not speak.
      window.fetch = (url, init) => realFetch(`${url}`.replace(`https://${location.host}`, location.origin), init);
      await import(`${location.origin}/dist/element/day-night.js`);
    });
    after(() => void (window.fetch = realFetch));
    cleanUpAfterEach();

    function parse(attributes, map) {
      const parent = stage("left: 900px");
      parent.innerHTML = `<day-night ${attributes}></day-night>`;
      const element = Object.assign(parent.firstChild, { map });
      onCleanUp(() => element.remove());
      return { element, part: (name) => element.shadowRoot.querySelector(`[part=${name}]`) };
    }
    const pixelOf = (canvas) => [...canvas.getContext("2d").getImageData(64, 64, 1, 1).data].join();
    const titleOf = (view) => view.map.basemap?.baseLayers.at(0)?.id;

    it("shades a view once that is ready, and leaves it as it was when removed", async () => {
      const { map, finishLoading } = await unloadedMap(mercator(0, 0));
      const { element } = parse(`time="${MIDNIGHT}" map-time fade`, map);
      const heard = [];
      element.addEventListener("statuschange", ({ detail }) => heard.push(detail));
      await finishLoading();
      await until(() => map.map.layers.length === 1 && element.resolvedMode === "night");
      assert.deepEqual(
        [heard, element.mapTime, element.fade, +element.time],
        [[{ name: "resolvedMode", value: "night" }], true, true, Date.parse(MIDNIGHT)],
      );
      const { parentNode } = element;
      element.remove();
      assert.equal(map.map.layers.length, 0);
      parentNode.append(element);
      await until(() => map.map.layers.length === 1);
    });

    it("has a button for the shade, and a note while that is not live", async () => {
      const { map } = await loadedMap(mercator(0, 0));
      const { element, part } = parse(`lang="de" time="${MIDNIGHT}" shade-button`, map);
      await until(() => textOf(part("note")) === "Nicht live" && textOf(part("shade-button")) === "Nachtschatten");
      part("shade-button").click();
      assert.deepEqual([element.shade, map.map.layers.length, textOf(part("note"))], [false, 0, ""]);
      part("shade-button").click();
      assert.deepEqual([element.shade, map.map.layers.length], [true, 1]);
    });

    it("tells the app when a visitor turns the shade off or on", async () => {
      const { map } = await loadedMap(mercator(0, 0));
      const { element, part } = parse("shade-button", map);
      const heard = [];
      element.addEventListener("shadechange", ({ detail }) => heard.push(detail.shade));
      part("shade-button").click();
      element.shade = true;
      part("shade-button").click();
      part("shade-button").click();
      assert.deepEqual(heard, [false, false, true]);
    });

    it("toggles to a portal item, whose thumbnail shows before the first click, in the language around it", async () => {
      const { map } = await loadedMap(mercator(0, 0));
      const { element, part } = parse(
        `lang="de" time="${NOON}" night-basemap="https://example.com/home/item.html?id=${BLUE}#overview" night-thumbnail="/dayNight/yellow.svg"`,
        map,
      );
      await until(
        () =>
          isShown(part("button")) &&
          pixelOf(part("thumbnail")) === "255,255,0,255" &&
          textOf(part("caption")) === "Nacht",
      );
      assert.deepEqual([titleOf(map), element.nightBasemap], [undefined, BLUE]);
      part("button").click();
      assert.deepEqual([titleOf(map), element.mode], ["blue", "night"]);
      element.mode = "auto";
      assert.isUndefined(titleOf(map));
    });

    it("says that an item did not load in an outage, and shows it once the browser is online", async () => {
      for (const method of ["warn", "error"]) captureConsole(method);
      const { map } = await loadedMap(mercator(0, 0));
      const soundFetch = window.fetch;
      onCleanUp(() => (window.fetch = soundFetch));
      for (const failing of [`/items/${BLUE}?`, `/items/${BLUE}/data`, "/blue/MapServer?"]) {
        window.fetch = async (url, init) =>
          `${url}`.includes(failing) ? new Response("", { status: 503 }) : soundFetch(url, init);
        const { element } = parse(`mode="night" night-basemap="${BLUE}"`, map);
        await until(() => element.error);
        assert.equal(element.error, `The basemap “${BLUE}” did not load.`, failing);
        window.fetch = soundFetch;
        dispatchEvent(new Event("online"));
        await until(() => titleOf(map) === "blue" && !element.error);
        element.remove();
      }
    });

    for (const [kind, id] of Object.entries({ "no basemap": NO_MAP, private: PRIVATE, missing: MISSING })) {
      it(`says so of an item that is ${kind}, and leaves the map alone`, async () => {
        for (const method of ["warn", "error"]) captureConsole(method);
        const { map } = await loadedMap(mercator(0, 0));
        const { basemap } = map.map;
        const { element, part } = parse(`mode="night" night-basemap="${id}"`, map);
        await until(() => element.error.includes(id));
        assert.deepEqual(
          [map.map.basemap === basemap, isShown(part("button")), textOf(part("error"))],
          [true, false, element.error],
        );
        element.nightBasemap = BLUE;
        await until(() => titleOf(map) === "blue" && !element.error);
      });
    }
  });
