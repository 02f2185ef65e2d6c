import { guarded } from "./guarded";
import type { Handle } from "./handle";
import { PATIENCE_MS } from "./outage";
import { Retry } from "./retry";

/**
 * Calls `use` with a module: at once if it has loaded, else when it has. What `use` returns is removed with the handle.
 * `fail` is called if loading fails, takes too long or has just failed. It is then tried again while anybody holds a
 * handle, so `use` may still follow.
 */
export interface Lazy<Module> {
  (use: (module: Module) => Handle | void, fail?: (error: unknown) => void): Handle;
  loaded?: Module;
}

export function lazy<Module>(load: () => Promise<Module>): Lazy<Module> {
  const waiting = new Set<{ start(module: Module): void; fail?(error: unknown): void }>();
  const retry = new Retry();
  let failure: unknown;
  let loading = false;
  let nextAttempt: Handle | undefined;

  function schedule(): void {
    nextAttempt?.remove();
    nextAttempt = waiting.size && !loading && !attach.loaded ? retry.next(attempt) : undefined;
  }

  function succeed(module: Module): void {
    attach.loaded ??= module;
    schedule();
    for (const waiter of waiting) {
      waiting.delete(waiter);
      guarded(() => waiter.start(attach.loaded!));
    }
  }

  function attempt(): void {
    loading = true;
    schedule();
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error("No answer")), PATIENCE_MS);
      // An answer that comes after the time limit still counts.
      void load()
        .finally(() => clearTimeout(timer))
        .then(succeed)
        .then(resolve, reject);
    }).catch((error: unknown) => {
      loading = false;
      retry.failed((failure = error));
      schedule();
      for (const waiter of [...waiting]) if (waiting.has(waiter)) guarded(() => waiter.fail?.(error));
    });
  }

  const attach: Lazy<Module> = (use, fail) => {
    if (attach.loaded) return use(attach.loaded) ?? { remove() {} };
    let started: Handle | void;
    let removed = false;
    const start = (module: Module): void => {
      started = use(module);
      // `use` can run the app's watchers, which can remove this very handle.
      if (removed) started?.remove();
    };
    const waiter = { start, fail };
    waiting.add(waiter);
    if (retry.paused) schedule();
    else if (!loading) attempt();
    if (retry.paused) fail?.(failure);
    return {
      remove() {
        removed = true;
        if (waiting.delete(waiter) && !waiting.size) schedule();
        started?.remove();
      },
    };
  };
  return attach;
}

/** The module, for one use. It rejects at the first failure, and waits no longer. */
export function loadOnce<Module>(module: Lazy<Module>): Promise<Module> {
  let handle: Handle;
  return new Promise<Module>((resolve, reject) => (handle = module(resolve, reject))).finally(() => handle.remove());
}
