import { formatOffset } from "../time/format";
import { floorTo, MINUTE_MS } from "../time/units";
import { readZone } from "../time/zones";
import type { FormContext } from "./dom";
import { type Offer, OptionList, type Picked } from "./OptionList";
import { Town } from "./Town";
import { findZones, matches, type ZoneEntry } from "./zoneSearch";

const townsOf = (entries: ZoneEntry[]): Map<string, Town> =>
  new Map(entries.flatMap(({ zone, position }) => (position ? [[zone, new Town(zone, position)] as const] : [])));

/** Makes a text box a combobox of zones. The zone "" is automatic. */
export class ZoneList extends OptionList {
  /** The list goes into `box`. */
  constructor(
    input: HTMLInputElement,
    private _form: FormContext,
    choose: (zone: Picked) => void,
    box?: HTMLElement,
  ) {
    super(input, "Zone", choose, box);
  }

  resolve(text: string): Picked {
    if (!text.trim() || readZone(text)) return text;
    if (text.trim().toLowerCase() === this._form.say("auto").toLowerCase()) return "";
    if (this._meansMap(text)) return "map";
    const found = this._find(text);
    const isSure = found.length === 1 || (found[0]?.isNamed && !found[1].isNamed);
    return isSure ? (townsOf(found).get(found[0].zone) ?? found[0].zone) : text;
  }

  private _meansMap(text: string): boolean {
    return ["map", this._form.say("mapZone").toLowerCase()].includes(text.trim().toLowerCase());
  }

  private _find(query: string): ZoneEntry[] {
    return findZones(query, this._form.locale(), floorTo(this._form.epochMs(), MINUTE_MS));
  }

  /** Without a query, lists every zone and goes to the present one. */
  protected _offer(query: string): Offer {
    const { say, locale } = this._form;
    const found = this._find(query);
    const rows = found.map(({ zone, city, detail, offsetMs }) => [
      zone,
      city,
      formatOffset(locale(), offsetMs),
      detail,
    ]);
    if (!query.trim() || this._meansMap(query)) rows.unshift(["map", say("mapZone")]);
    else if (matches(say("mapZone"), query)) rows.push(["map", say("mapZone")]);
    if (!query.trim() || matches(say("auto"), query)) rows.unshift(["", say("auto")]);
    const present = this._meansMap(this._input.value) ? "map" : this._input.value.trim() && readZone(this._input.value);
    // Only the user knows in which of several zones an unlisted town lies.
    const best = found.length > 1 && found[0].isGuess ? -1 : 0;
    const active = query ? best : rows.findIndex(([zone]) => zone === present);
    return { rows, towns: townsOf(found), active, status: rows.length ? "" : say("noZones") };
  }
}
