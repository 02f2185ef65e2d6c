import { asker } from "../../custom/map/features/ask.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("a question to a layer", () => {
  it("gets past a web page that the browser has kept", async () => {
    const cached = new Set();
    let isSignedIn = false;
    const requests = {
      timeoutMs: 60e3,
      async send(kind, url, parameters) {
        const address = `${url}?${new URLSearchParams(parameters)}`;
        if (!isSignedIn) cached.add(address);
        if (cached.has(address)) throw new SyntaxError("Unexpected token '<'");
        return 7;
      },
      explain: () => ({ cause: "notJson" }),
    };
    const ask = asker(requests, { url: "/rest/services/Storms/FeatureServer/0" });
    const count = () => ask("count", { where: "1=1" }).catch(({ key }) => key);
    assert.deepEqual([await count(), await count()], ["unreachable", "unreachable"]);
    isSignedIn = true;
    assert.equal(await count(), 7);
  });
});
