// Whether the page still runs the build that its server has. After an upgrade, the files that it loads late are gone.
import { isLasting, statusOf } from "./outage";
import { Retry } from "./retry";

/** Answers whether the server has another build, and rejects if it cannot tell. */
type Comparison = () => Promise<boolean>;

let compare: Comparison | undefined;
let underWay: Promise<void> | undefined;
const comparisons = new Retry();
let outdated = false;
let onOutdated: (() => void) | undefined;

export const isOutdated = (): boolean => outdated;

export const compareBy = (comparison: Comparison): void => void (compare = comparison);

/** There is one listener: whoever owns the page. */
export const whenOutdated = (listener: () => void): void => void (onOutdated = listener);

export function setOutdated(value: boolean): void {
  outdated = value;
  if (outdated) onOutdated?.();
}

/**
 * Takes the failure of one of the package's files, finds out whether an upgrade is the cause, and rejects. A file that has
 * gone gets a 404, or the server's home page, or a status that the browser hides.
 */
export async function checkForUpgrade(error: unknown): Promise<never> {
  const mayHaveGone = isLasting(error) || statusOf(error)! < 400;
  // An outage is tried again anyway, so it can wait for its turn.
  if (!compare || !mayHaveGone || (comparisons.paused && !isLasting(error) && !underWay)) throw error;
  comparisons.failed();
  underWay ??= compare()
    .then(setOutdated)
    .finally(() => (underWay = undefined));
  const isSettled = await underWay.then(
    () => !outdated,
    () => false,
  );
  // While a folder is being replaced, and on a farm of servers, a file can go and come again.
  throw isLasting(error) && !isSettled ? new Error("Another build") : error;
}
