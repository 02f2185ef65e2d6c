import { setAttribute, windowOf } from "../base/dom";
import { guarded } from "../base/guarded";
import { type Handle, removeAll } from "../base/handle";
import { isDaylight } from "../earth/sun";
import { startTicking, stopTicking } from "../time/ticker";
import { floorTo, MINUTE_MS, mod, SECOND_MS } from "../time/units";
import { toWallMs } from "../time/zones";
import type { ClockModel } from "./ClockModel";
import { type ClockText, clockText, textHasSeconds } from "./clockText";
import { Face } from "./Face";
import { type Hands, handsAt } from "./hands";
import { Plate } from "./Plate";
import { watchVisibility } from "./visibility";

/** The minute hand turns by 1° in this time, which shows as a jump only on a large dial. */
const MINUTE_HAND_STEP_MS = 10 * SECOND_MS;

/** Draws a clock into the nodes of the template, touching only what has changed. The host turns the hands. */
export class ClockView {
  private _face: Face;
  private _plate: Plate;
  private _revision = -1;
  private _wallMs = NaN;
  private _offScreen = false;
  private _describedMs = 0;

  constructor(private _clock: ClockModel) {
    this._face = new Face(_clock);
    this._plate = new Plate(_clock.root, _clock.nodes);
  }

  /** Lets the clock rest whenever nobody can see it in the document that it is in now. */
  connect(): Handle {
    const { root, nodes, parts, timekeeper } = this._clock;
    // A page that eases every change would swing the hand backwards at the top. The stylesheet says why it cannot see to this.
    const hand = nodes.secondHandNode;
    if (hand) hand.ontransitionrun = () => (hand.style.transition = "none");
    const watching = watchVisibility(root, nodes.dialNode ?? root, {
      seen: (visible, readable) => {
        this._offScreen = readable && !visible;
        guarded(() => this._clock.setAwake(visible));
        timekeeper.noteRendered(visible || readable || root.ownerDocument.hidden);
        if (!visible) for (const part of parts.all()) part.move?.();
        this._keepDescribing();
      },
      resized: (widthPx) => this._face.resized(widthPx),
    });
    return removeAll(watching, { remove: () => stopTicking(this._describeEachMinute) });
  }

  /** The new places of those hands that have visibly moved since the last `draw`. */
  movedHands(): Partial<Hands> {
    const wallMs = this._shownWallMs();
    const { hour, minute, second } = handsAt(wallMs, this._clock.values.dial);
    const minuteStepMs = this._face.detail === "large" ? SECOND_MS : MINUTE_HAND_STEP_MS;
    return {
      hour: this._isDue(wallMs, MINUTE_MS) ? hour : undefined,
      minute: this._isDue(wallMs, minuteStepMs) ? minute : undefined,
      second,
    };
  }

  /** Draws all but the hands. */
  draw(): void {
    const { values, parts, awake, revision } = this._clock;
    const wallMs = this._shownWallMs();
    const restyled = revision !== this._revision;
    if (this._isDue(wallMs, textHasSeconds(values) ? SECOND_MS : MINUTE_MS)) this._drawText(+values.time, restyled);
    this._wallMs = wallMs;
    this._revision = revision;
    for (const part of parts.all()) part.move?.(values.live && awake ? wallMs : undefined, this._face.widthPx);
    if (restyled) this._keepDescribing();
  }

  private _shownWallMs(): number {
    return toWallMs(this._clock.zone, +this._clock.values.time);
  }

  /** Whether what changes every `stepMs` has to be drawn. */
  private _isDue(wallMs: number, stepMs: number): boolean {
    return this._clock.revision !== this._revision || floorTo(wallMs, stepMs) !== floorTo(this._wallMs, stepMs);
  }

  private _textAt(epochMs: number): ClockText {
    const words = [...this._clock.parts.all()].map((part) => part.words?.(epochMs));
    return clockText(this._clock, epochMs, Object.assign({}, ...words));
  }

  private _drawText(epochMs: number, restyled: boolean): void {
    const { colorScheme, location } = this._clock.values;
    const night = colorScheme === "sun" && !!location && !isDaylight(location, epochMs);
    if (restyled || night !== this._face.night) {
      this._face.night = night;
      this._face.draw();
    }
    const text = this._textAt(epochMs);
    this._plate.write(text);
    for (const part of this._clock.parts.all()) part.draw?.(epochMs);
    this._describe(text, epochMs, restyled);
  }

  private _describe({ label, spoken }: ClockText, epochMs: number, restyled: boolean): void {
    this._describedMs = epochMs;
    const describer = [...this._clock.parts.all()].find((part) => part.describe);
    if (describer) describer.describe!(label, spoken, restyled);
    else setAttribute(this._clock.root, "aria-label", [label, spoken].filter(Boolean).join(", "));
  }

  /** A screen reader can read a clock that is off screen, so its name alone stays current. */
  private _keepDescribing(): void {
    const { root, values } = this._clock;
    const tick = this._describeEachMinute;
    if (this._offScreen && values.live) startTicking(tick, tick(Date.now()), windowOf(root));
    else stopTicking(tick);
  }

  private _describeEachMinute = (nowMs: number): number => {
    const clock = this._clock;
    const epochMs = clock.currentMs(nowMs);
    if (floorTo(epochMs, MINUTE_MS) !== floorTo(this._describedMs, MINUTE_MS)) {
      clock.findZones();
      this._describe(this._textAt(epochMs), epochMs, false);
    }
    return MINUTE_MS - mod(epochMs, MINUTE_MS);
  };
}
