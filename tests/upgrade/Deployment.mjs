import { existsSync, readFileSync } from "node:fs";
import { reply } from "../../demo/server/serve.mjs";
import { dist, hostHtml, openUrl, origin, plainDojo, routes } from "../support/site.mjs";
import { otherBuild } from "./otherBuild.mjs";

const { assert } = intern.getPlugin("chai");

/** What a viewer reads, in the page. */
const shownText = () =>
  [document.body, ...document.querySelectorAll("analog-clock, day-night")]
    .flatMap((node) => [...(node.shadowRoot ?? node).children])
    .map((node) => (node.matches("script, style, noscript") ? "" : node.innerText))
    .join("\n");

let count = 0;

/** The package on a web server, at an address of which the browser has cached nothing. It starts with another release. */
export class Deployment {
  path = `/deployment-${++count}`;
  /** The files that the server has been asked for. */
  asked = [];
  folder = otherBuild();
  /** Whether the server has lost a file. */
  isMissing = () => false;
  /** Whether a cache on the way goes on serving a file of the first release. */
  isHeldBack = () => false;

  /** The browser may keep the files that `isCached` for an hour. With `homePage`, that answers for a missing file. */
  constructor({ isCached = () => false, homePage = false } = {}) {
    routes[`${this.path}/*`] = (request, response, url) => {
      const file = url.pathname.slice(this.path.length + 1);
      this.asked.push(file);
      const source = `${this.isHeldBack(file) ? otherBuild() : this.folder}/${file}`;
      if (this.isMissing(file) || !existsSync(source))
        return homePage ? reply("text/html", "<!doctype html>Home")(request, response) : response.writeHead(404).end();
      const type = file.endsWith(".html") ? "text/html" : "text/javascript";
      const headers = { "Cache-Control": isCached(file) ? "max-age=3600" : "no-store" };
      reply(type, readFileSync(source), headers)(request, response);
    };
  }

  /** Replaces the folder by this build's. */
  upgrade() {
    this.folder = dist;
  }

  /** A page with these dijits, each given by its module and its options. They are in `window.widgets`. */
  dijits(widgets, config, packageOrigin = "") {
    const script = `require.on("error", (error) => reportError(error));
      require(${JSON.stringify(Object.keys(widgets).map((name) => `custom/${name}`))}, (...classes) => {
        const options = ${JSON.stringify(Object.values(widgets))};
        window.widgets = classes.map((Widget, index) => new Widget(options[index]).placeAt(document.body));
        for (const widget of window.widgets) widget.startup();
      });`;
    const packages = [{ name: "custom", location: `${packageOrigin}${this.path}/custom` }];
    return this.page(hostHtml(plainDojo[0], { config: { ...config, packages }, body: `<script>${script}</script>` }));
  }

  /** A page with these modules of the elements, and this markup. */
  elements(names, markup) {
    const scripts = names.map((name) => `<script type="module" src="${this.path}/element/${name}.js"></script>`);
    return this.page(`<!doctype html><meta charset="utf-8">${scripts.join("")}<body>${markup}`);
  }

  embed(settings) {
    return `${this.path}/element/embed.html?${new URLSearchParams(settings)}`;
  }

  page(html) {
    routes[`${this.path}.html`] = reply("text/html", html);
    return `${this.path}.html`;
  }
}

export const open = async (path, options) => openUrl((await origin()) + path, options);

/** Waits until the page shows what matches `pattern`, and gives all its text. */
export async function shows(page, pattern, when = "") {
  const text = `(${shownText})()`;
  const found = await page
    .waitForFunction(`${pattern}.test(${text}) && ${text}`, { polling: 20, timeout: 30_000 })
    .catch(async () => assert.fail(`${when}: no ${pattern} in "${await page.evaluate(text)}". ${page.problems}`));
  return found.jsonValue();
}

/** What the page has thrown. */
export const errorsOf = (page) => page.problems.filter((problem) => !/^\d{3} /.test(problem));
