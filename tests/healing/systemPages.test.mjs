// Experience Builder loads the late code through SystemJS.
import { appIn, APPS, box, openApp } from "../builders/experienceBuilderApps.mjs";
import { leftToAll } from "../support/site.mjs";
import { fakeLongWaits } from "./visit.mjs";

const { describe, it, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const copy = APPS.copies.findLast(({ amd }) => amd);
const widgets = { map: null, clock: { uri: "widgets/map-clock/", bbox: box(0, 0, 300, 300), config: {} } };

const FAULTS = {
  "a 503": (request) => request.respond({ status: 503 }),
  "a sign-in page": (request) => request.respond({ contentType: "text/html", body: "<!doctype html>Please sign in." }),
  "a request that hangs": () => {},
};

describe("the clock in Experience Builder", () => {
  let page;
  afterEach(async () => {
    await page?.close();
    page = undefined;
  });

  for (const [kind, fault] of Object.entries(FAULTS)) {
    it(`recovers from ${kind} in place of the index of borders`, async (test) => {
      if (leftToAll || !copy) test.skip(leftToAll || APPS.missing);
      let isDown = true;
      let meetFault;
      const hasMetFault = new Promise((resolve) => (meetFault = resolve));
      page = await openApp(copy, { widgets });
      await page.waitForSelector("analog-clock", { timeout: 120_000 });
      await page.setRequestInterception(true);
      page.on("request", (request) => {
        if (!isDown || !request.url().includes("zoneLookup")) return request.continue();
        meetFault();
        return fault(request);
      });
      await page.evaluate(fakeLongWaits);
      await page.$eval("analog-clock", (clock) => void (clock.location = "-122.747,48.994"));
      await hasMetFault;
      const { waitFor } = appIn(page);
      await waitFor(() => /did not load/.test(document.querySelector("analog-clock")?.error) || window.skip(2000));
      isDown = false;
      await waitFor(
        () => document.querySelector("analog-clock").resolvedTimeZone === "America/Los_Angeles" || window.skip(1000),
      );
      assert.equal(await page.$eval("analog-clock", (clock) => clock.error), "");
    });
  }
});
