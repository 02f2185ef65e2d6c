// How a board's loader waits for towns. The test answers for the towns, and so decides what comes first.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { pathToFileURL } from "node:url";
import FakeTimers from "@sinonjs/fake-timers";
import { build } from "esbuild";

const { describe, it, before, after, beforeEach, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

/** By the end of a module's path. Here a row with `waits` needs its town, and any file holds JSON. */
const STAND_INS = {
  require: "export default {};",
  "/LoadProgress": "export class LoadProgress { update() {} remove() {} }",
  "/withTowns": "export const withTowns = (list) => globalThis.askForTowns(list);",
  "/placeJson": `
    export const readPlaceList = (rows) =>
      ({ places: rows.filter((row) => !row.waits), faults: [], townRows: rows.filter((row) => row.waits) });
    export const parsePlaceList = (text) => readPlaceList(JSON.parse(text));`,
};

const standIns = {
  name: "stand-ins",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path, kind }) => {
      const name = Object.keys(STAND_INS).find((end) => path.endsWith(end));
      if (name) return { path: name, namespace: "stand-in" };
      // Nothing that loads late is needed here.
      return kind === "dynamic-import" ? { path, external: true } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({ contents: STAND_INS[path] }));
  },
};

const OSLO = { name: "Oslo", timeZone: "Europe/Oslo" };
const AUSTIN = { name: "Austin", waits: true };

describe("a list with towns", () => {
  let ListLoader, Parts, Outage, folder, host, loader, questions, time;

  before(async () => {
    folder = mkdtempSync(`${tmpdir()}/loader-`);
    const contents = ["board/ListLoader", "board/placeList", "base/Parts"]
      .map((path) => `export * from "./custom/${path}";`)
      .join("");
    const outfile = `${folder}/loader.mjs`;
    await build({ stdin: { contents, resolveDir: "." }, bundle: true, format: "esm", outfile, plugins: [standIns] });
    ({ ListLoader, Parts, Outage } = await import(pathToFileURL(outfile)));
  });
  after(() => rmSync(folder, { recursive: true }));

  beforeEach(() => {
    questions = [];
    globalThis.askForTowns = ({ places, townRows }) =>
      new Promise((resolve, reject) =>
        questions.push({ answer: () => resolve({ places: [...places, ...townRows], faults: [] }), reject }),
      );
    host = {
      shown: [],
      ownerDocument: { baseURI: "http://127.0.0.1/" },
      _parts: new Parts(),
      _set: (name, value) => (host[name] = value),
      _report: (topic, problem) => (host.problem = problem),
      _refuseList: (problem) => (host.problem = problem),
      _showList({ places, remark }) {
        host.shown.push(`${places.map(({ name }) => name)}`);
        host.problem = remark;
        return true;
      },
    };
    loader = new ListLoader(host);
  });
  afterEach(() => {
    host._parts.destroy();
    time?.uninstall();
    time = undefined;
    delete globalThis.askForTowns;
  });

  const settle = () => new Promise(setImmediate);
  const failTowns = async (index) => {
    // Intern must have set the test's time-out with a real timer.
    await settle();
    time ??= FakeTimers.install({ toFake: ["setTimeout", "clearTimeout"], shouldClearNativeTimers: true });
    questions[index].reject(new Outage("cannotLoad"));
    await settle();
  };
  const answer = (index) => (questions[index].answer(), settle());

  it("shows its other places at once if it was given in code, and all of them later", async () => {
    loader.read([OSLO, AUSTIN]);
    assert.deepEqual(host.shown, ["Oslo"]);
    await answer(0);
    assert.deepEqual(host.shown, ["Oslo", "Oslo,Austin"]);
  });

  it("leaves the old cards until its towns have come, also when `url` is emptied", async () => {
    loader.read([AUSTIN]);
    loader.forgetUrl();
    assert.isEmpty(host.shown);
    await answer(0);
    assert.deepEqual(host.shown, ["Austin"]);
  });

  it("gives way to a newer list", async () => {
    loader.read([AUSTIN]);
    loader.read([OSLO]);
    await answer(0);
    assert.deepEqual(host.shown, ["Oslo"]);
  });

  it("keeps its other places during an outage, tells of that, and heals", async () => {
    loader.read([OSLO, AUSTIN]);
    await failTowns(0);
    assert.deepEqual([host.shown, host.problem.key], [["Oslo"], "cannotLoad"]);
    time.tick(2000);
    await answer(1);
    assert.deepEqual([host.shown, host.problem], [["Oslo", "Oslo,Austin"], undefined]);
  });

  it("heals also if it has nothing but towns", async () => {
    loader.read([AUSTIN]);
    await failTowns(0);
    assert.deepEqual([host.shown, host.problem.key], [[], "cannotLoad"]);
    time.tick(2000);
    await answer(1);
    assert.deepEqual(host.shown, ["Austin"]);
  });

  it("shows only once, with its towns, if it is in a file", async () => {
    const loading = loader.load(new Blob([JSON.stringify([OSLO, AUSTIN])]));
    while (!questions.length) await settle();
    assert.isEmpty(host.shown);
    await answer(0);
    assert.isTrue(await loading);
    assert.deepEqual(host.shown, ["Oslo,Austin"]);
  });
});
