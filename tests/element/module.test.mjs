import { readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { dist, openHtml } from "../support/site.mjs";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("the module of <analog-clock>", () => {
  async function filesLoadedIn(lang, note) {
    const page = await openHtml(`<!doctype html><html lang="${lang}">
      <script type="module" src="/dist/element/analog-clock.js"></script><analog-clock time="0"></analog-clock>`);
    await page.waitForFunction(
      (note) => document.querySelector("analog-clock").shadowRoot?.textContent.includes(note),
      {},
      note,
    );
    assert.deepEqual(page.problems, []);
    await page.close();
    return page.requests.flatMap((url) => /\/dist\/([^?]*)/.exec(url)?.[1] ?? []);
  }

  it("has a first load of at most 5 requests and 70,000 bytes gzipped, without Dojo", async () => {
    const files = await filesLoadedIn("en", "Not live");
    assert.isAtMost(
      files.reduce((sum, file) => sum + gzipSync(readFileSync(`${dist}/${file}`)).length, 0),
      70_000,
    );
    assert.isAtMost(files.length, 5);
  });

  it("loads the page's language and no other", async () => {
    const files = await filesLoadedIn("de-CH", "Nicht live");
    assert.deepEqual(
      files.filter((file) => file.includes("/nls/")),
      ["element/nls/de.js"],
    );
  });

  it("can be imported on a server", async () => {
    const { AnalogClock } = await import(pathToFileURL(path.resolve(dist, "element/analog-clock.js")));
    assert.include(AnalogClock.observedAttributes, "time-zone");
  });
});
