// Finds the features that code uses, and asks MDN's browser-compat-data which browsers have them.
import { createRequire } from "node:module";
import path from "node:path";

const requireTool = createRequire(path.resolve("tests/tools/package.json"));
const data = requireTool("@mdn/browser-compat-data");
const acorn = requireTool("acorn");
const { ancestor } = requireTool("acorn-walk");
const cssTree = requireTool("css-tree");

const GLOBAL_OBJECTS = ["window", "globalThis", "self"];
const INSTANCES = { document: "Document", navigator: "Navigator", performance: "Performance", crypto: "Crypto" };
/** Built code has no types, so a member of one of these is known by its name alone. */
const COMMON_TYPES = [
  ...["Object", "Array", "TypedArray", "ArrayBuffer", "String", "RegExp", "Number", "Date", "Map", "Set", "Promise"]
    .concat("Intl.Locale", "Intl.DateTimeFormat", "Intl.NumberFormat")
    .map((name) => `javascript.builtins.${name}`),
  ...["EventTarget", "Node", "Element", "HTMLElement", "HTMLInputElement", "Document", "ShadowRoot", "CSSStyleSheet"]
    .concat("CanvasRenderingContext2D", "AbortSignal", "Blob", "Response", "URLSearchParams")
    .map((name) => `api.${name}`),
];
const DATE_OPTIONS = "javascript.builtins.Intl.DateTimeFormat.DateTimeFormat.options_parameter";
const NUMBER_OPTIONS = "javascript.builtins.Intl.NumberFormat.NumberFormat.options_parameter";

/** MDN's data has no entries for these values of options. The browsers that have the feature beside one take it. */
const OPTION_VALUES = {
  dateTimeField: "javascript.builtins.Intl.supportedValuesOf",
  shortGeneric: "javascript.builtins.Intl.supportedValuesOf",
  longGeneric: "javascript.builtins.Intl.supportedValuesOf",
  shortOffset: "javascript.builtins.Intl.supportedValuesOf",
  longOffset: "javascript.builtins.Intl.supportedValuesOf",
};
const UNITS = [
  [/^cq/, "container_query_length_units"],
  [/^dv/, "viewport_percentage_units_dynamic"],
  [/^sv/, "viewport_percentage_units_small"],
  [/^lv/, "viewport_percentage_units_large"],
];
const STYLESHEET = /^[.:@#[*a-z][^{}]*\{[^]*[\w-]:[^]*\}$/;

const entryAt = (id) =>
  id.split(".").reduce((entry, key) => (Object.hasOwn(entry ?? {}, key) ? entry[key] : undefined), data);
const known = (...ids) => ids.filter((id) => entryAt(id)?.__compat);
const compareVersions = (a, b) => a.replace("≤", "").localeCompare(b, "en", { numeric: true });

/** Whether `version` of `browser` has the feature under its own name, and without a flag. */
const has = (id, browser, version) =>
  [entryAt(id).__compat.support[browser]]
    .flat()
    .some(
      ({ version_added: added, version_removed: removed, flags, prefix, alternative_name: otherName }) =>
        /\d/.test(added) &&
        !(flags || prefix || otherName) &&
        compareVersions(added, version) <= 0 &&
        !(removed && compareVersions(removed, version) <= 0),
    );

/** The features that a piece of CSS may stand for. `property` is that of the declaration around it. */
function cssFeatures(node, property) {
  const { type, name, unit } = node;
  if (/^Pseudo/.test(type)) return known(`css.selectors.${name}`);
  if (type === "NestingSelector") return known("css.selectors.nesting");
  if (type === "Atrule") return known(`css.at-rules.${name}`);
  if (type === "Feature") return known(`css.at-rules.media.${name}`);
  if (type === "FeatureRange") return known("css.at-rules.media.range_syntax");
  if (type === "Declaration") return known(`css.properties.${node.property}`);
  // In a list of fonts, each stands in for those before it.
  if (type === "Identifier" && property !== "font-family") return known(`css.properties.${property}.${name}`);
  if (type === "Function")
    return known(...["", "color.", "gradient.", "basic-shape."].map((group) => `css.types.${group}${name}`));
  if (type === "Dimension") return known(`css.types.length.${UNITS.find(([start]) => start.test(unit))?.[1] ?? unit}`);
  return [];
}

/** A browser drops a declaration that it cannot read, and keeps the one before. With `var()` it finds out too late. */
const hasFallback = (declaration, item) =>
  item?.prev?.data.property?.replace(/^-(webkit|moz)-/, "") === declaration.property &&
  !/^--|var\(/.test(cssTree.generate(declaration));

/** Each use is a list of the features that it may stand for. What has a fallback or lies in `@supports` is left out. */
export function usesInCss(text) {
  const uses = [];
  cssTree.walk(cssTree.parse(text, { parseCustomProperty: true }), function (node, item) {
    if (node.type === "Atrule" && node.name === "supports") return this.skip;
    if (node.type === "Declaration" && hasFallback(node, item)) return this.skip;
    uses.push(cssFeatures(node, this.declaration?.property));
  });
  return uses;
}

function usesInText(text) {
  // Of the syntax of 2020, only this came late to a browser.
  if (/\(\?<[=!]/.test(text)) return [known("javascript.regular_expressions.lookbehind_assertion")];
  return STYLESHEET.test(text.trim()) ? usesInCss(text) : [];
}

const globalFeatures = (name) =>
  known(`javascript.builtins.${name}`, `api.${name}`, ...(name.length > 3 ? [`api.Window.${name}`] : []));

function memberFeatures({ object, property: { name }, computed }) {
  if (computed) return [];
  const owner = object.name;
  if (GLOBAL_OBJECTS.includes(owner)) return globalFeatures(name);
  if (Object.hasOwn(INSTANCES, owner)) return known(`api.${INSTANCES[owner]}.${name}`);
  if (object.property?.name === "style") return known(`css.properties.${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`);
  return known(`javascript.builtins.${owner}.${name}`, `api.${owner}.${name}_static`);
}

/** Like `usesInCss`, for a script and the stylesheets in its strings. It throws for syntax after `ecmaVersion`. */
export function usesInScript(text, ecmaVersion) {
  const uses = [];
  const sourceType = /\b(import|export)\s*[{*"]|\bimport\.meta|^(import|export) /m.test(text) ? "module" : "script";
  ancestor(acorn.parse(text, { ecmaVersion, sourceType }), {
    Identifier: ({ name }) => /^[A-Z]|[a-z][A-Z]/.test(name) && uses.push(globalFeatures(name)),
    MemberExpression(node, state, ancestors) {
      const exact = memberFeatures(node);
      const parent = ancestors.at(-2);
      // `a.b?.()` asks first.
      if (parent.callee === node && parent.optional) return;
      if (exact.length) uses.push(exact);
      else if (parent.callee === node && !node.computed)
        uses.push(known(...COMMON_TYPES.map((type) => `${type}.${node.property.name}`)));
    },
    Property({ key }) {
      uses.push(known(...[DATE_OPTIONS, NUMBER_OPTIONS].map((options) => `${options}.options_${key.name}_parameter`)));
    },
    Literal({ value, regex }) {
      if (regex || typeof value === "string") uses.push(...usesInText(regex?.pattern ?? value));
      if (Object.hasOwn(OPTION_VALUES, value))
        uses.push(Object.assign([OPTION_VALUES[value]], { name: `Intl option ${value}` }));
    },
    TemplateLiteral: ({ quasis }) => uses.push(...usesInText(quasis.map(({ value }) => value.cooked).join("0"))),
  });
  return uses;
}

/** Like `usesInCss`, for the styles and scripts within a page. */
export const usesInPage = (text, ecmaVersion) =>
  [...text.replace(/<!--[^]*?-->/g, "").matchAll(/<(style|script)[^>]*>([^]*?)<\/\1>/g)].flatMap(([, tag, content]) =>
    tag === "style" ? usesInCss(content) : usesInScript(content, ecmaVersion),
  );

/** The names of the features among `uses` that one of `browsers` lacks. */
export function lacking(uses, browsers) {
  const isLacking = (ids) =>
    ids.length > 0 &&
    Object.entries(browsers).some(([browser, version]) => !ids.some((id) => has(id, browser, version)));
  return [...new Set(uses.filter(isLacking).map((ids) => ids.name ?? ids[0]))];
}
