// Fails each request that a page makes after its first load, in turn and in each way.
import { FAULTS } from "./faults.mjs";
import { latePath, latePathsOf, PAGES, REFUSED_ZONE } from "./settings.mjs";
import { endVisits, visit } from "./visit.mjs";

const { describe, it, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

for (const [name, setting] of Object.entries(PAGES)) {
  describe(name, () => {
    afterEach(endVisits);

    for (const [kind, fault] of Object.entries(FAULTS)) {
      for (let index = 0; index < setting.late; index++) {
        it(`says what is missing and recovers from ${kind}, at late file ${index + 1}`, async () => {
          const late = await latePathsOf(setting);
          assert.lengthOf(late, setting.late, late.join());
          const site = await visit(setting, late[index], fault);
          await site.outlasts(fault);
          assert.deepEqual(site.errors, [], late[index]);
          assert.notStrictEqual(await site.page.evaluate(() => window.require?.idle()), false, "the loader is idle");
        });
      }
    }
  });
}

describe("the offer for a refused zone", () => {
  afterEach(endVisits);

  for (const [kind, fault] of Object.entries(FAULTS)) {
    it(`comes after ${kind}`, async () => {
      const site = await visit(REFUSED_ZONE, await latePath(REFUSED_ZONE, /borders/), fault);
      await site.outlasts(fault, { isSilent: true });
      assert.deepEqual(site.errors, []);
    });
  }
});
