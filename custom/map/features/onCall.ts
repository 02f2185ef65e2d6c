import { guarded } from "../../base/guarded";
import type { Handle } from "../../base/handle";

type Method = (...args: unknown[]) => unknown;

/** The listeners of each of our wrappers, so that several widgets share one. */
const wrappers = new WeakMap<Method, { listeners: Set<() => void>; unwrap(): void }>();

function wrap(methods: Record<string, Method>, name: string): Method {
  const original = methods[name];
  const wasOwn = Object.keys(methods).includes(name);
  const listeners = new Set<() => void>();
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const result = original.apply(this, args);
    for (const listener of [...listeners]) guarded(listener);
    return result;
  }
  function unwrap(): void {
    // Where the app has since wrapped the method too, ours stays inside, and does nothing.
    if (methods[name] !== wrapper) return;
    if (wasOwn) methods[name] = original;
    else delete methods[name];
  }
  wrappers.set(wrapper, { listeners, unwrap });
  return (methods[name] = wrapper);
}

/** Calls `listener` after each call of one object's method, for what has no event. The last to leave restores the method. */
export function onCall(target: object, name: string, listener: () => void): Handle {
  const methods = target as Record<string, Method>;
  const { listeners, unwrap } = wrappers.get(methods[name]) ?? wrappers.get(wrap(methods, name))!;
  listeners.add(listener);
  return {
    remove() {
      if (listeners.delete(listener) && !listeners.size) unwrap();
    },
  };
}
