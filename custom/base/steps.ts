// Long work that pauses at each `yield`, so that it need not block the page.
import type { Handle } from "./handle";

export type Steps<Result = void> = Generator<void, Result>;

export function finishNow<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

/** Takes each step in a task of its own. Messages start those, as browsers hold timers back. */
export function finishLater<Result>(steps: Steps<Result>, onDone: (result: Result) => void): Handle {
  const { port1, port2 } = new MessageChannel();
  function remove(): void {
    port1.onmessage = null;
    port1.close();
  }
  port1.onmessage = () => {
    const step = steps.next();
    if (!step.done) return port2.postMessage("");
    remove();
    onDone(step.value);
  };
  port2.postMessage("");
  return { remove };
}
