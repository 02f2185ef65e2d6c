import { guarded } from "../base/guarded";
import { Interpreter } from "../base/Interpreter";
import type { Bundle } from "../base/language";
import { Parts } from "../base/Parts";
import type { Problem } from "../base/Problems";
import type { EsriPoint } from "../earth/position";
import { isDevicesTime, withoutOfferFromNow } from "../time/lengthRefusal";
import { zoneOf } from "../time/properties";
import { countedMs } from "../time/schedule";
import { type GivenTime, readTime, resolveTime } from "../time/timeText";
import { SECOND_MS } from "../time/units";
import { deviceZone } from "../time/zones";
import { textHasSeconds } from "./clockText";
import { ClockTimekeeper } from "./ClockTimekeeper";
import type { ClockNodes } from "./nodes";
import { PART_KINDS } from "./parts";
import {
  CLOCK_PROPERTIES,
  type ClockStatus,
  DEFAULTS,
  type KeptValues,
  type PropertyName,
  type SettingName,
} from "./properties";
import type { Clock, Facts, Part } from "./state";
import { Ticks } from "./Ticks";

/** The dijit or the custom element that a model belongs to. */
export interface ClockHost extends Pick<Clock, "set" | "emit"> {
  /** Tells the app of a property, which may have stayed the same. */
  publish(name: SettingName | keyof ClockStatus, value: unknown): void;
  appLanguage(): string;
}

/** Without seconds, the first thing to move is the minute hand, by 1° in this time. */
const SLOW_TICK_MS = 10 * SECOND_MS;

/** A clock's properties, and the instant and zone that follow from them. It draws nothing itself. */
export class ClockModel implements Clock {
  readonly values: KeptValues = { ...DEFAULTS, time: new Date() };
  readonly facts: Facts = {};
  readonly parts = new Parts<Part>();
  readonly interpreter: Interpreter<typeof CLOCK_PROPERTIES>;
  readonly say: Clock["say"];
  readonly timekeeper = new ClockTimekeeper(this);
  readonly ticks = new Ticks(this, () => this.zone !== this._publishedZone && guarded(() => this.publishStatus()));
  zone = "UTC";
  homeZone = "UTC";
  awake = true;
  running = false;
  /** Counts the changes, other than the passing of time, that call for a new drawing. */
  revision = 0;
  point?: EsriPoint;

  private _namedZone = "";
  private _publishedZone = "";
  private _held: GivenTime | null = null;

  constructor(
    private _host: ClockHost,
    readonly root: HTMLElement,
    readonly nodes: Partial<ClockNodes>,
    bundle: Bundle,
  ) {
    this.interpreter = new Interpreter("Clock", CLOCK_PROPERTIES, [bundle], {
      language: () => this.values.lang || _host.appLanguage(),
      messages: () => this.values.messages,
      set: (name, input) => this.set(name as PropertyName, input),
      onStrings: () => this.redraw(),
      onProblems: () => this.redraw(),
    });
    this.say = this.interpreter.say;
  }

  /** Until now properties were only collected, so that their order does not matter. */
  start(): void {
    this.interpreter.useLanguage();
    this.running = true;
    this.restartParts();
    this.redraw();
  }

  /** Starts anew the parts that depend on a setting or a fact; without one, all. */
  restartParts(changed?: SettingName | keyof Facts): void {
    for (const [name, kind] of PART_KINDS) {
      if (this.running && (!changed || kind.restartsOn.includes(changed)))
        this.parts.restart(name, () => kind.start(this));
    }
  }

  /** Lets go of timers, maps and pending answers. `start` can follow. */
  stop(): void {
    this.running = false;
    this.ticks.stop();
    this.parts.stopAll();
    this.interpreter.stop();
    this.forget("server");
    this.timekeeper.tell();
  }

  get error(): string {
    return this.interpreter.error;
  }

  get locale(): string {
    return this.interpreter.locale;
  }

  get waiting(): boolean {
    const { timeZone, location, map } = this.values;
    const awaitsMap = timeZone === "map" && !!map && this.facts.mapZone === undefined;
    return awaitsMap || (!this.givenZone && !!(this.point || (location && !map && !this.facts.placeZone)));
  }

  get unshifted(): boolean {
    return this.facts.mapZone === "unknown" && !!this.facts.heldByMap;
  }

  get givenZone(): string {
    const { mapZone } = this.facts;
    if (mapZone === "system") return this.homeZone;
    return mapZone && mapZone !== "unknown" ? mapZone : this._namedZone;
  }

  currentMs(nowMs = Date.now()): number {
    const { leader, server } = this.facts;
    return this._held ? resolveTime(this._held, this.zone) : nowMs + ((leader ?? server)?.skewMs?.() ?? 0);
  }

  time(): Date {
    return new Date(this.running && this.awake ? this.values.time : this.currentMs());
  }

  until(epochMs = this.currentMs()): Date | null {
    const { until } = this.values;
    return until && new Date(countedMs(until, this.zone, epochMs));
  }

  set: Clock["set"] = (name, input) => this._host.set(name, input);

  emit: Clock["emit"] = (type, detail) => this._host.emit(type, detail);

  /** Reads the time that has reached the setter. A tick does not clear the message about a time that the app has set. */
  readTime(input: unknown, isTick: boolean): GivenTime | null | undefined {
    if (!isTick) return this.interpreter.intake.read("time", input);
    const time = readTime(input);
    return typeof time === "object" ? time : undefined;
  }

  /** Keeps that time. A tick is only shown; any other holds the clock, or lets it run again. */
  keepTime(time: GivenTime | null, isTick: boolean): void {
    if (!isTick) {
      this.interpreter.problems.clear("time");
      this._hold(time);
      this.revision++;
      this._schedule();
    }
    const epochMs = time ? resolveTime(time, this.zone) : this.currentMs();
    if (epochMs !== +this.values.time) this.values.time = new Date(epochMs);
    for (const part of this.parts.all()) part.plan?.();
    this.timekeeper.tell();
  }

  /** Keeps a value that its property has accepted, and acts on it. Answers whether it is a new one. */
  keep(name: SettingName, value: unknown): boolean {
    const isNew = value !== this.values[name];
    this.interpreter.problems.clear(name);
    // `live` overrules an earlier `time`, so a refused one must not come back with a change of language.
    if (name === "live") this.interpreter.intake.forget("time");
    if (name === "location") {
      this.point = value && !Array.isArray(value) ? (value as EsriPoint) : undefined;
      this._change(name, this.point ? this.values.location : value);
    } else if (isNew) {
      this._change(name, value);
    }
    this._sendTime();
    this._host.publish(name, name === "until" ? this.until() : this.values[name]);
    this.publishStatus();
    return isNew;
  }

  learn(facts: Facts): void {
    const news = (Object.keys(facts) as (keyof Facts)[]).filter((name) => this.facts[name] !== facts[name]);
    Object.assign(this.facts, facts);
    for (const name of news) this.restartParts(name);
    if (news.length) this.redraw();
  }

  forget(fact: keyof Facts): void {
    this.facts[fact] = undefined;
  }

  report(topic: string, problem: Problem | undefined): void {
    this.interpreter.report(topic, problem);
  }

  clear(topic: string): void {
    this.interpreter.clear(topic);
  }

  redraw(): void {
    this._sendTime();
    this.publishStatus();
  }

  setAwake(awake: boolean): void {
    if (awake === this.awake) return;
    this.awake = awake;
    if (awake && this.running) this.ticks.send();
    this._schedule();
    if (awake) this.publishStatus();
  }

  findZones(homeZone = deviceZone()): void {
    if (homeZone !== this.homeZone) this.revision++;
    this.homeZone = homeZone;
    const zone = this.unshifted ? "UTC" : this.givenZone || this.facts.placeZone || homeZone;
    if (zone !== this.zone) this.revision++;
    this.zone = zone;
  }

  /** Tells the app of the properties that follow from others. */
  publishStatus(): void {
    if (!this.running) return;
    this._publishedZone = this.zone;
    this._host.publish("live", this.values.live);
    this._host.publish("resolvedTimeZone", this.zone);
    this._host.publish("error", this.error);
  }

  private _hold(time: GivenTime | null): void {
    this._held = time;
    this.values.live = !time;
    this.facts.heldByMap = false;
    this.findZones();
    this._checkOffer();
  }

  /** The reader of `until` counts a length of time from the device's time, which this clock may not show. */
  private _checkOffer(): void {
    const { problems } = this.interpreter;
    const problem = withoutOfferFromNow(problems.about("until"));
    if (problem && (this._held || !isDevicesTime(this.currentMs()))) problems.report("until", problem);
  }

  private _change(name: SettingName, value: unknown): void {
    if (name === "live") this._hold(value ? null : { wallMs: +this.time(), zone: "UTC" });
    if (name === "timeZone") this._namedZone = zoneOf(value as string);
    (this.values[name] as unknown) = value;
    if (name === "lang") this.interpreter.useLanguage();
    if (this.running) this.restartParts(name);
  }

  /** Has the whole clock drawn anew, which happens in the setter of `time`. */
  private _sendTime(): void {
    this.revision++;
    this._checkOffer();
    if (this.running) this.ticks.send();
    else this.timekeeper.tell();
    this._schedule();
  }

  private _schedule(): void {
    const { live, visible, seconds, showDial } = this.values;
    const showsSeconds = (showDial && seconds !== "none") || textHasSeconds(this.values);
    if (this.running && this.awake && live && visible) this.ticks.start(showsSeconds ? SECOND_MS : SLOW_TICK_MS);
    else this.ticks.stop();
  }
}
