// The embed page, when its own scripts fail.
import { reply } from "../../demo/server/serve.mjs";
import { failWith, FAULTS, hang, webPage } from "./faults.mjs";
import { LATE, PAGES } from "./settings.mjs";
import { endVisits, pathsOf, visit } from "./visit.mjs";

const { describe, it, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const EMBED = PAGES["the embed page"];

describe("the embed page's first load", () => {
  afterEach(endVisits);

  const modules = async () => (await pathsOf(EMBED)).filter((each) => each.endsWith(".js") && !LATE.test(each));
  const clockCount = ({ page }) => page.$$eval("analog-clock", (clocks) => clocks.length);

  /** The page's entry, and the script that it falls back on. */
  let scripts;
  async function ownScripts() {
    if (scripts) return scripts;
    const [entry] = await modules();
    const site = await visit(EMBED, entry, failWith(503));
    await site.heals();
    scripts = [entry, site.paths.find((each) => each.includes("embedWhole"))];
    await endVisits();
    return scripts;
  }

  for (const [kind, fault] of Object.entries({ ...FAULTS, "a 404": failWith(404) })) {
    it(`does without any module that meets ${kind}`, async () => {
      assert.isAtLeast((await modules()).length, 2);
      for (const path of await modules()) {
        const site = await visit(EMBED, path, fault);
        await site.meetsFault();
        await site.heals(fault === hang ? 1000 : 0);
        assert.deepEqual(site.errors, [], path);
        await endVisits();
      }
    });

    it(`says so while all its scripts meet ${kind}, and then recovers`, async () => {
      const [entry, whole] = await ownScripts();
      const site = await visit(EMBED, [entry, whole], fault);
      await site.meetsFault(2, fault === hang ? 1000 : 0);
      site.faulted = [whole];
      await site.outlasts(fault);
      assert.deepEqual([await clockCount(site), site.errors], [1, []]);
    });
  }

  it("recovers after more requests have hung than a host has connections", async () => {
    const site = await visit(EMBED, await ownScripts(), hang);
    await site.meetsFault(8, 5000);
    site.mend();
    await site.heals(2000);
  });

  it("shows one clock if its modules come after the script that stands in for them", async () => {
    const [entry] = await ownScripts();
    const held = [];
    const site = await visit(EMBED, entry, (request, response) => held.push(response));
    await site.meetsFault();
    await site.heals(1000);
    site.mend();
    reply("text/javascript", await (await fetch(new URL(entry, site.page.url()))).text())(undefined, held[0]);
    await site.until("no load event", () => document.readyState === "complete");
    assert.deepEqual([await clockCount(site), site.errors], [1, []]);
  });

  it("does not hammer a server that answers with its home page", async () => {
    const site = await visit(EMBED, await ownScripts(), webPage);
    await site.saysWhatIsMissing();
    await site.pass(3600e3);
    assert.closeTo(site.faulted.length, 12, 9);
  });
});
