import { writeExpression } from "../../custom/dashboards/expression.ts";
import { readClocks as read } from "../../custom/dashboards/clocks.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const readClocks = (options) => read(options, () => undefined);

describe("options for Dashboards", () => {
  it("are refused with the cause", () => {
    assert.throws(() => readClocks({ timeZone: "CST" }), /"CST" is ambiguous as timeZone/);
    assert.throws(() => readClocks([{}, { dial: 13 }]), /"13" does not work as dial/);
    assert.throws(() => readClocks({ location: [8, 47], zoneData: "/geo-tz" }), /Give a timeZone/);
    assert.throws(() => readClocks([]), /1 to 500/);
    assert.throws(() => readClocks(["Asia/Tokyo"]), /not an object/);
  });

  it("cannot have a length of time, and get no offer that counts from another time than the row's", () => {
    assert.throws(() => readClocks({ until: "2 hours" }), /gives a length of time.* Try: [\d :-]+UTC$/);
    assert.throws(() => readClocks({ until: "2 hours", time: "2024-01-15" }), /gives a length of time.* as until\.$/);
  });

  it("in the legacy form use nothing that older versions lack, and cannot have zone rules", () => {
    const expression = writeExpression(readClocks([{}, { timeZone: "UTC+5:30" }]), true);
    assert.include(expression, "FeatureSet(Text(");
    assert.notInclude(expression, "ChangeTimeZone");
    assert.throws(() => writeExpression(readClocks({ timeZone: "Europe/Paris" }), true), /cannot show Europe\/Paris/);
  });
});
