import { guarded } from "./guarded";
import type { Handle } from "./handle";

/**
 * Calls `use` with a module: at once if it has loaded, else when it has. What `use` returns is removed
 * with the handle. `fail` is called if loading fails or takes too long; `use` may still follow it.
 */
export interface Lazy<Module> {
  (use: (module: Module) => Handle | void, fail?: () => void): Handle;
  loaded?: Module;
}

/** Dojo's loader never reports a failure to the caller, so only a time limit shows one. */
const PATIENCE_MS = 15e3;

export function lazy<Module>(load: () => Promise<Module>): Lazy<Module> {
  const attach: Lazy<Module> = (use, fail) => {
    let started: Handle | void;
    let removed = false;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const start = (module: Module): void => {
      clearTimeout(timer);
      attach.loaded = module;
      if (!removed) started = use(module);
      // `use` can run the app's watchers, which can remove this very handle.
      if (removed) started?.remove();
    };
    const giveUp = (): void => guarded(() => removed || fail?.());
    if (attach.loaded) {
      start(attach.loaded);
    } else {
      timer = setTimeout(giveUp, PATIENCE_MS);
      load().then((module) => guarded(() => start(module)), giveUp);
    }
    return {
      remove() {
        removed = true;
        clearTimeout(timer);
        started?.remove();
      },
    };
  };
  return attach;
}
