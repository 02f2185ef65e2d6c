import { axeViolations, openHostPage, started } from "../support/hostPage.mjs";

const { describe, it, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("the host page's panel of world clocks", () => {
  let page;
  afterEach(() => page?.close());

  async function openPanel() {
    await page.evaluate(async () => void (await window.demo.openPanel("board")));
    await page.waitForSelector(".clockBoardCard .analogClockDigital:not(:empty)");
  }

  async function open(width, height) {
    page = await openHostPage({ prepare: (page) => page.setViewport({ width, height }) });
    await openPanel();
  }

  /** Where the first match of each selector lies, and whether all of it is in the drawer's view. */
  const boxesOf = (...selectors) =>
    page.evaluate((selectors) => {
      const view = document.getElementById("drawer").getBoundingClientRect();
      return selectors.map((selector) => {
        const { top, bottom } = document.querySelector(selector).getBoundingClientRect();
        return { top, bottom, isInView: top >= view.top && bottom <= view.bottom };
      });
    }, selectors);

  for (const [width, height] of [
    [1280, 800],
    [360, 640],
  ])
    it(`shows the chooser with a time, and then with its refusal above the cards, at ${width} by ${height}`, async () => {
      await open(width, height);
      for (const box of await boxesOf("#placesFile", ".clockBoardCard .analogClockDigital"))
        assert.isTrue(box.isInView);

      await page.evaluate(async () => {
        const drawer = document.getElementById("drawer");
        drawer.scrollTop = drawer.scrollHeight;
        await window.demo.loadPlaces(new File(["%PDF-1.7"], "offices.pdf"));
      });
      await page.waitForSelector(".clockBoardError::-p-text(offices.pdf)");
      const [chooser, refusal, card] = await boxesOf("#placesFile", ".clockBoardError", ".clockBoardCard");
      assert.deepEqual([chooser.isInView, refusal.isInView], [true, true]);
      assert.approximately(refusal.top, chooser.bottom, 30);
      assert.isAtMost(refusal.bottom, card.top);
      // On a phone, the page's heading is in the closed menu.
      assert.isEmpty((await axeViolations(page)).filter((found) => !found.startsWith("page-has-heading-one")));
    });

  it("has controls for the order and for marks on the map, whose choices a reload keeps", async () => {
    const state = () =>
      page.evaluate(() => [
        window.demo.board.get("sort"),
        document.getElementById("boardSort").value,
        window.demo.board.get("showOnMap"),
        document.getElementById("boardOnMap").checked,
      ]);
    await open(1280, 800);
    assert.deepEqual(await state(), ["list", "list", false, false]);
    await page.select("#boardSort", "offset");
    await page.click("#boardOnMap");
    assert.deepEqual(await state(), ["offset", "offset", true, true]);
    await page.reload();
    await started(page);
    await openPanel();
    assert.deepEqual(await state(), ["offset", "offset", true, true]);
  });
});
