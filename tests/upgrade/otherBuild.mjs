import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { filesIn } from "../../build/cache.mjs";
import { dist } from "../support/site.mjs";

const BUILD = `
  import { buildAmd } from "./build/amd.mjs";
  import { buildElement } from "./build/element.mjs";
  await buildAmd("dist/custom");
  await buildElement("dist/element");`;

/** Changes the source in `root` as a release does: a string gets another key, and the shared code has one more export. */
function change(root) {
  for (const file of [...filesIn(`${root}/custom`), ...filesIn(`${root}/nls`)])
    writeFileSync(file, readFileSync(file, "utf8").replace(/\bnotLive\b/g, "stopped"));
  appendFileSync(`${root}/custom/base/text.ts`, "export const added = (): void => void performance.now();\n");
  for (const [file, up] of Object.entries({ "AreaQuery.ts": "./", "night/day-night.ts": "../" })) {
    const text = readFileSync(`${root}/custom/${file}`, "utf8");
    writeFileSync(`${root}/custom/${file}`, `import { added } from "${up}base/text";\nadded();\n${text}`);
  }
}

let built;

/** The `dist` of another release than this one, with the same borders and towns. It is built once for each process. */
export function otherBuild() {
  if (built) return built;
  const root = mkdtempSync(path.join(tmpdir(), "clock-upgrade-"));
  process.once("exit", () => rmSync(root, { recursive: true }));
  const link = (from, to) => symlinkSync(path.resolve(from), `${root}/${to}`, "junction");
  for (const name of ["build", "custom", "nls", "templates", "package.json", "package-lock.json"])
    cpSync(name, `${root}/${name}`, { recursive: true });
  for (const name of ["node_modules", ".build"]) link(name, name);
  change(root);
  const env = { ...process.env, CLOCK_MINIFIER: "esbuild" };
  execFileSync(process.execPath, ["--input-type=module", "--eval", BUILD], { cwd: root, env });
  for (const name of ["custom/borders", "custom/towns", "element/borders"]) link(`${dist}/${name}`, `dist/${name}`);
  return (built = `${root}/dist`);
}
