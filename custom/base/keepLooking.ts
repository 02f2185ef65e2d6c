import type { Handle } from "./handle";

const SOON_MS = 100;
const LATER_MS = 500;

/**
 * Waits for what no event announces, such as a variable that the app fills or an element that it adds. Calls `look`
 * until that answers true: often at first, and more rarely once `patienceMs` have passed and the thing is overdue.
 */
export function keepLooking(patienceMs: number, look: (isOverdue: boolean) => boolean): Handle {
  let timer: ReturnType<typeof setTimeout>;
  function lookLater(waitedMs: number): void {
    const delayMs = waitedMs < patienceMs ? SOON_MS : LATER_MS;
    timer = setTimeout(() => {
      // The next look is planned first, as `look` may remove the handle.
      lookLater(waitedMs + delayMs);
      if (look(waitedMs + delayMs >= patienceMs)) clearTimeout(timer);
    }, delayMs);
  }
  lookLater(0);
  return { remove: () => clearTimeout(timer) };
}
