import { Intake } from "../../custom/base/Intake.ts";
import { lazy, loadOnce } from "../../custom/base/lazy.ts";
import { offer } from "../../custom/base/property.ts";
import { TIME_ZONE } from "../../custom/time/properties.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("the advice on a refused zone", () => {
  it("is dropped when the widget is destroyed, or when a watcher of the refusal sets another zone", async () => {
    const data = lazy(async () => "Africa/Johannesburg");
    const advise = (input, name, tell) => data((zone) => tell(offer(name, input, [zone])));
    const told = { kept: 0, destroyed: 0, mended: 0 };
    for (const fate of Object.keys(told)) {
      const report = () => ++told[fate] && fate === "mended" && intake.read("timeZone", "UTC");
      const reporter = { report: (topic, problem) => problem && report(), clear() {} };
      const intake = new Intake({ timeZone: { ...TIME_ZONE, advise } }, reporter, () => "en");
      intake.read("timeZone", "Durban");
      if (fate === "destroyed") intake.destroy();
    }
    await loadOnce(data);
    assert.deepEqual(told, { kept: 2, destroyed: 1, mended: 1 });
  });
});
