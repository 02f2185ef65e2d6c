import { Intake } from "../../custom/base/Intake.ts";
import { TIME_ZONE } from "../../custom/time/properties.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

/** An intake, and the `examples` of each problem that it has reported. */
function watched(onReport = () => {}) {
  const told = [];
  const report = (topic, problem) => problem && onReport(told.push(problem.values.examples));
  return { told, intake: new Intake({ timeZone: TIME_ZONE }, { report, clear() {} }, () => "en") };
}

const townsLoaded = () => new Promise((resolve) => TIME_ZONE.advise("Durban", "timeZone", resolve));

describe("the advice on a refused zone", () => {
  it("is dropped when the widget is destroyed, or when a watcher of the refusal sets another zone", async () => {
    const destroyed = watched();
    destroyed.intake.read("timeZone", "Durban");
    destroyed.intake.destroy();
    const mended = watched(() => mended.intake.read("timeZone", "UTC"));
    mended.intake.read("timeZone", "Durban");
    await townsLoaded();
    assert.deepEqual([destroyed.told.length, mended.told.length], [1, 1]);
  });

  it("takes the refusal's place once the towns have loaded", async () => {
    await townsLoaded();
    const { intake, told } = watched();
    assert.isUndefined(intake.read("timeZone", "Pensacola"));
    assert.deepEqual(told, ["America/Chicago"]);
  });
});
