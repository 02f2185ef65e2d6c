// The clock among other people's styles, containers and policies. SCREENSHOTS names a folder for a picture of each look.
import { hasOtherHosts, OTHER_HOSTS } from "../../demo/server/hosts.mjs";
import { reply } from "../../demo/server/serve.mjs";
import { differences, FULL_CLOCK } from "../fixtures/otherApps/looks.mjs";
import { folders, NO_OTHER_HOSTS, openHost, openHtml, plainDojo, routes } from "../support/site.mjs";

const { describe, it, before } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

for (const name of ["bootstrap", "bootstrap-3"]) folders[`/lib/${name}`] = `${OTHER_HOSTS}/${name}`;

const [dojo] = plainDojo;
const [CLARO] = dojo.styles;
const STYLES = {
  "the claro theme": [CLARO, "/lib/dijit/themes/claro/document.css"],
  "Bootstrap 3": ["/lib/bootstrap-3/dist/css/bootstrap.css"],
  "Bootstrap 5": ["/lib/bootstrap/dist/css/bootstrap.css"],
  "a CSS reset": ["/fixtures/otherApps/reset.css"],
  "inherited text styles": ["/fixtures/otherApps/inherited.css"],
};
const CLOCKS = [FULL_CLOCK, { ...FULL_CLOCK, colorScheme: "dark", size: 240 }, { ...FULL_CLOCK, size: 60 }];
const APP = `<h1>App</h1><p><a href="#">Link</a> <span></span><span dir="ltr">text</span></p><button>Go</button><input>
  <div role="slider" data-state="hidden dark small" data-text="wide" data-dormant><svg><circle r="9"/><text>1</text></svg></div>`;

const open = (styles, body = "") => openHost({ ...dojo, styles }, { body: `${body}<div id="place"></div>` });

const addClocks = (page) =>
  page.evaluate(async (all) => {
    const [ClockWidget] = await load("custom/ClockWidget");
    window.clocks = all.map((props) => new ClockWidget(props).placeAt(window.place));
    window.clocks.forEach((clock) => clock.startup());
  }, CLOCKS);

async function looks(page, name) {
  await page.waitForFunction(
    () => window.clocks.every((clock) => clock.sunNode.textContent) && !document.getAnimations().length,
  );
  const result = await page.evaluate(async () => {
    const { looksOf } = await import("/fixtures/otherApps/looks.mjs");
    return window.clocks.map((clock) => looksOf(clock.domNode));
  });
  if (process.env.SCREENSHOTS)
    await page.screenshot({
      path: `${process.env.SCREENSHOTS}/${name}.png`,
      clip: { x: 0, y: 0, width: 1280, height: 600 },
    });
  assert.deepEqual(page.problems, []);
  await page.close();
  return result;
}

describe("the clock in another app", () => {
  let bare;
  before(async () => {
    const page = await open([]);
    await addClocks(page);
    bare = await looks(page, "bare");
    assert.closeTo(bare[0]["1:analogClockDial box"][2], 160, 0.01);
  });

  async function assertLooksBare(page, name) {
    (await looks(page, name)).forEach((actual, index) => {
      const unlike = differences(actual, bare[index]);
      if (unlike) assert.fail(`clock ${index}\n${unlike}`);
    });
  }

  for (const [name, styles] of Object.entries(STYLES)) {
    it(`looks the same under ${name}`, async (test) => {
      if (name.startsWith("Bootstrap") && !hasOtherHosts) test.skip(NO_OTHER_HOSTS);
      const page = await open(styles);
      await addClocks(page);
      await assertLooksBare(page, name);
    });
  }

  it("looks the same in a tab that was closed when it was built", async () => {
    const page = await open([CLARO]);
    await page.evaluate(async () => {
      const [TabContainer, ContentPane] = await load("dijit/layout/TabContainer", "dijit/layout/ContentPane");
      window.tabs = new TabContainer({ style: "width: 900px; height: 560px" }, "place");
      for (const title of ["Layers", "Clocks"]) window.tabs.addChild((window.place = new ContentPane({ title })));
      window.tabs.startup();
    });
    await addClocks(page);
    await page.waitForNetworkIdle({ idleTime: 100 });
    assert.isFalse(await page.evaluate(() => window.clocks[0].domNode.checkVisibility({ visibilityProperty: true })));
    await page.evaluate(() => void window.tabs.selectChild(window.place));
    await assertLooksBare(page, "tab");
  });

  it("looks the same in a Dialog", async () => {
    const page = await open([CLARO]);
    await page.evaluate(async () => {
      const [Dialog] = await load("dijit/Dialog");
      window.place = new Dialog({ title: "Clocks", duration: 1 });
    });
    await addClocks(page);
    await page.waitForNetworkIdle({ idleTime: 100 });
    await page.evaluate(() => new Promise((resolve) => window.place.show().then(() => resolve())));
    await assertLooksBare(page, "dialog");
  });

  it("changes no style outside itself", async () => {
    const page = await open(
      [CLARO],
      `<style>html, body, #place { height: 600px; margin: 0; overflow: hidden }</style>${APP}`,
    );
    const outside = () =>
      page.$$eval("html, body, body :not(#place *)", (nodes) =>
        nodes.flatMap((node) =>
          [null, "::before", "::after"].flatMap((pseudo) => {
            const style = getComputedStyle(node, pseudo);
            return [...style].map(
              (name) => `${node.localName}${pseudo ?? ""} ${name}: ${style.getPropertyValue(name)}`,
            );
          }),
        ),
      );
    const earlier = new Set(await outside());
    await addClocks(page);
    await page.waitForFunction(() => window.clocks[0].sunNode.textContent);
    assert.isAbove(earlier.size, 1000);
    assert.deepEqual(
      (await outside()).filter((line) => !earlier.has(line)),
      [],
    );
    await page.close();
  });
});

describe("the clock under a Content-Security-Policy", () => {
  const POLICY = "default-src 'none'; script-src 'self'";
  const config = { ...dojo.config, async: true, locale: "en-us", has: { "csp-restrictions": true } };
  config.packages = [...config.packages, { name: "custom", location: "/dist/custom" }];
  folders["/geo-tz"] = "node_modules/geo-tz/data";
  routes["/csp-config.js"] = reply(
    "text/javascript",
    `var dojoConfig = ${JSON.stringify(config)}, violations = [];
    addEventListener("securitypolicyviolation", (event) => violations.push(event.effectiveDirective + " " + event.blockedURI + " " + event.sourceFile));`,
  );

  async function openUnder(policy) {
    const page = await openHtml(
      `<!doctype html><meta charset="utf-8">
      <script src="/csp-config.js"></script><script src="${dojo.loader}"></script><body>`,
      {
        headers: { "Content-Security-Policy": policy },
      },
    );
    await page.evaluate(
      () =>
        new Promise((resolve) => require(["dijit/_WidgetBase", "dijit/_TemplatedMixin", "dojo/i18n"], () => resolve())),
    );
    return page;
  }
  async function violations(page) {
    await page.waitForNetworkIdle({ idleTime: 100 });
    return page.evaluate(() => window.violations.splice(0));
  }

  for (const [name, policy, props] of [
    ["scripts of its own origin alone", POLICY, {}],
    ["connect-src as well, for zoneData", `${POLICY}; connect-src 'self'`, { zoneData: "/geo-tz" }],
  ]) {
    it(`needs ${name}`, async () => {
      const page = await openUnder(policy);
      assert.deepEqual([...(await violations(page)), ...page.problems], [], "Dojo alone");
      await page.evaluate(
        (props) =>
          new Promise((resolve) =>
            require(["custom/ClockWidget"], (ClockWidget) => {
              window.clock = new ClockWidget(props).placeAt(document.body);
              resolve(window.clock.startup());
            }),
          ),
        { ...FULL_CLOCK, editable: true, lang: "de", seconds: "sweep", ...props },
      );
      await page.waitForSelector(".analogClock[role=slider]");
      await page.focus(".analogClock");
      await page.keyboard.press("ArrowUp");
      assert.deepEqual(await violations(page), []);
      const shown = await page.evaluate(() => {
        const { clock } = window;
        const { width, borderRadius } = getComputedStyle(clock.dialNode);
        return {
          width,
          borderRadius,
          digital: clock.digitalNode.textContent,
          sun: /6:5\d/.test(clock.sunNode.textContent),
          error: clock.get("error"),
        };
      });
      assert.deepEqual(shown, { width: "160px", borderRadius: "50%", digital: "10:10", sun: true, error: "" });
      assert.isTrue(page.requests.some((url) => url.endsWith("/late/de/ClockWidget.js")));
      assert.equal(
        page.requests.some((url) => url.includes("/geo-tz/")),
        "zoneData" in props,
      );
      assert.deepEqual(page.problems, []);

      // The policy is in force, and a violation would have been heard.
      await page.evaluate(() => document.body.setAttribute("style", "color: red"));
      assert.match(`${await violations(page)}`, /^style-src/);
      await page.close();
    });
  }
});
