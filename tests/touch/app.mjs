// An app on a phone, with a checkbox of its own and a place for the widget under test.
import { openHost } from "../support/site.mjs";
import { asPhone, Phone } from "./Phone.mjs";

const { describe, before, after, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const HEAD = `<meta name="viewport" content="width=device-width, initial-scale=1">
  <style>
    body { margin: 0 }
    #own { position: fixed; z-index: 2000; top: 4px; right: 4px; width: 28px; height: 28px }
    #map { position: relative; height: 260px }
    #stage { position: relative; height: 360px; overflow: auto }
    .dijitDialog #stage, .dijitTooltipDialog #stage { width: 300px }
  </style>`;
const BODY = `<input id="own" type="checkbox"><div id="map"></div><div id="stage"></div>`;

/** Each runs in the page, and moves the stage to where an app may keep a widget. */
export const PLACES = {
  "on the page": () => load("dojo/touch"),

  "in a TitlePane in a Dialog, with Dojo's own clicks": async () => {
    const [Dialog, TitlePane] = await load("dijit/Dialog", "dijit/TitlePane");
    const dialog = new Dialog({ content: new TitlePane({ content: window.stage }), duration: 0, autofocus: false });
    // As dojox/mobile asks for the whole page.
    dialog.domNode.dojoClick = true;
    await new Promise((resolve) => dialog.show().then(() => resolve()));
  },

  "in a TooltipDialog": async () => {
    const [TooltipDialog, popup] = await load("dijit/TooltipDialog", "dijit/popup");
    popup.open({ popup: new TooltipDialog({ content: window.stage }), x: 0, y: 270 });
  },
};

function addHelpers() {
  window.stage = document.getElementById("stage");
  window.$ = (selector) => document.querySelector(selector);
  /** Makes a dijit or an element the `widget`. `heard` collects what it tells the app. */
  window.show = async (name, options) => {
    window.heard = [];
    if (name.includes("-")) {
      await import(`/dist/element/${name}.js`);
      window.widget = window.stage.appendChild(Object.assign(document.createElement(name), options));
    } else {
      const [Widget] = await load(`custom/${name}`);
      window.widget = new Widget(options).placeAt(window.stage);
      window.widget.startup();
    }
  };
  window.hear = (name, read = (value) => value) =>
    window.widget.watch(name, (_name, _before, value) => window.heard.push(read(value)));
}

/**
 * A suite for a place on a host. `addTests` gets an object that has the `phone` and its `page` while the tests run.
 * After each test, the app's own next tap has to work.
 */
export function describeApp(host, place, addTests) {
  describe(`touch on ${host.name}, ${place}`, () => {
    const app = {};
    before(async () => {
      app.page = await openHost(host, { head: HEAD, body: BODY, prepare: asPhone });
      app.phone = await Phone.of(app.page);
      await app.page.evaluate(addHelpers);
      await app.page.evaluate(`(${PLACES[place]})().then(() => {})`);
    });
    after(() => app.page.close());
    afterEach(() =>
      app.page.evaluate(() => {
        window.widget?.destroy?.();
        window.stage.replaceChildren();
      }),
    );

    /** Once that tap has acted, so has each tap before it, and `heard` is complete. */
    app.endsWith = async (heard) => {
      await app.page.$eval("#own", (box) => (box.checked = false));
      await app.phone.tap("#own");
      await app.phone.shows(() => window.$("#own").checked);
      assert.deepEqual([await app.page.evaluate(() => window.heard), app.page.problems.splice(0)], [heard, []]);
    };
    addTests(app);
  });
}
