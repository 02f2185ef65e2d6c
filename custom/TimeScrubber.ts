import _WidgetsInTemplateMixin from "dijit/_WidgetsInTemplateMixin";
import focus from "dijit/focus";
import strings from "dojo/i18n!./nls/TimeScrubber";
import english from "nls-root:TimeScrubber";
import rules from "../templates/TimeScrubber.css";
import template from "../templates/TimeScrubber.html";
import { setText } from "./base/dom";
import { guarded } from "./base/guarded";
import { Problem } from "./base/Problems";
import { refusal } from "./base/property";
import { AMBIGUOUS } from "./base/text";
import { timekeeperOf } from "./follow/timekeeper";
import { type BoxReading, readDateBox, readTimeBox, writeDate, writeTime } from "./scrubber/boxText";
import { type Box, CONTROLS, type NowButton, type Slider } from "./scrubber/controls";
import { type DaySpan, daySpan, minutesInto } from "./scrubber/daySpan";
import { Dispatcher } from "./scrubber/Dispatcher";
import { SCRUBBER_PROPERTIES, type ScrubberOptions, type ScrubberValues } from "./scrubber/properties";
import { eachMinute } from "./time/eachMinute";
import { dateFormat, formatOffset, formatZoneName } from "./time/format";
import { zoneOf } from "./time/properties";
import { type GivenTime, resolveTime } from "./time/timeText";
import { floorTo, HOUR_MS, MINUTE_MS } from "./time/units";
import { deviceZone, offsetMs, toEpochMs, toWallMs } from "./time/zones";
import { type Companion, companion, type CompanionOptions, type CompanionValues } from "./widget/companion";
import { declareWidget } from "./widget/declare";
import { _FollowerMixin, type Follower } from "./widget/follower";
import { readOnly } from "./widget/properties";

type BoxName = "date" | "time";

interface Internals {
  dateBox: Box;
  timeBox: Box;
  slider: Slider;
  nowButton: NowButton;
  hoursNode: HTMLElement;
  zoneNode: HTMLElement;
  offsetNode: HTMLElement;
  heldNode?: HTMLElement;
  _dispatcher: Dispatcher;
  /** A time that was set while there was no clock, for the one that comes. */
  _unsent?: GivenTime | null;
  _day: DaySpan;
  _zone(): string;
  _boxLocale(): string;
  _hold(time: GivenTime | null): void;
  _onClock(): void;
  _followTime(): void;
  _shownWallMs(): number;
  _readBox(key: BoxName, text: string): BoxReading;
  _enter(key: BoxName, text: string): void;
  _show(spareEdits?: boolean): void;
  _showHours(zone: string): void;
}

/** A map around the scrubber would pan or zoom at these. */
const MAP_EVENTS = "pointerdown mousedown touchstart click dblclick wheel mousewheel DOMMouseScroll keydown".split(" ");

const Base = companion({ name: "TimeScrubber", english, strings, rules, properties: SCRUBBER_PROPERTIES });

/** A slider, a date box and a time box that move other widgets through time. */
const TimeScrubber = declareWidget<
  ScrubberValues & CompanionValues,
  ScrubberOptions & CompanionOptions,
  object,
  Internals,
  Companion<typeof SCRUBBER_PROPERTIES, "TimeScrubber"> & Follower
>([Base, _FollowerMixin, _WidgetsInTemplateMixin], {
  declaredClass: "custom.TimeScrubber",
  baseClass: "timeScrubber",
  templateString: template,
  contextRequire: (type: string) => CONTROLS[type],

  ...readOnly({ live: true, resolvedTimeZone: "" }),

  // A wall time needs its zone, and a live scrubber leaves its targets alone.
  _lastly: ["time", "targets"],

  buildRendering() {
    this.inherited(arguments);
    this._dispatcher = new Dispatcher({
      reporter: this._interpreter,
      page: () => this.ownerDocument,
      isOwnClock: (receiver) => !!this._bearings.timekeeper && timekeeperOf(receiver) === this._bearings.timekeeper,
    });
    this.own(this._dispatcher);
  },

  postCreate() {
    this.inherited(arguments);
    this._bearings.on("clock", () => this._onClock());
    this._bearings.on("time", () => this._followTime());
    this._bearings.start();

    for (const key of ["date", "time"] as const) {
      const box = this[`${key}Box`];
      box.onEntry = (text) => this._enter(key, text);
      box.onLeave = () => this._show(true);
      box.wallTimeOf = (text) => {
        const time = this._readBox(key, text);
        return time && time !== AMBIGUOUS && !(time instanceof Problem) ? time.wallMs : undefined;
      };
    }
    this.slider.onSlide = (minutes) => this.set("time", this._day.startMs + minutes * MINUTE_MS);
    this.nowButton.onClick = () => void this.set("time", null);
    for (const type of MAP_EVENTS) {
      this.domNode.addEventListener(
        type,
        (event) => {
          // A dialog around the scrubber needs these two.
          if (!/^(Tab|Escape)$/.test((event as KeyboardEvent).key)) event.stopPropagation();
        },
        { passive: true },
      );
    }
  },

  startup() {
    this.inherited(arguments);
    // By now dojo/parser has made the widgets that come later in the page.
    this._dispatcher.catchUp();
  },

  set(values: unknown) {
    // A wall time is meant in the zone that comes with it, whichever is named first.
    if (typeof values === "object" && values && "timeZone" in values) this.set("timeZone", values.timeZone as string);
    return this.inherited(arguments);
  },

  _onMove() {
    const page = this.ownerDocument;
    for (const control of [this.dateBox, this.timeBox, this.slider, this.nowButton]) {
      Object.assign(control, { ownerDocument: page, ownerDocumentBody: page.body });
    }
    // dijit learns that a box has lost the focus only in the windows that it knows.
    this._parts.restart("focus", () => page !== document && page.defaultView && focus.registerWin(page.defaultView));
    this._followTime();
  },

  _getTimeAttr(): Date {
    return new Date(this._bearings.epochMs());
  },

  _setTimeAttr(input: unknown) {
    const time = this._read("time", input);
    if (time === undefined) return;
    const heldMs = time ? resolveTime(time, this._zone()) : undefined;
    const isSame = heldMs === this._dispatcher.heldMs;
    // A target may answer by setting the same time here.
    if (isSame && this._dispatcher.isSending) return;
    this._clear("time");
    this._hold(time);
    // The app may have moved a target since, so a time that is set again is sent again.
    if (isSame) this._dispatcher.send(heldMs);
    this._followTime();
    this._show();
  },

  _setTimeZoneAttr(input: unknown) {
    if (this._take("timeZone", input)) this._show();
  },

  _setTargetsAttr(input: unknown) {
    const targets = this._read("targets", input);
    if (!targets) return;
    this._keep("targets", targets);
    this._dispatcher.keep(this.targets);
  },

  _zone(): string {
    return zoneOf(this.timeZone) || this._bearings.clock?.zone || deviceZone();
  },

  /** The language, with the clock's hour cycle. */
  _boxLocale(): string {
    const hourCycle = this._bearings.clock?.hourCycle ?? "auto";
    return hourCycle === "auto" ? this._locale : `${new Intl.Locale(this._locale, { hourCycle })}`;
  },

  /** A scrubber with a clock has no time of its own. */
  _hold(time: GivenTime | null) {
    const { timekeeper } = this._bearings;
    const heldMs = time && resolveTime(time, this._zone());
    this._unsent = timekeeper ? null : time;
    timekeeper?.setTime(heldMs === null ? null : new Date(heldMs));
    this._bearings.keep("time", timekeeper || heldMs === null ? null : { wallMs: heldMs, zone: "UTC" });
  },

  _onClock() {
    if (this._unsent && this._bearings.timekeeper) this._hold(this._unsent);
    this._show();
  },

  _followTime() {
    const { heldMs, clock } = this._bearings;
    const tick = (): void => this._show(true);
    this._parts.restart("minutes", () => heldMs === undefined && eachMinute(this.ownerDocument, tick, clock?.skewMs));
    const hasMoved = heldMs !== this._dispatcher.heldMs;
    if (hasMoved) this._dispatcher.send(heldMs);
    this._show(!hasMoved);
  },

  _shownWallMs(): number {
    return floorTo(toWallMs(this._zone(), +this.time), MINUTE_MS);
  },

  _readBox(key: BoxName, text: string): BoxReading {
    const nowMs = toWallMs(this._zone(), Date.now() + (this._bearings.clock?.skewMs?.() ?? 0));
    return (key === "date" ? readDateBox : readTimeBox)(this._boxLocale(), text, this._shownWallMs(), nowMs);
  },

  _enter(key: BoxName, text: string) {
    const time = this._readBox(key, text);
    const example = (key === "date" ? writeDate : writeTime)(this._boxLocale(), this._shownWallMs());
    if (time instanceof Problem) this._report("time", time);
    else if (time !== undefined && time !== AMBIGUOUS) this.set("time", time && resolveTime(time, this._zone()));
    else if (text.trim()) this._report("time", refusal(this._say(key), text, [example], time));
    this._show();
  },

  _translate() {
    this.inherited(arguments);
    this.dateBox.focusNode.setAttribute("aria-label", this._say("date"));
    this.timeBox.focusNode.setAttribute("aria-label", this._say("time"));
    this.slider.focusNode.setAttribute("aria-label", this._say("timeOfDay"));
    this.nowButton.containerNode.textContent = this._say("now");
    this._show();
  },

  _show(spareEdits?: boolean) {
    if (this._beingDestroyed) return;
    const { time: before } = this;
    const locale = this._boxLocale();
    const time = this.get("time");
    const zone = this._zone();
    const live = this._bearings.heldMs === undefined;
    const wallMs = floorTo(toWallMs(zone, +time), MINUTE_MS);
    const offset = formatOffset(locale, offsetMs(zone, +time));
    const day = (this._day = daySpan(zone, +time));
    for (const box of [this.dateBox, this.timeBox]) {
      if (!spareEdits || !box.isBeingEdited()) box.show(locale, wallMs);
    }
    this.slider.show(minutesInto(day, +time), day.lengthMinutes, `${writeTime(locale, wallMs)} ${offset}`);
    this._showHours(zone);
    this.zoneNode.textContent = formatZoneName(locale, zone, floorTo(+time, MINUTE_MS));
    this.offsetNode.textContent = offset;
    setText(this.heldNode, this._bearings.clockTells ? "" : this._say("notLive"));
    this.domNode.toggleAttribute("data-held", !live);

    // _set would also send a bubbling DOM event through the app, at every step of a drag.
    const changes = (
      [
        ["resolvedTimeZone", this.resolvedTimeZone, zone],
        ["live", this.live, live],
      ] as [string, unknown, unknown][]
    ).filter(([, old, value]) => old !== value);
    if (+before !== +time) changes.push(["time", before, time]);
    Object.assign(this, { resolvedTimeZone: zone, live, time });
    for (const change of changes) guarded(() => this._watchCallbacks?.(...change));
  },

  /** Labels each quarter of the day at the place where it really begins. */
  _showHours(zone: string) {
    const format = dateFormat(this._boxLocale(), { hour: "numeric" });
    this.hoursNode.querySelectorAll("span").forEach((node, quarter) => {
      const epochMs = toEpochMs(zone, this._day.midnightMs + quarter * 6 * HOUR_MS);
      node.textContent = format.format(toWallMs(zone, epochMs));
      node.style.insetInlineStart = `${(100 * minutesInto(this._day, epochMs)) / (this._day.lengthMinutes - 1)}%`;
    });
  },
});

export default TimeScrubber;
