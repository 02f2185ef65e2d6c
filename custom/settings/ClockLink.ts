import aspect from "dojo/aspect";
import type { Handle } from "../base/handle";
import type { Clock as Model } from "../clock/state";
import { type Configuration, FIELD_NAMES, type FieldName, readField, untilAsText } from "./configuration";
import { same } from "./formModel";

/** A `ClockWidget`. Its model is read, as its properties are published one by one and do not say whose the time is. */
export interface Clock {
  _model: Model;
  _beingDestroyed?: boolean;
  params?: Record<string, unknown>;
  set(name: string, value: unknown): unknown;
  watch(callback: (name: string) => void): Handle;
}

export const isClock = (value: unknown): value is Clock =>
  !!(value as Clock | null)?._model?.facts && !(value as Clock)._beingDestroyed;

/** Reads and writes a clock's configuration, and leaves alone what the clock has from its map. */
export class ClockLink {
  readonly model: Model;
  private _handles: Handle[];
  /** The last location that did not come from the map. */
  private _givenLocation: unknown;
  private _seenLocation: unknown;
  private _writing = false;

  constructor(
    private _clock: Clock,
    onChange: () => void,
    onDestroy: () => void,
  ) {
    const { values, facts } = (this.model = _clock._model);
    this._givenLocation = readField("location", _clock.params?.location).value;
    const tell = (): void => void (this._handles.length && !this._writing && onChange());
    this._handles = [
      _clock.watch((name) => {
        if (name === "time" && values.live) return;
        this._noteLocation();
        // A map sets the time first, and marks it as its own after that.
        if (values.map && values.mapTime && !values.live && !facts.heldByMap) queueMicrotask(tell);
        else tell();
      }),
      aspect.after(_clock, "destroy", onDestroy, true),
    ];
  }

  read(): Configuration {
    const { values, facts } = this.model;
    this._noteLocation();
    const own = {
      ...values,
      location: same(values.location, this._givenLocation) ? values.location : null,
      until: values.until && untilAsText(values.until),
      time: values.live || facts.heldByMap ? null : this.model.currentMs(),
    };
    return Object.fromEntries(FIELD_NAMES.map((name) => [name, readField(name, own[name]).value]));
  }

  write(configuration: Configuration, names: FieldName[]): void {
    const { values } = this.model;
    const before = this.read();
    const set = (name: string, value: unknown): unknown => this._clock.set(name, value ?? null);
    // Switching a link to the map off and on makes the map tell its position or time again.
    const askMap = (name: "follow" | "mapTime", off: unknown): void =>
      [off, values[name]].forEach((value) => set(name, value));
    const has = (name: FieldName): boolean => configuration[name] !== undefined;
    this._writing = true;
    try {
      for (const name of FIELD_NAMES.filter((name) => names.includes(name) && name !== "location" && name !== "time")) {
        set(name, configuration[name]);
      }
      if (names.includes("location") && (has("location") || before.location || !this._following)) {
        this._givenLocation = configuration.location;
        set("location", configuration.location);
        if (!has("location") && this._following) askMap("follow", "none");
      }
      if (names.includes("time") && (has("time") || !this.model.facts.heldByMap)) {
        set("time", configuration.time);
        if (!has("time") && values.map && values.mapTime) askMap("mapTime", false);
      }
    } finally {
      this._writing = false;
    }
  }

  remove(): void {
    for (const handle of this._handles.splice(0)) handle.remove();
  }

  private get _following(): boolean {
    return !!this.model.values.map && this.model.values.follow !== "none";
  }

  private _noteLocation(): void {
    const { location } = this.model.values;
    if (location !== this._seenLocation && !this._following) this._givenLocation = location;
    this._seenLocation = location;
  }
}
