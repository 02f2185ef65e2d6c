import { asHtml } from "../base/html";
import type { PlaceZone } from "../earth/placeZone";
import type { FieldTime } from "../map/fieldTimes";
import type { DateStyle } from "./DateStyle";
import { fieldOf, type Graphic3, layerOf, placeOf } from "./features3";
import { NOWHERE, pointOf } from "./places";
import type { Teller } from "./Teller";

interface Lookup {
  /** Where the feature was. An edit can move it. */
  point: string;
  found: Promise<PlaceZone>;
  place?: PlaceZone;
}

/** A popup asks for its title and its content several times. */
const lookups = new WeakMap<Graphic3, Lookup>();
let blanks = 0;

function lookUp(graphic: Graphic3): Lookup {
  const point = `${pointOf(graphic.geometry)}`;
  const known = lookups.get(graphic);
  if (known?.point === point) return known;
  const lookup: Lookup = {
    point,
    found: placeOf(graphic).then((place) => {
      // The next popup may be luckier.
      if (place.approximate || place === NOWHERE) lookups.delete(graphic);
      return (lookup.place = place);
    }),
  };
  lookups.set(graphic, lookup);
  return lookup;
}

/** The dates of one feature, for one title or content of a 3.x popup. */
export class FeatureDates3 {
  private _lookup?: Lookup;

  constructor(
    readonly graphic: Graphic3,
    private _teller: Teller,
  ) {}

  /** The time in a value of a field that is to be converted. `hasFormat` says that the popup writes it as a date. */
  timeIn(name: string, value: unknown, hasFormat = false): FieldTime | undefined {
    const field = fieldOf(layerOf(this.graphic), name);
    return this._teller.converts(name, field, hasFormat) ? this._teller.timeIn(value, field) : undefined;
  }

  /** Undefined if the zone is known already. */
  waitForZone(): Promise<unknown> | undefined {
    return this._place ? undefined : this._lookup!.found;
  }

  /** A popup takes its text at once. So while the zone is not known, this gives a blank, and fills that in when it is. */
  html(time: FieldTime, style: DateStyle): string {
    const teller = this._teller;
    if (!teller.needsPlace(time, style)) return asHtml(teller.text(time, style));
    if (this._place) return asHtml(teller.text(time, style, this._place));
    const blank = `localTimeBlank${blanks++}`;
    void this._lookup!.found.then((place) => {
      for (const node of document.querySelectorAll(`.${blank}`)) node.textContent = teller.text(time, style, place);
    });
    return `<span class="${blank}">…</span>`;
  }

  /** One part of an instant, once the zone is known. The time of day names the zone. */
  part(part: "date" | "time", time: FieldTime, style: DateStyle): string {
    const place = this._place!;
    const text =
      part === "time" ? this._teller.text(time, style, place) : this._teller.part(part, style, place.zone, time.ms);
    return asHtml(text);
  }

  private get _place(): PlaceZone | undefined {
    return this._teller.place ?? (this._lookup ??= lookUp(this.graphic)).place;
  }
}
