import { cpSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { appWithPackage, NAME } from "../fixtures/package/install.mjs";
import { assertShowsTokyo } from "../fixtures/package/shownClock.mjs";
import { folders, leftToAll, openUrl, origin } from "../support/site.mjs";
import { sourceMapOf } from "../support/sourceMaps.mjs";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const SOURCES = {
  "an npm pack tarball": {},
  "a local git URL": {
    installArguments: () => [`git+${pathToFileURL(".").href.replace(/\/$/, "")}`, "--prefer-offline"],
    skipped:
      leftToAll || (!process.env.CI && "it installs every dev dependency from the registry, so it runs only with CI=1"),
  },
};

for (const [source, { installArguments, skipped }] of Object.entries(SOURCES)) {
  describe(`the package, installed from ${source}`, () => {
    if (skipped) return void it("shows the clock on a ten-line page", (test) => test.skip(skipped));
    const app = appWithPackage(installArguments);
    const read = (file) => readFileSync(path.join(app.packageFolder, file), "utf8");

    it("shows the clock on a ten-line page", async () => {
      cpSync("tests/fixtures/package/index.html", path.join(app.folder, "index.html"));
      folders["/installed"] = app.folder;
      const page = await openUrl(`${await origin()}/installed/index.html`);
      await assertShowsTokyo(page).finally(() => page.close());
    });

    it("installs nothing but itself", () => {
      assert.deepEqual(
        readdirSync(path.join(app.folder, "node_modules")).filter((name) => !name.startsWith(".")),
        [NAME],
      );
      const stray = app.files.filter(
        (file) => !/^(dist\/|docs\/|(dojoConfig\.js|package\.json|README\.md|CHANGELOG\.md|LICENSE)$)/.test(file),
      );
      assert.deepEqual(stray, []);
      assert.includeMembers(app.files, ["LICENSE", "dist/custom/LICENSE", "dist/element/index.d.ts"]);
    });

    it("is under 18 MB when packed", () => {
      assert.isBelow(
        app.files.reduce((bytes, file) => bytes + gzipSync(readFileSync(path.join(app.packageFolder, file))).length, 0),
        18e6,
      );
    });

    const sourceMaps = (folder = "") =>
      app.files
        .filter((file) => file.startsWith(folder) && file.endsWith(".js.map"))
        .map((file) => JSON.parse(read(file)))
        .flatMap((whole) => whole.sections?.map(({ map }) => map) ?? whole);
    const bundledPackages = (folder) =>
      sourceMaps(folder)
        .flatMap((map) => map.sources)
        .flatMap((file) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []);

    it("holds nothing of Esri's or Dojo's", () => {
      assert.isNotEmpty(bundledPackages());
      assert.deepEqual(
        bundledPackages().filter((name) => /^(@?(arcgis|esri)|dojo|dijit)/.test(name)),
        [],
      );
      assert.deepEqual(
        app.files.filter((file) => /copyright[^\n]{0,40}esri/i.test(read(file))),
        [],
      );
    });

    it("has source maps that carry their sources", () => {
      // These are not compiled, so they are their own sources.
      const plain = /\/(custom\/(ClockWidget|chunks\/clock)|build|.*\.profile)\.js$/;
      const scripts = app.files.filter(
        (file) =>
          /^dist\/.*\.js$/.test(file) && !/\/(nls|borders|towns|late\/[a-z-]+)\//.test(file) && !plain.test(file),
      );
      for (const file of scripts) assert.isTrue(app.files.includes(sourceMapOf(file, read(file))), file);
      for (const { sources, sourcesContent } of sourceMaps()) {
        sources.forEach((file, index) => assert.isString(sourcesContent[index], file));
      }
      assert.match(
        sourceMaps()
          .flatMap((map) => map.sourcesContent)
          .join(),
        /_setTimeAttr/,
      );
    });

    it("names no folder of the machine that built it", () => {
      const sources = sourceMaps().flatMap((map) => map.sources);
      assert.deepEqual(
        sources.filter((file) => !/^(\.\.\/)+(custom|templates|nls|node_modules|\.build\/generated)\//.test(file)),
        [],
      );
      assert.deepEqual(
        app.files.filter((file) =>
          [".build", "custom", "node_modules"].some((folder) => read(file).includes(path.resolve(folder))),
        ),
        [],
      );
    });

    it("has the notices of what it bundles, and of the Unicode CLDR", () => {
      for (const folder of ["dist/custom/", "dist/element/"]) {
        const notices = read(`${folder}THIRD-PARTY-NOTICES.txt`);
        for (const name of bundledPackages(folder)) {
          const { dependencies = {} } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8"));
          const names = [name, ...Object.keys(dependencies)].filter((each) => !each.startsWith("@types/"));
          for (const each of names) assert.include(notices, `\n${each} `);
        }
      }
      for (const name of ["@photostructure/tz-lookup", "cldr-core"]) {
        const licence = readFileSync(`node_modules/${name}/LICENSE`, "utf8").trim();
        assert.include(read("dist/custom/THIRD-PARTY-NOTICES.txt"), licence);
      }
    });
  });
}
