// Holds the built files to the oldest browsers that the docs name.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { OLDEST_BROWSERS, OLDEST_FOR_HOST_PAGE } from "../../build/browsers.mjs";
import { dist } from "../support/site.mjs";

const { describe, it, before } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

/** Features that the code can do without, each with the guard that a file which uses it must have. */
const GUARDED = {
  "api.CSSStyleSheet.CSSStyleSheet": /\.adoptedStyleSheets/,
  "api.CSSStyleSheet.replaceSync": /\.adoptedStyleSheets/,
  "api.CanvasRenderingContext2D.roundRect": /\.roundRect\?/,
  "api.OffscreenCanvas": /typeof OffscreenCanvas/,
  "javascript.builtins.Error.captureStackTrace": /Error\.captureStackTrace&&/,
  "Intl option dateTimeField": /try\{[^}]*\{type:"dateTimeField"/,
  "Intl option shortGeneric": /try\{[^}]*"shortGeneric"/,
};

/** Methods of other objects, which only share their name with a browser's. */
const NAMESAKES = [
  "api.CanvasRenderingContext2D.reset",
  "api.EventTarget.when",
  "javascript.builtins.ArrayBuffer.resize",
];

/** Styles that a widget works without. Each stands for its values too. */
const DISPENSABLE = [
  // The browser's own colours, scroll bars and line breaks.
  "css.properties.accent-color",
  "css.properties.color-scheme",
  "css.properties.overscroll-behavior",
  "css.properties.scrollbar-color",
  "css.properties.scrollbar-width",
  "css.properties.text-wrap",
  "css.properties.hyphens",
  // These matter only where the browser can force colours, or on paper.
  "css.at-rules.media.forced-colors",
  "css.properties.forced-color-adjust",
  "css.types.color.oklch",
  // These save work.
  "css.properties.contain.style",
  "css.properties.content-visibility",
  // Details of layout, which docs/limitations.md tells of.
  "css.properties.contain-intrinsic-size",
  "css.properties.contain.inline-size",
  "css.selectors.dir",
  "css.selectors.has",
  // These are in grids, and only flex boxes had them late.
  "css.properties.place-items.start",
  "css.properties.place-self.end",
];

/** A fault of each sort, and what the check says of it. */
const PLANTED = [
  ["a lookbehind", "a.split(/(?<=b)c/)", "javascript.regular_expressions.lookbehind_assertion"],
  ["a lookbehind in a string", "new RegExp(`${a}(?<!/)>`)", "javascript.regular_expressions.lookbehind_assertion"],
  ["a method of a built-in", "a.toSorted()", "javascript.builtins.Array.toSorted"],
  ["a function of a built-in", "Object.groupBy(a,b)", "javascript.builtins.Object.groupBy"],
  ["a class of Intl", "new Intl.Segmenter", "javascript.builtins.Intl.Segmenter"],
  ["an option of Intl", 'a({roundingMode:"floor"})', "options_roundingMode_parameter"],
  ["a value of an option of Intl", 'a({timeZoneName:"longOffset"})', "Intl option longOffset"],
  ["a global function", "structuredClone(a)", "api.structuredClone"],
  ["a function of a Web API", "AbortSignal.timeout(1)", "api.AbortSignal.timeout_static"],
  ["a method of an element", "a.showPopover()", "api.HTMLElement.showPopover"],
  ["a feature that is guarded elsewhere", "new OffscreenCanvas(1,1)", "api.OffscreenCanvas"],
  ["a style that a script sets", "a.style.scale=2", "css.properties.scale"],
  ["a CSS property", 'a(".b{translate:1px}")', "css.properties.translate"],
  ["a CSS property without its prefix", 'a(".b{user-select:none}")', "css.properties.user-select"],
  ["a CSS keyword", 'a(".b{overflow:clip}")', "css.properties.overflow.clip"],
  ["a CSS unit", 'a(".b{height:1dvh}")', "css.types.length.viewport_percentage_units_dynamic"],
  ["a CSS selector", 'a(".b:popover-open{top:0}")', "css.selectors.popover-open"],
  ["a CSS at-rule", 'a("@layer b{.c{top:0}}")', "css.at-rules.layer"],
  ["a fallback that var() defeats", 'a(".b{color:red;color:color-mix(in srgb,var(--c),red)}")', "color.color-mix"],
];

describe("the oldest browsers", () => {
  it("are those that the limitations name", () => {
    const text = readFileSync("docs/limitations.md", "utf8").replace(/\s+/g, " ");
    for (const { chrome, firefox, safari } of [OLDEST_BROWSERS, OLDEST_FOR_HOST_PAGE])
      assert.include(text, `Chrome or Edge ${chrome}, Firefox ${firefox} or Safari ${safari}`);
  });

  if (!existsSync("tests/tools/node_modules/@mdn/browser-compat-data")) {
    return void it("have all that the built files use", (test) =>
      test.skip("MDN's data is a heavy install: run npm ci in tests/tools"));
  }
  let features;
  before(async () => void (features = await import("./features.mjs")));

  /** What `text` uses that one of `browsers` lacks. */
  function faultsOf(text, { type = ".js", browsers = OLDEST_BROWSERS, ecmaVersion = 2020 } = {}) {
    const usesIn = { ".js": features.usesInScript, ".css": features.usesInCss, ".html": features.usesInPage }[type];
    const isAllowed = (id) =>
      GUARDED[id]?.test(text) ||
      NAMESAKES.includes(id) ||
      DISPENSABLE.some((style) => `${id}.`.startsWith(`${style}.`));
    return features.lacking(usesIn(text, ecmaVersion), browsers).filter((id) => !isAllowed(id));
  }

  /** The code in a folder. Borders and towns are data. */
  const codeIn = (folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => /\.(js|css|html)$/.test(file) && !/(^|[\\/])(borders|towns)[\\/]/.test(file))
      .map((file) => path.join(folder, file));

  function assertNoFaults(files, options) {
    assert.isNotEmpty(files);
    const faults = files.flatMap((file) => {
      try {
        return faultsOf(readFileSync(file, "utf8"), { ...options, type: path.extname(file) }).map(
          (id) => `${file}: ${id}`,
        );
      } catch (error) {
        return `${file}: ${error}`;
      }
    });
    assert.equal(faults.join("\n"), "");
  }

  for (const part of ["custom", "element", "web-appbuilder", "experience-builder"]) {
    it(`have all that dist/${part} uses`, () => assertNoFaults(codeIn(`${dist}/${part}`)));
  }

  it("for the host page have all that it uses", () =>
    assertNoFaults(["index.html", ...codeIn("demo/app")], { browsers: OLDEST_FOR_HOST_PAGE, ecmaVersion: 2022 }));

  for (const [what, code, feature] of PLANTED) {
    it(`are found to lack ${what}`, () => assert.include(faultsOf(code).join(), feature));
  }

  it("are found to lack newer syntax", () => assert.throws(() => faultsOf("class A{static{}}"), SyntaxError));

  it("are found to lack what the styles and scripts of a page use", () =>
    assert.deepEqual(faultsOf("<style>a{scale:2}</style><script>a.findLast(b)</script>", { type: ".html" }), [
      "css.properties.scale",
      "javascript.builtins.Array.findLast",
    ]));

  it("need not have what has a fallback, or is asked for first", () => {
    const styles =
      ".a{color:red;color:lab(0 0 0);-webkit-user-select:none;user-select:none}@supports (scale:2){.a{scale:2}}";
    assert.deepEqual(faultsOf(`a.showPopover?.();b("${styles}")`), []);
  });
});
