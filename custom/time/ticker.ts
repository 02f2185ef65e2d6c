import { MINUTE_MS } from "./units";
import { deviceZone } from "./zones";

/** Is told the device's time and zone, and answers how many milliseconds from then it is next due. */
export type Tick = (nowMs: number, homeZone: string) => number;

const ticks = new Set<Tick>();
let timer: ReturnType<typeof setTimeout> | undefined;
let dueMs = Infinity;

function wakeAt(atMs: number): void {
  clearTimeout(timer);
  dueMs = ticks.size ? atMs : Infinity;
  // The upper bound holds when the system time is set back between reading it and getting here.
  if (ticks.size) timer = setTimeout(run, Math.min(atMs - Date.now(), MINUTE_MS));
}

// Every wake calls every tick, due or not: the system time may have jumped since the last.
function run(): void {
  const nowMs = Date.now();
  let delayMs = Infinity;
  dueMs = Infinity;
  const homeZone = deviceZone();
  for (const tick of [...ticks]) {
    if (ticks.has(tick)) delayMs = Math.min(delayMs, tick(nowMs, homeZone));
  }
  wakeAt(Math.min(dueMs, nowMs + delayMs));
}

/** Puts `tick`, which must not throw, on the one timer that all clocks share. */
export function startTicking(tick: Tick, delayMs: number): void {
  ticks.add(tick);
  const atMs = Date.now() + delayMs;
  if (atMs < dueMs) wakeAt(atMs);
}

export function stopTicking(tick: Tick): void {
  if (ticks.delete(tick) && !ticks.size) wakeAt(Infinity);
}
