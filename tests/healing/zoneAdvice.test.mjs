// The names of towns, which load late to improve the message about a refused zone.
import { readFileSync } from "node:fs";
import { readGenerated } from "../../build/generated.mjs";
import { reply, serve } from "../../demo/server/serve.mjs";
import { dist, folders, hostHtml, openUrl, plainDojo } from "../support/site.mjs";

const { describe, it, before, after, beforeEach, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const placesFile = await readGenerated("placeZonesFile");

const EXAMPLES = "“Durban” does not work as timeZone. Examples of valid values: America/Chicago · UTC+2";
const OFFER = "“Durban” does not work as timeZone. Try: Africa/Johannesburg";

/** Each page has `make(timeZone)`, which gives a clock with `set`, `error` and `end`. */
const HOSTS = {
  dijit: {
    file: `/custom/borders/${placesFile}`,
    html: hostHtml(plainDojo[0], {
      body: `<script>
        require.on("error", (error) => reportError(error));
        require(["custom/ClockWidget"], (Clock) => (window.make = (timeZone) => {
          const clock = new Clock({ timeZone }).placeAt(document.body);
          return { set: (zone) => clock.set("timeZone", zone), error: () => clock.get("error"), end: () => clock.destroy() };
        }));
      </script>`,
    }),
  },
  element: {
    file: `/element/borders/${placesFile}`,
    html: `<!doctype html><meta charset="utf-8"><body><script type="module">
      import "/dist/element/analog-clock.js";
      window.make = (timeZone) => {
        const clock = document.body.appendChild(Object.assign(document.createElement("analog-clock"), { timeZone }));
        return { set: (zone) => (clock.timeZone = zone), error: () => clock.error, end: () => clock.remove() };
      };
    </script>`,
  },
};

for (const [name, { file, html }] of Object.entries(HOSTS)) {
  describe(`the towns for a zone that the ${name} refuses`, () => {
    const routes = { "/page.html": reply("text/html", html) };
    let server, page;
    const requests = () => page.requests.filter((url) => url.includes(placesFile));
    const offered = () => page.waitForFunction((offer) => window.clock.error() === offer, { polling: 20 }, OFFER);

    before(async () => void (server = await serve({ folders, routes })));
    after(() => server.close());
    beforeEach(async () => {
      routes[`/dist${file}`] = reply("text/javascript", readFileSync(dist + file));
      page = await openUrl(`${server.origin}/page.html`);
      await page.waitForFunction(() => window.make, { polling: 20 });
    });
    afterEach(() => page.close());

    it("load only for what looks like the name of a place", async () => {
      await page.evaluate(() => ["Europe/Paris", "Tokyo", "CST", "UTC+15", "<b>", 5].forEach(window.make));
      await page.waitForNetworkIdle();
      assert.deepEqual(requests(), []);
      assert.equal(await page.evaluate(() => (window.clock = window.make("Durban")).error()), EXAMPLES);
      await offered();
      assert.include(await page.evaluate(() => window.make("Pensacola").error()), "Try: America/Chicago");
      assert.lengthOf(requests(), 1);
    });

    it("say nothing of a zone that has been replaced", async () => {
      await page.evaluate(() => {
        window.others = ["Europe/Paris", "UTC+15"].map((zone) => {
          const clock = window.make("Pensacola");
          clock.set(zone);
          return clock;
        });
        window.make("Pensacola").end();
        window.clock = window.make("Durban");
      });
      await offered();
      const errors = await page.evaluate(() => window.others.map((clock) => clock.error()));
      assert.deepEqual(errors, ["", EXAMPLES.replace("Durban", "UTC+15")]);
      assert.deepEqual(page.problems, []);
    });

    it("leave the refusal as it is if they fail, and come after the outage", async () => {
      const sound = routes[`/dist${file}`];
      routes[`/dist${file}`] = (request, response) => response.writeHead(503).end();
      await page.evaluate(() => void (window.clock = window.make("Durban")));
      await page.waitForNetworkIdle();
      assert.equal(await page.evaluate(() => window.clock.error()), EXAMPLES);
      routes[`/dist${file}`] = sound;
      await offered();
      assert.deepEqual(
        page.problems.filter((problem) => !/^503 /.test(problem)),
        [],
      );
    });
  });
}
