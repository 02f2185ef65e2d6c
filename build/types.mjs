import { mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import ts from "typescript";
import { declareKeys, writeMessageKeys } from "./messageKeys.mjs";

const HOST_IMPORT = /^.*(?:from |import[( ]|require\()"(?:dojo|dijit|esri)\/.*$/gm;

/** The compiler's `program`, and the `declarations` of every source file, by path below custom/ without the extension. */
export function compile() {
  writeMessageKeys();
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  // Checking is the job of `npm run types`, and takes longer than the rest of the build.
  const overrides = { declaration: true, emitDeclarationOnly: true, noCheck: true, noEmit: false };
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd(), overrides);
  const texts = new Map();
  const program = ts.createProgram(fileNames, options);
  const { diagnostics } = program.emit(undefined, (file, text) =>
    texts.set(
      path
        .relative("custom", file)
        .replaceAll("\\", "/")
        .replace(/\.d\.ts$/, ""),
      text,
    ),
  );
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  // The generated file is not in the package.
  texts.set("base/messageKeys", declareKeys("nls"));
  return { program, declarations: texts };
}

/** The modules that the declarations of `entries` refer to, at any depth, and `entries` themselves. */
function reachable(entries, texts) {
  const ids = new Set(entries);
  for (const id of ids) {
    for (const { fileName } of ts.preProcessFile(texts.get(id)).importedFiles) {
      const target = path.posix.join(path.posix.dirname(id), fileName);
      const found = fileName.startsWith(".") && [target, `${target}/index`].find((each) => texts.has(each));
      if (found) ids.add(found);
    }
  }
  return ids;
}

/** The exported interfaces and type aliases in `text` that take no type parameters. */
function exportedTypes(text) {
  const names = ts
    .createSourceFile("module.d.ts", text, ts.ScriptTarget.Latest)
    .statements.filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    .filter((node) => !node.typeParameters)
    .filter((node) => node.modifiers?.at(-1).kind === ts.SyntaxKind.ExportKeyword)
    .map((node) => node.name.text);
  return [...new Set(names)];
}

/** Describes the AMD module's value, which for a lone default export is that export itself. */
function facade({ name, exports }, id, text) {
  const source = `"./types/${id}.js"`;
  if (exports.join() !== "default") {
    return `export * from ${source};\n${exports.includes("default") ? `export { default } from ${source};\n` : ""}`;
  }
  return [
    `import type * as source from ${source};`,
    `declare const ${name}: typeof source.default;`,
    `type ${name} = typeof source.default extends new (...args: any[]) => infer Instance ? Instance : never;`,
    `declare namespace ${name} {`,
    ...exportedTypes(text).map((type) => `    type ${type} = source.${type};`),
    "}",
    `export = ${name};\n`,
  ].join("\n");
}

const idOf = ({ source }) => path.relative("custom", source).replaceAll("\\", "/").replace(/\.ts$/, "");

/** Writes a .d.ts file beside each of the public modules in `entries`, and what those need into types/. */
export async function writeTypes(outDir, entries, texts) {
  for (const id of reachable(entries.map(idOf), texts)) {
    const file = `${outDir}/types/${id}.d.ts`;
    await mkdir(path.dirname(file), { recursive: true });
    // Among ES modules, relative imports need their extension.
    const text = texts.get(id).replace(/((?:from |import\()"\.[^"]*)"/g, '$1.js"');
    await writeFile(file, text.replace(HOST_IMPORT, "// @ts-ignore The host's types are optional.\n$&"));
  }
  for (const entry of entries)
    await writeFile(`${outDir}/${entry.name}.d.ts`, facade(entry, idOf(entry), texts.get(idOf(entry))));
}

/** Declares each of `entries` by the id that an app's loader knows it by, such as `custom/ClockWidget`. */
export async function writeAmdNames(file, entries) {
  // An ambient module cannot import a relative path.
  const modules = entries.map(
    ({ name }) => `declare module "custom/${name}" {
    import ${name} = require("arcgis-clock-widget/dist/custom/${name}");
    export = ${name};
}
`,
  );
  await writeFile(file, modules.join(""));
}
