import type { Handle } from "../base/handle";

interface Stack {
  starts: (() => Handle)[];
  running?: Handle;
}

const stacks = new WeakMap<object, Stack>();

/** Of all that has been started on a widget and not removed, only the newest runs. So its dates are converted once. */
export function newestOnly(widget: object, start: () => Handle): Handle {
  const stack = stacks.get(widget) ?? { starts: [] };
  function use(starts: Stack["starts"]): void {
    const isSame = starts.at(-1) === stack.starts.at(-1);
    stack.starts = starts;
    if (isSame) return;
    stack.running?.remove();
    stack.running = starts.at(-1)?.();
  }
  stacks.set(widget, stack);
  use([...stack.starts, start]);
  return { remove: () => use(stack.starts.filter((other) => other !== start)) };
}
