// Builds a small app with the profile that the docs print, and opens the release.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { transformSync } from "esbuild";
import { readBundle } from "../../build/bundles.mjs";
import { reply } from "../../demo/server/serve.mjs";
import { assertShowsTokyo, INSTANT } from "../fixtures/package/shownClock.mjs";
import { dist, folders, openHtml, routes } from "../support/site.mjs";
import { snippetsOf } from "../support/snippets.mjs";

const { describe, it, before, after } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const DOJO_UTIL = "tests/tools/node_modules/dojo-util";
const snippets = snippetsOf("docs/dojo-build.md");
const [PROFILE, WITH_CHUNKS] = snippets.filter(({ language }) => language === "js").map(({ code }) => code);
const COMMAND = snippets
  .find(({ language }) => language === "sh")
  .code.trim()
  .split(" ");
const IN_TOKYO = { time: INSTANT, timeZone: "Asia/Tokyo", showDate: true };
const LAZY = { id: "clock", time: INSTANT, location: [139.69, 35.69], showSun: true, editable: true };

describe("an app's own Dojo build", () => {
  if (!existsSync(DOJO_UTIL)) {
    return void it("has the clock in a layer", (test) =>
      test.skip("dojo-util is a heavy install: run npm ci in tests/tools"));
  }
  let root;
  const logs = [];

  async function build(name, profile) {
    writeFileSync(`${root}/app.profile.js`, profile);
    const args = [...COMMAND.slice(1), "--releaseDir", name];
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd: root }).catch((error) =>
      assert.fail(`${error.message}\n${error.stdout.slice(-2000)}`),
    );
    logs.push(stdout + stderr);
    folders[`/${name}`] = `${root}/${name}`;
  }

  before(async () => {
    root = mkdtempSync(path.join(tmpdir(), "clock-dojo-build-"));
    for (const name of ["dojo", "dijit"]) cpSync(`node_modules/${name}`, `${root}/${name}`, { recursive: true });
    for (const name of ["build", "buildscripts"])
      cpSync(`${DOJO_UTIL}/${name}`, `${root}/util/${name}`, { recursive: true });
    cpSync(`${dist}/custom`, `${root}/custom`, { recursive: true });
    mkdirSync(`${root}/app`);
    cpSync("tests/fixtures/dojoBuild/main.js", `${root}/app/main.js`);
    await build("release", PROFILE);
    await build("whole", PROFILE + WITH_CHUNKS);
  });
  after(() => rmSync(root, { recursive: true, force: true }));

  async function open(release, locale, props) {
    const page = await openHtml(
      `<!doctype html><meta charset="utf-8"><body>
      <script src="/${release}/dojo/dojo.js" data-dojo-config="async: true, locale: '${locale}'"></script>`,
      {
        prepare: (page) => page.emulateTimezone("UTC"),
      },
    );
    await page.evaluate(
      (props) => new Promise((resolve) => require(["app/main"], (addClock) => resolve(addClock(props)))),
      props,
    );
    return page;
  }
  const fromPackage = (page) =>
    page.requests.map((url) => new URL(url).pathname).filter((file) => file.includes("/custom/"));
  const shows = (page, text) =>
    page
      .waitForFunction(
        (text) => document.body.textContent.replace(/\s/g, " ").includes(text),
        { timeout: 5000, polling: 50 },
        text,
      )
      .catch(async () =>
        assert.fail(`no "${text}" in ${await page.evaluate(() => document.body.innerText)} ${page.problems}`),
      );
  /** The longest run of plain words in a bundle's phrase for a zone that is ahead. */
  function ahead(locale) {
    const bundle = readBundle(`nls/${locale === "en" ? "" : `${locale}/`}ClockWidget.js`);
    return (bundle.root ?? bundle).ahead
      .split(/\$?\{\w+\}/)
      .sort((a, b) => b.length - a.length)[0]
      .replace(/\s/g, " ")
      .trim();
  }

  it("logs no error, and no warning about the package", () => {
    for (const log of logs) {
      assert.match(log, /errors: 0\b/, log);
      assert.deepEqual(
        log.split("\n").filter((line) => /^(warn|error)\(/.test(line) && /\bcustom\b/.test(line)),
        [],
      );
    }
  });

  it("releases every module of the package", () => {
    const modules = (folder) =>
      readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.profile)\.js$/.test(file));
    assert.includeMembers(modules(`${root}/release/custom`), modules(`${dist}/custom`));
  });

  for (const [locale, month] of [
    ["de", "Jan"],
    ["ja", "1月"],
  ]) {
    it(`shows a clock in ${locale} from the layer alone`, async () => {
      const page = await open("release", locale, { id: "clock", ...IN_TOKYO });
      await assertShowsTokyo(page);
      await shows(page, month);
      await shows(page, ahead(locale));
      assert.deepEqual(fromPackage(page), []);
      await page.close();
    });
  }

  for (const [locale, lang] of [
    ["de", "en"],
    ["de", "fr"],
    ["de", "ja"],
    ["en-us", "de"],
    ["fr", ""],
  ]) {
    it(`speaks ${lang || locale} in an app whose locale is ${locale}`, async () => {
      const page = await open("release", locale, { id: "clock", ...IN_TOKYO, lang });
      await shows(page, ahead(lang || locale));
      await assertShowsTokyo(page);
      await page.close();
    });
  }

  async function lazyRequests(release) {
    const page = await open(release, "de", LAZY);
    await assertShowsTokyo(page);
    await page.waitForSelector(".analogClock[role=slider]");
    await page.waitForFunction(() => /6:5\d/.test(document.querySelector(".analogClockSun").textContent), {
      polling: 50,
    });
    await page.close();
    return fromPackage(page);
  }

  it("loads the lazy parts from the release folder", async () => {
    const requests = await lazyRequests("release");
    assert.match(requests.join(), /\/release\/custom\/late\/zoneLookup-\w+\.js/);
    assert.notInclude(requests.join(), "/chunks/clock-");
  });

  it("leaves the border tiles out of the layer, and finds them in the release folder", async () => {
    const page = await open("whole", "en", { id: "clock", location: [-122.747, 48.994] });
    await page.waitForFunction(
      () => {
        const clock = require("dijit/registry").byId("clock");
        return clock.get("resolvedTimeZone") === "America/Los_Angeles" && !clock.noteNode.textContent;
      },
      { polling: 50 },
    );
    await page.close();
    assert.match(
      fromPackage(page).join(),
      /^\/whole\/custom\/late\/zoneLookup-\w+\.js,\/whole\/custom\/borders\/[\w-]+\.js$/,
    );
  });

  it("still works when the layer is minified afterwards", async () => {
    const { code } = transformSync(readFileSync(`${root}/release/app/main.js`, "utf8"), { minify: true });
    folders["/minified"] = `${root}/release`;
    routes["/minified/app/main.js"] = reply("text/javascript", code);
    assert.notInclude(await lazyRequests("minified"), "/minified/custom/ClockWidget.js");
  });

  it("needs only the border index once the shared code is in the layer", async () => {
    assert.match((await lazyRequests("whole")).join(), /^\/whole\/custom\/late\/zoneLookup-\w+\.js$/);
    assert.include(readFileSync(`${root}/whole/app/main.js`, "utf8"), "custom/chunks/companion");
  });
});
