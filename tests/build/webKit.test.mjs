// The browser that the suites drive through WebDriver.
import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { blockedRequests, findBrowser, NO_WEBKIT } from "../support/browser.mjs";
import { leftToAll, openHtml } from "../support/site.mjs";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

/** The running processes, as `{ id, name, parentId }`. */
const processes = () =>
  readdirSync("/proc").flatMap((id) => {
    try {
      const [, name, parentId] = /\((.*)\) [^Z] (\d+) /.exec(readFileSync(`/proc/${id}/stat`, "utf8"));
      return { id, name, parentId };
    } catch {
      // It is no process, or has ended.
      return [];
    }
  });

const descendantsOf = (id, all = processes()) =>
  all.filter(({ parentId }) => parentId === id).flatMap((child) => [child, ...descendantsOf(child.id, all)]);

describe("WebKit in the tests", () => {
  function open(test) {
    if (leftToAll) test.skip(leftToAll);
    if (!findBrowser("webkit")) test.skip(NO_WEBKIT);
    return openHtml("<!doctype html>", { browser: "webkit" });
  }

  it("sends all that is not for loopback to a dead end", async (test) => {
    const page = await open(test);
    const outcomes = await page.evaluate(async () => {
      const urls = [location.href, "http://plain.invalid/", "https://secure.invalid/"];
      const results = await Promise.allSettled(urls.map((url) => fetch(url, { mode: "no-cors" })));
      return results.map(({ status }) => status);
    });
    await page.close();
    assert.deepEqual(outcomes, ["fulfilled", "rejected", "rejected"]);
    assert.includeMembers(blockedRequests, [
      "GET http://plain.invalid/ HTTP/1.1",
      "CONNECT secure.invalid:443 HTTP/1.1",
    ]);
  });

  it("leaves no process behind", async (test) => {
    const earlier = descendantsOf(`${process.pid}`).map(({ id }) => id);
    const page = await open(test);
    const started = descendantsOf(`${process.pid}`).filter(
      ({ id, parentId }) => !earlier.includes(id) && !earlier.includes(parentId),
    );
    assert.includeMembers(
      started.map(({ name }) => name),
      ["Xvfb", "WebKitWebDriver", "WebKitWebProces"],
    );
    await page.close();
    // One that stays makes the test time out.
    while (processes().some(({ id }) => started.some((each) => each.id === id))) await pause(50);
  });
});
