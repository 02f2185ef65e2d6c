// What only a whole page can tell of a board: how it prints, and what it loads.
import { luminanceIn, preferScheme } from "../support/pixels.mjs";
import { mapHosts, openHost, plainDojo } from "../support/site.mjs";

const { describe, it, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const WHITE_ON_NAVY = "--clock-face: #123; --clock-ink: #fff; --clock-soft: #eee; --clock-accent: #fe9";
const LOOKS = {
  "a dark board": [{ colorScheme: "dark" }],
  "rows that follow a dark system": [{ colorScheme: "auto", showDial: false }],
  "a board in the app's own colours": [{}, WHITE_ON_NAVY],
};
const TEXTS = [
  ".clockBoardError",
  ".clockBoardDoubt > span",
  ".clockBoardFilter input",
  ".clockBoardFilter span",
  ".analogClockLabel",
  ".analogClockDigital",
  ".analogClockZone > span",
  ".analogClockNote",
  ".clockBoardDate",
  ".clockBoardNote",
];

/** Runs in the page: a filtered board with an error and a doubt. */
async function showBoard(clockProps, css = "") {
  const [ClockBoard] = await load("custom/ClockBoard");
  const places = Array.from({ length: 25 }, (_, index) => ({ name: `Site ${index}`, timeZone: "Asia/Tokyo" }));
  places.push({ name: "Office", timeZone: "America/Denver", note: "Survey" }, { name: "Base", timeZone: "Mars" });
  places.push({ name: "Depot", timeZone: "Asia/Dubai", longitude: 70, latitude: 30 });
  const board = new ClockBoard({ places, clockProps, time: "2024-01-15T06:00Z", style: css });
  board.placeAt(document.body).startup();
  board.filterNode.value = "office";
  board.filterNode.dispatchEvent(new Event("input", { bubbles: true }));
}

describe("a page with a board", () => {
  let page;
  afterEach(() => page.close());

  for (const [name, look] of Object.entries(LOOKS)) {
    it(`prints ${name} as dark text that needs no background`, async () => {
      page = await openHost(plainDojo[0], { prepare: (page) => preferScheme(page, "dark") });
      await page.evaluate(showBoard, ...look);
      await page.waitForFunction((texts) => texts.every((text) => document.querySelector(text)), {}, TEXTS);
      // Puppeteer's own two calls would each undo the other.
      const features = [{ name: "prefers-color-scheme", value: "dark" }];
      await (await page.createCDPSession()).send("Emulation.setEmulatedMedia", { media: "print", features });
      await page.addStyleTag({ content: "*, ::before { background: none !important; border: 0 !important }" });
      const boxes = await page.evaluate(
        (texts) => texts.map((text) => document.querySelector(text).getBoundingClientRect().toJSON()),
        TEXTS,
      );
      // Against white paper, this luminance is a contrast of 3:1, which thin strokes reach although they are smoothed.
      for (const [index, { least }] of (await luminanceIn(page, boxes)).entries())
        assert.isBelow(least, 0.3, TEXTS[index]);
    });
  }

  it("loads the code for marks only once it needs it, says if that fails, and tries again", async () => {
    const isForMarks = (url) => /MapMarks/.test(url);
    let isDown = true;
    page = await openHost(mapHosts[0], { body: '<div id="map" style="width: 400px; height: 300px"></div>' });
    await page.evaluate(async () => {
      const is3x = host.version.startsWith("3");
      const [ClockBoard, EsriMap] = await load("custom/ClockBoard", is3x ? "esri/map" : "esri/views/MapView");
      const map = is3x ? new EsriMap("map") : new EsriMap({ container: "map" });
      window.board = new ClockBoard({ map, places: [{ name: "Kassel", longitude: 9.5, latitude: 51.3 }] });
    });
    await page.waitForFunction(() => window.board.get("clocks")[0].get("resolvedTimeZone") === "Europe/Berlin");
    assert.deepEqual(page.requests.filter(isForMarks), []);

    await page.setRequestInterception(true);
    page.on("request", (request) =>
      isDown && isForMarks(request.url()) ? request.respond({ status: 503 }) : request.continue(),
    );
    await page.evaluate(() => void window.board.set("showOnMap", true));
    await page.waitForFunction(() => /showOnMap.*did not load/.test(window.board.get("error")));
    isDown = false;
    await page.waitForFunction(() => (dispatchEvent(new Event("online")), !window.board.get("error")), {
      polling: 200,
    });
  });
});
