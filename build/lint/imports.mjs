// ESLint rules for the shape of custom/. Both see every import: static, dynamic and of types alone.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

/** From the top down; "" is the public modules. Folders in one row may not import each other. */
const LAYERS = [
  [""],
  ["area", "board", "night", "zones", "scrubber", "settings", "dashboards", "dates"],
  ["element"],
  ["clock"],
  ["widget"],
  ["follow"],
  ["map"],
  ["earth"],
  ["time"],
  ["base"],
];

function resolve(file, specifier) {
  const target = `${path.resolve(path.dirname(file), specifier)}.ts`;
  return specifier.startsWith(".") && existsSync(target) ? target : undefined;
}

const folderOf = (file, cwd) =>
  path
    .dirname(path.relative(path.join(cwd, "custom"), file))
    .split(path.sep)[0]
    .replace(/^\.$/, "");

const layerOf = (folder) => LAYERS.findIndex((row) => row.includes(folder));

/** A rule that reports each import of one of our files for which `complain(file, target, cwd)` has a message. */
const importRule = (complain) => ({
  meta: { type: "problem", schema: [] },
  create(context) {
    const visit = (node) => {
      const specifier = (node.source ?? node.argument?.literal)?.value;
      const target = typeof specifier === "string" && resolve(context.filename, specifier);
      const message = target && complain(context.filename, target, context.cwd);
      if (message) context.report({ node, message });
    };
    return { "ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration": visit };
  },
});

function wrongDirection(file, target, cwd) {
  const [from, to] = [folderOf(file, cwd), folderOf(target, cwd)];
  const unknown = [from, to].find((folder) => layerOf(folder) < 0);
  if (unknown) return `Give ${unknown}/ its place among the layers in build/lint/imports.mjs.`;
  return from !== to && layerOf(to) <= layerOf(from) && `${from}/ may not import ${to ? `${to}/` : "a public module"}.`;
}

const importsOf = (file) =>
  ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.flatMap(({ fileName }) => resolve(file, fileName) ?? []);

function circle(file, target, cwd) {
  const routes = new Map([[target, [target]]]);
  for (const [reached, route] of routes) {
    if (reached === file)
      return `This import closes a circle: ${[file, ...route].map((each) => path.relative(cwd, each)).join(" → ")}`;
    // Where imports point down, a circle stays within one folder.
    if (folderOf(reached, cwd) !== folderOf(file, cwd)) continue;
    for (const next of importsOf(reached)) if (!routes.has(next)) routes.set(next, [...route, next]);
  }
  return undefined;
}

export default { rules: { direction: importRule(wrongDirection), "no-circle": importRule(circle) } };
