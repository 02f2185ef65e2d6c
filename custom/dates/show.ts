import { type Handle, removeAll } from "../base/handle";
import { Problem } from "../base/Problems";
import { offer, refusal } from "../base/property";
import { Call, type Languages } from "../clock/call";
import { isSameField } from "../map/fieldNames";
import { TIME_ZONE } from "../time/properties";
import { SHOW_OPTIONS, type ShowOptions } from "./options";
import type { OnlyLayers } from "./Showings";
import { type ClockSource, Teller } from "./Teller";

export type Show = (target: object, options?: ShowOptions | null) => Handle;

/** Something whose dates can be converted. */
interface Target {
  /** Tells when the app destroys it. */
  onDestroy?(listener: () => void): Handle;
  /** The fields that it has, if it knows them. */
  fields?: { name: string }[] | null;
  /** It has no place of its own. */
  needsZone?: boolean;
  /** `fail` is called if a part of the API does not load. */
  start(teller: Teller, fail: () => void): Handle;
}

/** Undefined for an object that it cannot handle. */
export type FindTarget = (target: object, only?: OnlyLayers) => Target | undefined;

export interface ShowHost {
  languages: Languages;
  clocks: ClockSource;
  targets: FindTarget[];
  /** What to try in place of a target that is refused. */
  hints: string[];
}

const MOST_FIELDS_LISTED = 12;

/** Makes `show` for a host. With `only`, it converts no more of a map than these layers. */
export const showDates =
  ({ languages, clocks, targets, hints }: ShowHost, only?: OnlyLayers): Show =>
  (given, options) => {
    const call = new Call(SHOW_OPTIONS, options, languages);
    const { timeZone, clock, fields } = call.options;
    const target = Object(given) === given ? targets.map((find) => find(given, only)).find(Boolean) : undefined;
    if (!target) throw call.error([offer("target", Object(given).declaredClass ?? given, hints)]);
    if (call.faults.length) throw call.error();
    if (target.needsZone && !timeZone && !clock)
      throw call.error([refusal("timeZone", "", [...TIME_ZONE.hints, "{ clock }"])]);
    const known = target.fields?.map(({ name }) => name) ?? [];
    for (const name of known.length ? fields : [])
      if (!known.some((each) => isSameField(each, name)))
        call.doubt(offer("fields", name, known.slice(0, MOST_FIELDS_LISTED)));
    call.warn();

    const teller = new Teller(call, clocks);
    const handle: Handle = removeAll(
      target.start(teller, () => {
        call.doubt(new Problem("noMapCode"));
        call.warn();
      }),
      teller,
      target.onDestroy?.(() => handle.remove()),
    );
    return handle;
  };
