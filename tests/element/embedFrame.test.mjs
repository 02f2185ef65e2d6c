// The page to embed, inside a host of another origin.
import { screenshot } from "../support/apps.mjs";
import { autoDark, luminanceIn, preferScheme } from "../support/pixels.mjs";
import { openHtml, openUrl, origin } from "../support/site.mjs";

const { describe, it, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("the page to embed, in a frame,", () => {
  let page;
  afterEach(() => page?.close());

  async function openFrame(query, { scheme = "normal", attributes = "", prepare } = {}) {
    // The emulation of automatic dark mode does not reach another site's frame.
    const site = prepare === autoDark ? await origin() : (await origin()).replace("127.0.0.1", "localhost");
    const address = `${site}/dist/element/embed.html?${query}`;
    page = await openHtml(
      `<!doctype html><title>Host</title><body style="margin: 0; background: #246; color-scheme: ${scheme}">
        <iframe src="${address}" width="500" height="300" style="border: 0" ${attributes}></iframe>`,
      { prepare },
    );
    return (await page.$("iframe")).contentFrame();
  }

  const showing = (frame, text) =>
    frame.waitForFunction(
      (text) =>
        document.querySelector("analog-clock")?.shadowRoot.querySelector(".analogClockText").innerText.includes(text),
      { timeout: 20_000 },
      text,
    );
  const alertOf = (frame) => frame.$eval("[role=alert]", (node) => node.textContent);
  const system = (value) => (page) => preferScheme(page, value);

  for (const [clock, scheme, viewer, prepare] of [
    ["dark", "dark", "a light system"],
    ["auto", "dark", "a light system"],
    ["dark", "normal", "a light system"],
    ["auto", "normal", "a light system"],
    ["dark", "light", "a dark system", system("dark")],
    ["light", "normal", "a dark system", system("dark")],
    ["light", "normal", "automatic dark mode", autoDark],
  ]) {
    it(`is transparent with color-scheme=${clock} in a ${scheme} host, for a viewer with ${viewer}`, async () => {
      await showing(await openFrame(`label=Office&color-scheme=${clock}`, { scheme, prepare }), "Office");
      const [inside, outside] = await luminanceIn(
        page,
        [2, 600].map((x) => ({ x, y: 2, width: 4, height: 4 })),
      );
      await screenshot(page, `embed-${clock}-in-${scheme}`);
      assert.deepEqual(inside, outside);
    });
  }

  it("shows no message for a mailer's parameters and a stray end", async () => {
    const frame = await openFrame("label=Office&utm_source=mail&?");
    await showing(frame, "Office");
    assert.deepEqual([await alertOf(frame), page.problems], ["", []]);
    assert.notInclude(page.requests.join(), "embedWhole");
  });

  it("works in a sandbox without CORS, with borders and languages", async () => {
    const frame = await openFrame("location=-122.747,48.994&time=2024-01-15T12:00Z&lang=de&lable=x", {
      attributes: 'sandbox="allow-scripts"',
    });
    await showing(frame, "4:00");
    await frame.waitForFunction(() => /lable/.test(document.querySelector("[role=alert]").textContent));
    await frame.waitForFunction(
      () => document.querySelector("analog-clock").resolvedTimeZone === "America/Los_Angeles",
    );
    await screenshot(page, "embed-sandbox");
    assert.deepEqual(
      await frame.evaluate(() => [
        window.origin,
        document.title,
        [...document.querySelectorAll("analog-clock")].map((clock) => clock.error),
        performance.getEntriesByType("resource").some(({ name }) => name.includes("embedWhole")),
      ]),
      ["null", "Uhr", [""], true],
    );
  });

  it("says what it needs in a sandbox without scripts", async () => {
    await openFrame("", { attributes: "sandbox" });
    const [banner] = await luminanceIn(page, [{ x: 0, y: 280, width: 500, height: 18 }]);
    await screenshot(page, "embed-no-scripts");
    assert.isAbove(banner.greatest, 0.8);
    assert.isBelow(banner.least, 0.2);
  });

  it("says so while none of its scripts load, and starts when it is online again", async () => {
    let isDown = true;
    page = await openUrl(`${await origin()}/dist/element/embed.html?label=Office`, {
      async prepare(page) {
        await page.setRequestInterception(true);
        page.on("request", (request) =>
          isDown && request.url().includes(".js") ? request.respond({ status: 503 }) : request.continue(),
        );
      },
    });
    await page.waitForFunction(() => /did not load/.test(document.querySelector("[role=alert]").textContent));
    isDown = false;
    await page.evaluate(() => dispatchEvent(new Event("online")));
    await showing(page, "Office");
    assert.equal(await alertOf(page), "");
  });
});
