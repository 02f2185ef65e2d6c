// In a builder's app nobody names a clock, so the widgets find one by themselves. A stored config has to mean what it
// would mean alone: a widget takes a clock's instant only if both get their time in the same way. Otherwise it takes
// only the correction of the clock's time server. It never takes the clock's language or hour cycle.
import { type Handle, removeAll } from "../base/handle";
import { isBlank, word } from "../base/property";
import { type Timekeeper, timekeeperOf } from "./timekeeper";

/** A dijit clock or an `<analog-clock>`. */
interface ClockSettings {
  mapTime: boolean;
  follow: string;
  timeServer: string;
}

interface Offer {
  clock: ClockSettings;
  timekeeper: Timekeeper;
  /** Its config has a time of its own. */
  isFixed: boolean;
}

/** What a widget's config says of its time. */
interface Joiner {
  map: object | null;
  mapTime: boolean;
  time?: unknown;
}

const KEY = Symbol.for("arcgis-clock-widget.clocks");

/** The clocks lie on the document, as each Experience Builder widget has its own copy of this module. */
function registry(): { offers: Set<Offer>; listeners: Set<() => void> } {
  if (!(KEY in document)) Object.defineProperty(document, KEY, { value: { offers: new Set(), listeners: new Set() } });
  return Reflect.get(document, KEY);
}

const isFixedTime = (time: unknown): boolean => !isBlank(time) && word(time) !== "now";

/** Lets the app's other widgets join a clock that was made from `config`. */
export function offerClock(clock: object, config: { time?: unknown; live?: unknown }): Handle {
  const { offers, listeners } = registry();
  const timekeeper = timekeeperOf(clock);
  if (!timekeeper) return removeAll();
  const offer = {
    clock: clock as ClockSettings,
    timekeeper,
    isFixed: isFixedTime(config.time) || config.live === false,
  };
  const tell = (): void => listeners.forEach((listener) => listener());
  offers.add(offer);
  tell();
  // In Experience Builder a clock gets its map later, and another one whenever the user switches maps.
  return removeAll(timekeeper.watch(tell), { remove: () => offers.delete(offer) && tell() });
}

function restricted({ clock, timekeeper }: Offer, onlyCorrects: boolean): Timekeeper {
  return {
    destroyed: false,
    state: () => ({ ...timekeeper.state(), onlyCorrects, map: null, lang: "", hourCycle: "auto" }),
    watch: (listener) => timekeeper.watch(listener),
    setTime() {},
    // A typed location holds.
    visit: (map, position) => clock.follow !== "none" && timekeeper.visit(map, position),
  };
}

/** Gives `use` what a widget can have as its `clock`, or null: at once, and whenever that changes. */
export function joinClock(joiner: Joiner, use: (clock: object | null) => void): Handle {
  const { offers, listeners } = registry();
  const hasSameMap = ({ timekeeper }: Offer): boolean => !!joiner.map && timekeeper.state().map === joiner.map;
  const hasSameTime = (offer: Offer): boolean =>
    hasSameMap(offer) && offer.clock.mapTime === joiner.mapTime && !offer.isFixed && !isFixedTime(joiner.time);
  let joined: { offer?: Offer; onlyCorrects: boolean } | undefined;

  function choose(): void {
    const all = [...offers];
    const corrected = all.filter(({ clock }) => clock.timeServer);
    const offer = corrected.find(hasSameTime) ?? all.find(hasSameTime) ?? corrected[0] ?? all.find(hasSameMap);
    const onlyCorrects = !offer || !hasSameTime(offer);
    if (joined && joined.offer === offer && joined.onlyCorrects === onlyCorrects) return;
    joined = { offer, onlyCorrects };
    use(offer ? { _timekeeper: restricted(offer, onlyCorrects) } : null);
  }

  listeners.add(choose);
  choose();
  return { remove: () => void listeners.delete(choose) };
}
