import { announcer } from "../base/announcer";
import { windowOf } from "../base/dom";
import { guarded } from "../base/guarded";
import { nextDueMs, repeats } from "../time/schedule";
import { startTicking, stopTicking } from "../time/ticker";
import { floorTo, MINUTE_MS, mod, SECOND_MS } from "../time/units";
import { countdownWords, isSoon, leftMsAt } from "./countdownText";
import type { Clock, PartKind } from "./state";

/** Rings when a live clock passes its `until`, and once for all that a sleep has passed. It has its own place on the timer, as a clock that nobody sees does not tick. */
function alarm(clock: Clock, ring: (dueMs: number) => void): { plan(): void; stop(): void } {
  let armed: { dueMs: number; zone: string } | undefined;
  let rungMs: number | undefined;

  /** Answers how long it is until the next look. Only time that passes rings it: a new zone or going live just moves the aim. */
  function aim(nowMs: number): number {
    const isRunning = clock.values.live && !clock.waiting;
    const hasMoved = armed?.zone !== clock.zone && !clock.values.until!.zone;
    if (!isRunning || !armed || hasMoved || nowMs < armed.dueMs) {
      const dueMs = nextDueMs(clock.values.until!, clock.zone, nowMs);
      armed = isRunning && dueMs > nowMs && dueMs !== rungMs ? { dueMs, zone: clock.zone } : undefined;
    }
    return Math.min(MINUTE_MS, armed ? armed.dueMs - nowMs : Infinity);
  }

  function tick(deviceMs: number): number {
    const delayMs = aim(clock.currentMs(deviceMs));
    if (delayMs > 0) return delayMs;
    rungMs = armed!.dueMs;
    armed = undefined;
    guarded(() => ring(rungMs!));
    return MINUTE_MS;
  }

  function plan(): void {
    const delayMs = aim(clock.currentMs());
    if (armed || (clock.values.live && repeats(clock.values.until!)))
      startTicking(tick, Math.max(0, delayMs), windowOf(clock.root));
    else stopTicking(tick);
  }

  return { plan, stop: () => stopTicking(tick) };
}

/** A clock without seconds writes its text on the minute. This has it redrawn where the countdown changes in between. */
function pacer(clock: Clock): { plan(): void; stop(): void } {
  let aimMs = 0;

  function nextChangeMs(nowMs: number): number {
    const untilMs = +clock.until(nowMs)!;
    const soonMs = untilMs - clock.values.warnMinutes * MINUTE_MS;
    const secondMs = floorTo(nowMs, SECOND_MS);
    const minuteMs = secondMs + (mod(untilMs - secondMs, MINUTE_MS) || MINUTE_MS);
    // Like a countdown of seconds, it changes on the next whole second.
    return -floorTo(-Math.min(minuteMs, soonMs > secondMs ? soonMs : Infinity), SECOND_MS);
  }

  function tick(deviceMs: number): number {
    const nowMs = clock.currentMs(deviceMs);
    const lastAimMs = aimMs;
    aimMs = nextChangeMs(nowMs);
    if (!clock.awake) stopTicking(tick);
    else if (aimMs !== lastAimMs) guarded(() => clock.redraw());
    return aimMs - nowMs;
  }

  function plan(): void {
    const { live, visible, countdownUnit, warnMinutes } = clock.values;
    if (countdownUnit === "seconds" || !live || !visible) return stopTicking(tick);
    const nowMs = clock.currentMs();
    const isOnTheMinute = +clock.until(nowMs)! % MINUTE_MS === 0 && warnMinutes % 1 === 0;
    if (isOnTheMinute) stopTicking(tick);
    else startTicking(tick, nextChangeMs(nowMs) === aimMs ? aimMs - nowMs : 0, windowOf(clock.root));
  }

  return { plan, stop: () => stopTicking(tick) };
}

/** The time to and from a clock's `until`. */
export const countdown: PartKind = {
  restartsOn: ["until"],
  start(clock) {
    const { root, values, say } = clock;
    if (!values.until) return;
    const voice = announcer(root);
    const bell = alarm(clock, (dueMs) => {
      voice.announce([values.label, say("due")].filter(Boolean).join(", "), clock.locale);
      clock.redraw();
      clock.emit("due", { until: new Date(dueMs) });
    });
    const pace = pacer(clock);
    return {
      plan() {
        voice.prepare();
        bell.plan();
        pace.plan();
      },
      words: (epochMs) => (clock.waiting ? {} : countdownWords(clock, epochMs)),
      draw(epochMs) {
        const leftMs = clock.waiting ? Infinity : leftMsAt(clock, epochMs);
        root.toggleAttribute("data-due", leftMs <= 0);
        root.toggleAttribute("data-soon", isSoon(clock, leftMs));
      },
      remove() {
        voice.remove();
        bell.stop();
        pace.stop();
        for (const name of ["data-due", "data-soon"]) root.removeAttribute(name);
      },
    };
  },
};
