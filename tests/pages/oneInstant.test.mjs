// A seeded random walk over the host page's controls. After each step, all that is on the screen shows one instant.
import { openHostPage } from "../support/hostPage.mjs";
import { seeded } from "../support/random.mjs";
import { mapHosts } from "../support/site.mjs";

const { describe, it, before, after } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const STEP_COUNT = 45;

/** In the page: what disagrees with the clock. */
function disagreements() {
  const { clock, dayNight, timeZones, scrubber, board } = window.demo;
  const live = clock.get("live");
  const apart = (widget) => Math.abs(widget.get("time") - clock.get("time")) > (live ? 11_000 : 0);
  const widgets = { dayNight, timeZones, scrubber, ...board.get("clocks") };
  const found = Object.keys(widgets).filter((name) => apart(widgets[name]));
  const plain = (text) => text.replace(/\s/g, " ");
  const time = plain(clock.digitalNode.textContent);
  if (plain(scrubber.timeBox.textbox.value) !== time) found.push("the time box");
  for (const card of board.get("clocks")) {
    if (card.get("live") !== live) found.push(`whether ${card.label} is live`);
    const isHere = card.resolvedTimeZone === clock.resolvedTimeZone && card.domNode.offsetWidth;
    if (isHere && plain(card.digitalNode.textContent) !== time) found.push(`the text of ${card.label}`);
  }
  // No zone that the walk passes is a quarter of an hour off another.
  const minutes = (text) => /:(\d\d)/.exec(text)?.[1] % 15;
  if (timeZones.visible && minutes(window.lastLabel) !== minutes(time)) found.push(`the label ${window.lastLabel}`);
  if ((document.body.innerText.match(/not live/gi)?.length ?? 0) !== (live ? 0 : 1)) found.push("the notes");
  return found;
}

function noteLabels() {
  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
    if (/\d:\d\d/.test(text)) window.lastLabel = text;
    return fillText.call(this, text, ...rest);
  };
}

for (const { version } of mapHosts) {
  describe(`the host page's controls on ArcGIS ${version}`, () => {
    const { below, pick } = seeded(7);
    let page;
    const waitFor = (probe, ...args) => page.waitForFunction(probe, { polling: 50 }, ...args);
    /** Panels differ in width. The page centres its map again in the next frame, before a user could press anything. */
    const openPanel = (name) =>
      page.evaluate(async (name) => {
        await window.demo.openPanel(name);
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      }, name);
    const clockHas = (name) => page.evaluate((name) => window.demo.clock.get(name), name);

    async function typeIn(selector, text) {
      await page.$eval(selector, (box) => {
        box.focus();
        box.select();
      });
      await page.keyboard.type(text);
      await page.keyboard.press("Enter");
      await page.$eval(selector, (box) => box.blur());
    }

    async function clickAt(selector, across, down) {
      const { x, y, width, height } = await (await page.$(selector)).boundingBox();
      await page.mouse.click(x + across * width, y + down * height);
    }

    async function pressCard(index) {
      await openPanel("board");
      await page.$$eval(".clockBoardCard", (cards, index) => cards[index].click(), index);
      await waitFor((index) => {
        const { clock, board, map } = window.demo;
        const card = board.get("clocks")[index];
        return `${clock.location}` === `${card.location}` && map.stationary !== false;
      }, index);
    }

    async function pickEarthquake() {
      await openPanel("earthquakes");
      await page.$$eval(".areaQuery tbody button", (rows, index) => rows[index].click(), below(5));
      assert.isFalse(await clockHas("live"));
    }

    const STEPS = {
      "type a date": () => typeIn(".timeScrubberDate input", `${1 + below(12)}/${1 + below(28)}/${2021 + below(4)}`),
      "type a time": () => typeIn(".timeScrubberTime input", `${below(24)}:${10 + below(50)}`),
      slide: () => clickAt(".timeScrubberTrack", below(100) / 100, 0.5),
      "press Now": async () => {
        await page.click(".timeScrubberNow");
        assert.isTrue(await clockHas("live"));
      },
      "tap the dial": () => clickAt("#clock .analogClockDial", ...pick([[0.95, 0.5], [0.5, 0.05], [0.3, 0.7]])), // prettier-ignore
      "stop the clock, and press its Now": async () => {
        await page.focus("#clock");
        await page.keyboard.press("PageUp");
        // The clock's notes come and go, which moves the button between aiming at it and clicking.
        await page.$eval(".analogClockNow", (button) => button.click());
        assert.isTrue(await clockHas("live"));
      },
      "give the map a time": () =>
        page.evaluate((epochMs) => void window.demo.setMapTime(new Date(epochMs)), 1.7e12 + below(1e6) * 60_000),
      "pick an earthquake": pickEarthquake,
      "press a card": () => pressCard(below(6)),
      "choose what to follow": () => page.select("#follow", pick(["center", "click", "none"])),
      "set a time in the form": async () => {
        await openPanel("settings");
        await page.evaluate(
          (time) => void window.demo.settings.set("value", { ...window.demo.settings.get("value"), time }),
          `2024-07-04 0${below(10)}:${10 + below(50)}`,
        );
      },
      "switch the zones": () => page.click("#timeZones"),
    };

    async function assertAgreed(after) {
      // The labels are painted in a later frame, and a live minute can end meanwhile.
      await waitFor(`!(${disagreements})().length`).catch(async () =>
        assert.fail(`${await page.evaluate(disagreements)} after ${after}`),
      );
    }

    before(async () => {
      page = await openHostPage({ api: version, prepare: (tab) => tab.evaluateOnNewDocument(noteLabels) });
      await openPanel("earthquakes");
      await page.evaluate(async () => {
        await window.demo.areaQuery.query({ xmin: 120, ymin: 22, xmax: 123, ymax: 26 });
      });
      await openPanel("board");
      await waitFor(() => window.demo.board.get("clocks").length === 6 && window.lastLabel);
    });
    after(() => page?.close());

    it("take the clock from an earthquake to a card, and let it follow the map again", async () => {
      await pickEarthquake();
      await pressCard(2);
      assert.deepEqual([await clockHas("follow"), await clockHas("live")], ["center", false]);
      await waitFor(() => window.demo.clock.resolvedTimeZone === "Europe/Zurich");
      await STEPS.slide();
      await STEPS["press Now"]();
      await assertAgreed("Now");
    });

    it("never make two widgets disagree", async (test) => {
      test.timeout = 600_000;
      const taken = [];
      for (let count = 0; count < STEP_COUNT; count++) {
        // Each step comes at least once.
        taken.push(Object.keys(STEPS)[count] ?? pick(Object.keys(STEPS)));
        await STEPS[taken.at(-1)]();
        await assertAgreed(taken.slice(-4).join("; "));
      }
      assert.deepEqual(page.problems, []);
    });
  });
}
