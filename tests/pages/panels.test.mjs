import { axeViolations, openHostPage } from "../support/hostPage.mjs";

const { describe, it, before, after } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("the host page's panels", () => {
  let page;
  before(async () => {
    page = await openHostPage();
  });
  after(() => page?.close());

  const boardHas = (count) =>
    page.waitForFunction((count) => window.demo.board?.get("clocks").length === count, {}, count);

  it("load nothing until they are opened", () => {
    assert.deepEqual(
      page.requests.filter((url) => /ClockBoard|ClockSettings|AreaQuery/.test(url)),
      [],
    );
  });

  it("move the clock, the shade and the board with the scrubber", async () => {
    await page.click("#boardButton");
    await boardHas(6);
    await page.waitForFunction(
      () => Math.abs(window.demo.clock.get("location")[0] - 12.5) < 0.5 && window.demo.map.width < 1000,
    );
    const times = await page.evaluate(() => {
      const { scrubber, clock, dayNight, board } = window.demo;
      scrubber.set("time", "2024-01-15T12:00Z");
      return [clock, dayNight, ...board.get("clocks")].map((widget) => widget.get("time").toISOString());
    });
    assert.deepEqual([...new Set(times)], ["2024-01-15T12:00:00.000Z"]);
    assert.deepEqual(await axeViolations(page), []);
  });

  it("take a chosen file, and a dropped one while another panel is open", async () => {
    await (await page.$("#placesFile")).uploadFile("tests/fixtures/places.csv");
    await boardHas(4);
    await page.click("#settingsButton");
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["name;tz\nOslo;Europe/Oslo"], "places.csv"));
      document
        .getElementById("map")
        .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    });
    await boardHas(1);
    assert.include(await page.$eval("#boardPanel", (node) => node.innerText), "Oslo");
  });

  it("edit the map's clock with the settings form", async () => {
    await page.evaluate(async () => {
      await window.demo.openPanel("settings");
      window.demo.settings.set("value", { ...window.demo.settings.get("value"), label: "Here" });
    });
    assert.include(await page.$eval("#clock", (node) => node.textContent), "Here");
    await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
    assert.deepEqual(await axeViolations(page), []);
  });

  it("fit a phone and raise no error", async () => {
    await page.setViewport({ width: 360, height: 740 });
    for (const name of await page.$$eval("#panels button", (buttons) =>
      buttons.map(({ id }) => id.replace("Button", "")),
    )) {
      await page.evaluate(async (name) => void (await window.demo.openPanel(name)), name);
      const overflow = await page.evaluate(() =>
        [document.documentElement, document.getElementById("drawer")].map(
          (node) => node.scrollWidth - node.clientWidth,
        ),
      );
      assert.deepEqual(overflow, [0, 0], name);
    }
    assert.deepEqual(page.problems, []);
  });
});
