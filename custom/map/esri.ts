import amdRequire from "require";

/** One of the API's classes, as `loadEsri` gives it. */
export type Class<Instance> = new (...args: unknown[]) => Instance;

/** The modules that have failed. One that the loader has forgotten has to be asked for by name, also as a dependency. */
const forgotten = new Set<string>();

/** Makes the loader forget that a module has failed, if it can. It would never ask for it again. */
function forget(id: string): void {
  if (!amdRequire.undef) return;
  amdRequire.undef(id);
  forgotten.add(id);
}

/** The module of the API whose file did not load, if that is what the loader's error is about. */
function failedIn(error: Error & { info?: unknown }): string | undefined {
  const [folder] = amdRequire.toUrl("esri/kernel.js").split("kernel.js");
  const [, file] = String(error.info).split(folder);
  return file && error.message.startsWith("scriptError") ? `esri/${file.replace(/\.js\b.*/, "")}` : undefined;
}

/** What Dojo's loader gives for a file that has defined nothing, such as a sign-in page. */
const NOT_A_MODULE: unknown[] = ["not-a-module", 3];

/** Loads modules of the host's ArcGIS API. Rejects if one fails, which Dojo's loader tells only by an event. */
export function loadEsri<Modules extends unknown[]>(...ids: string[]): Promise<Modules> {
  return new Promise((resolve, reject) => {
    const errors = amdRequire.on?.("error", (error) => {
      if (!/esri|arcgis/i.test(String(error.info))) return;
      // More files can fail after the first, so this listens until the modules have come.
      const id = failedIn(error);
      if (id) forget(id);
      reject(error);
    });
    const asked = [...ids, ...forgotten];
    forgotten.clear();
    amdRequire(asked, (...modules) => {
      errors?.remove();
      const undefinedIds = asked.filter((_, index) => NOT_A_MODULE.includes(modules[index]));
      undefinedIds.forEach(forget);
      if (undefinedIds.length) reject(new Error(`No module in ${undefinedIds}`));
      else resolve(modules.slice(0, ids.length) as Modules);
    });
  });
}
