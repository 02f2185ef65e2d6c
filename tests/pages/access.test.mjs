import { axeViolations, openHostPage } from "../support/hostPage.mjs";
import { openHost, plainDojo } from "../support/site.mjs";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("access", () => {
  for (const value of ["light", "dark"]) {
    it(`axe-core finds nothing on the ${value} host page, in English or in Arabic`, async () => {
      const page = await openHostPage({
        prepare: (page) => page.emulateMediaFeatures([{ name: "prefers-color-scheme", value }]),
      });
      await page.click(".timeScrubberTrack");
      assert.deepEqual(await axeViolations(page), []);
      await page.select("#language", "ar-EG");
      await page.waitForFunction(() =>
        [window.demo.clock.noteNode, window.demo.dayNight.domNode].every((node) =>
          /\p{sc=Arabic}/u.test(node.textContent),
        ),
      );
      assert.deepEqual(await axeViolations(page), []);
      await page.close();
    });
  }

  async function colours(emulate) {
    const page = await openHost(plainDojo[0], { body: '<div id="clock" style="--clock-face: white"></div>' });
    await (await page.createCDPSession()).send("Emulation.setEmulatedMedia", emulate);
    const result = await page.evaluate(async () => {
      const [ClockWidget] = await load("custom/ClockWidget");
      const clock = new ClockWidget({ colorScheme: "dark" }).placeAt("clock");
      const style = (selector) => getComputedStyle(clock.domNode.querySelector(selector));
      return {
        face: style(".analogClockDial").backgroundColor,
        hand: style(".analogClockHand").fill,
        print: style(".analogClockText").printColorAdjust,
      };
    });
    await page.close();
    return result;
  }

  it("forced colours win over the scheme and over the app's colours", async () => {
    const { face, hand } = await colours({
      features: [
        { name: "forced-colors", value: "active" },
        { name: "prefers-color-scheme", value: "dark" },
      ],
    });
    assert.deepEqual([face, hand], ["rgb(0, 0, 0)", "rgb(255, 255, 255)"]);
  });

  it("a dark plate is printed with its light text", async () => {
    assert.equal((await colours({ media: "print" })).print, "exact");
  });
});
