import { readdirSync, readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";

/** The object that a `define({ ... })` file holds: a locale's strings, or `root` and the locales' flags. */
export function readBundle(file) {
  let bundle;
  try {
    runInNewContext(readFileSync(file, "utf8"), { define: (value) => (bundle = value) }, file);
  } catch (cause) {
    throw new Error(`${file}: ${cause.message}`, { cause });
  }
  if (!bundle || typeof bundle !== "object" || Array.isArray(bundle))
    throw new Error(`${file}: expected define({ ... })`);
  // Objects from another context have that context's prototypes.
  return structuredClone(bundle);
}

/** `\0nls/<locale>` has the clock's strings, and `\0nls/<bundle>-<locale>` those of another bundle. */
const nlsId = (bundle, locale) => `\0nls/${bundle === "ClockWidget" ? "" : `${bundle}-`}${locale}`;

/** A module that maps each locale to a function that imports `idOf(locale)`. */
export function loadersModule(idOf) {
  const locales = readdirSync("nls").filter((entry) => !entry.endsWith(".js"));
  return `export default { ${locales.map((locale) => `"${locale}": () => import("${idOf(locale)}")`)} };`;
}

function nlsModule(bundle, locale) {
  if (locale === "locales") return loadersModule((each) => `nls-${each}:${bundle}`);
  const strings = locale === "root" ? readBundle(`nls/${bundle}.js`).root : readBundle(`nls/${locale}/${bundle}.js`);
  return `export default ${JSON.stringify(strings)};`;
}

/** A Rollup plugin that gives the source the bundles of `nls/` as modules: see custom/base/nls.d.ts. */
export const bundleModules = {
  name: "bundleModules",
  resolveId(id) {
    const [, locale, bundle] = /^nls-([\w-]+):(\w+)$/.exec(id) ?? [];
    return bundle ? nlsId(bundle, locale) : null;
  },
  load(id) {
    const [, bundle = "ClockWidget", locale] = /^\0nls\/(?:([A-Z]\w+)-)?(.*)/.exec(id) ?? [];
    return locale ? nlsModule(bundle, locale) : null;
  },
};
