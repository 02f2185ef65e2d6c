// How the package asks for its scripts and modules. Unlike a fetch, such a request cannot be cancelled and shows no
// headers, and another for the same address only joins it, or gets what the browser has kept of it.
import { fetchWithin, freshAddress } from "./http";
import { checkFileResponse, PATIENCE_MS } from "./outage";

/** A browser has six connections to a host, and a request that hangs keeps one. This leaves one for all else. */
const MOST_OPEN = 5;

/** Loads the script at an address. */
type Send<Result> = (address: string) => Promise<Result>;

/** A script that is wanted, and has not yet been handed to anybody. */
class Script<Result> {
  /** A request for it has failed, or is overdue. */
  isTroubled = false;
  hasCome = false;
  arrive!: (result: Result) => void;
  /** The first good answer to any of its requests, however late. */
  readonly arrival = new Promise<Result>((resolve) => (this.arrive = resolve));
}

const scripts = new Map<string, Script<unknown>>();
let openCount = 0;
/** For each open request that is not overdue, a promise that resolves when it ends or becomes so. */
const turns = new Set<Promise<void>>();

/** Asks in a way that can be cancelled and shows the headers. It rejects if the script is not worth a request now. */
async function scout(url: string): Promise<void> {
  const init: RequestInit = { mode: "no-cors", credentials: "include", cache: "no-store" };
  const response = await fetchWithin(PATIENCE_MS, freshAddress(url), init, (answer) => answer).catch((error: Error) => {
    // The server may only be slow, which is worth one connection. Or the page's policy allows scripts but no fetch.
    if (openCount >= (error.name === "AbortError" ? 1 : MOST_OPEN)) throw error;
  });
  response?.body?.cancel().catch(() => {});
  if (response && response.type !== "opaque") checkFileResponse(response);
}

/** Counts a request as open until it ends. */
function track(request: Promise<unknown>): Promise<unknown> {
  let endTurn: () => void;
  const turn = new Promise<void>((resolve) => {
    endTurn = () => {
      clearTimeout(timer);
      turns.delete(turn);
      resolve();
    };
  });
  const timer = setTimeout(endTurn!, PATIENCE_MS);
  turns.add(turn);
  openCount++;
  return request.finally(() => {
    openCount--;
    endTurn();
  });
}

async function attempt<Result>(url: string, script: Script<Result>, send: Send<Result>): Promise<Result> {
  const isRepeat = script.isTroubled;
  while (openCount >= MOST_OPEN && turns.size) await Promise.race(turns);
  if (!script.hasCome && (isRepeat || openCount >= MOST_OPEN)) await scout(url);
  if (!script.hasCome) {
    script.arrive((await track(send(isRepeat ? freshAddress(url) : url))) as Result);
    script.hasCome = true;
  }
  return script.arrival;
}

/** Makes the next attempt at the script at `url` pass every cache, as one does after a failure. */
export function distrustCache(url: string): void {
  scripts.set(url, Object.assign(new Script(), { isTroubled: true }));
}

/**
 * Makes one attempt at the script at `url`, and rejects if that fails or takes longer than `limitMs`. The answer to an
 * earlier attempt counts as well, even if it came after its limit.
 */
export function requestScript<Result>(url: string, send: Send<Result>, limitMs = PATIENCE_MS): Promise<Result> {
  const script = (scripts.get(url) as Script<Result> | undefined) ?? new Script<Result>();
  scripts.set(url, script as Script<unknown>);
  const markTroubled = (): void => void (script.isTroubled = true);
  const timers = [setTimeout(markTroubled, PATIENCE_MS)];
  return new Promise<Result>((resolve, reject) => {
    timers.push(setTimeout(() => reject(new Error("No answer")), limitMs));
    void script.arrival.then(resolve);
    attempt(url, script, send).catch(reject);
  })
    .then(
      (result) => {
        scripts.delete(url);
        return result;
      },
      (error: unknown) => {
        markTroubled();
        throw error;
      },
    )
    .finally(() => timers.forEach((timer) => clearTimeout(timer)));
}
