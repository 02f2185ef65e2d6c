import { openHost, openUrl, origin, plainDojo } from "../support/site.mjs";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("countdownUnit", () => {
  const TIME = "2024-09-02T10:00Z";
  const shows = (page, text) =>
    page.waitForFunction(
      (wanted) => {
        const root = document.querySelector("analog-clock")?.shadowRoot ?? document;
        return root.querySelector(".analogClockCountdown")?.textContent.replace(/\s/g, " ") === wanted;
      },
      {},
      text,
    );

  it("works in an embed address", async () => {
    const query = `?time=${TIME}&time-zone=UTC&until=2024-09-14&countdown-unit=days&lang=de`;
    const page = await openUrl(`${await origin()}/dist/element/embed.html${query}`);
    await shows(page, "noch 12 Tage");
    await page.close();
  });

  it("works in markup, and can be watched", async () => {
    const body = `<div data-dojo-type="custom/ClockWidget" time="${TIME}" timeZone="UTC" until="2024-09-14" countdownUnit="days"></div>`;
    const page = await openHost(plainDojo[0], { body });
    await page.evaluate(async () => {
      const [parser] = await load("dojo/parser", "custom/ClockWidget");
      [window.clock] = parser.instantiate([document.querySelector("[data-dojo-type]")]);
    });
    await shows(page, "12 days left");
    const heard = await page.evaluate(() => {
      const changes = [];
      window.clock.watch("countdownUnit", (name, ...values) => changes.push(values));
      window.clock.set("countdownUnit", "minutes");
      return changes;
    });
    assert.deepEqual(heard, [["days", "minutes"]]);
    await page.close();
  });

  it("counts the days of a card's own zone", async () => {
    const page = await openHost(plainDojo[0]);
    await page.evaluate(async (time) => {
      const [ClockBoard] = await load("custom/ClockBoard");
      const places = [{ name: "Kiritimati", timeZone: "Pacific/Kiritimati" }];
      const clockProps = { until: "2024-09-14", countdownUnit: "days" };
      new ClockBoard({ time, places, clockProps }).placeAt(document.body).startup();
    }, TIME);
    await shows(page, "11 days left");
    await page.close();
  });
});
