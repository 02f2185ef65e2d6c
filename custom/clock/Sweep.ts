import { MINUTE_MS, mod } from "../time/units";

/** The animation is put right when it is further off than this. */
const TOLERANCE_MS = 100;

let reducedMotion: MediaQueryList | undefined;

/** A second hand's smooth motion: one endless turn, which cannot run backwards at the top as a transition would. */
export class Sweep {
  private _animation?: Animation;

  constructor(private _hand: Element | undefined) {}

  keepAt(wallMs: number): void {
    reducedMotion ??= matchMedia("(prefers-reduced-motion: reduce)");
    if (!this._hand || reducedMotion.matches) return this.stop();
    const turn = { transform: ["rotate(0deg)", "rotate(360deg)"] };
    this._animation ??= this._hand.animate(turn, { duration: MINUTE_MS, iterations: Infinity });
    const aheadMs = Number(this._animation.currentTime) - wallMs;
    if (mod(aheadMs + TOLERANCE_MS, MINUTE_MS) > 2 * TOLERANCE_MS) this._animation.currentTime = mod(wallMs, MINUTE_MS);
  }

  stop(): void {
    this._animation?.cancel();
    this._animation = undefined;
  }
}
