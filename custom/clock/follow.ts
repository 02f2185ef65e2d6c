import { guarded } from "../base/guarded";
import { type Handle, removeAll } from "../base/handle";
import { Problem } from "../base/Problems";
import { refusal } from "../base/property";
import type { EsriPoint } from "../earth/position";
import { adapt } from "../map/adapt";
import { centerOrGoal, placeAtCenter } from "../map/aim";
import type { MapAdapter } from "../map/MapAdapter";
import { positionStream } from "../map/positionStream";
import { readZone } from "../time/zones";
import type { Clock, PartKind } from "./state";

/** Tells where the pointer is, at most once for each frame. */
function onPointerEachFrame(map: MapAdapter, listener: (point: EsriPoint) => void): Handle {
  let latest: () => EsriPoint | null | undefined;
  let frame = 0;
  const moves = map.onPointer((point) => {
    latest = point;
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      const mapPoint = latest();
      if (mapPoint) listener(mapPoint);
    });
  });
  return removeAll(moves, { remove: () => cancelAnimationFrame(frame) });
}

/** Nobody reads a new time more often than this, and each costs a drag its frame. */
const MOVING_PAUSE_MS = 500;

/** Tells the centre: at once when the map comes to rest, and now and then while it moves. */
function onCenterNowAndThen(map: object, listener: (point: EsriPoint) => void): Handle {
  let untold: EsriPoint | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function tell(center: EsriPoint | undefined, isMoving: boolean): void {
    clearTimeout(timer);
    untold = undefined;
    timer = center && isMoving ? setTimeout(() => tell(untold, true), MOVING_PAUSE_MS) : undefined;
    if (center) listener(centerOrGoal(map, center, isMoving));
  }
  const moves = adapt(map).onCenter((center, isMoving) => {
    if (isMoving && timer !== undefined) untold = center;
    else tell(center, isMoving);
  });
  return removeAll(moves, { remove: () => clearTimeout(timer) });
}

/** The last `location` that each clock has had from its map. It stays when the clock stops following. */
const lastFromMap = new WeakMap<Clock, unknown>();

export const isPlacedByMap = (clock: Clock): boolean =>
  (!!clock.values.map && clock.values.follow !== "none") || lastFromMap.get(clock) === clock.values.location;

/** Writes a clock's `location` from its map. */
export const mapPlace: PartKind = {
  restartsOn: ["map", "follow"],
  start(clock) {
    const { follow, map: esriMap } = clock.values;
    if (!esriMap) return;
    const map = adapt(esriMap);
    const positions = positionStream((position) => {
      clock.report("projection", position ? undefined : new Problem("cannotProject"));
      if (!position) return;
      clock.set("location", follow === "center" ? placeAtCenter(esriMap, position) : position);
      lastFromMap.set(clock, clock.values.location);
    });
    return removeAll(
      positions,
      follow === "center" && onCenterNowAndThen(esriMap, positions.push),
      // A finger does not hover, so a tap stands for the pointer too.
      (follow === "click" || follow === "pointer") && map.onClick(positions.push),
      follow === "pointer" && onPointerEachFrame(map, positions.push),
      map.onDestroy(() => guarded(() => clock.set("map", null))),
      { remove: () => clock.clear("projection") },
    );
  },
};

/** Holds a clock at its map's time while the map has one. */
export const mapTime: PartKind = {
  restartsOn: ["map", "mapTime"],
  start(clock) {
    if (!clock.values.map || !clock.values.mapTime) return;
    // A view tells only later that its extent has gone. If the app has set a time by then, that time stays.
    function release(): void {
      if (clock.facts.heldByMap) clock.set("time", null);
    }
    function hold(epochMs?: number): void {
      if (epochMs === undefined) return release();
      clock.set("time", new Date(epochMs));
      clock.learn({ heldByMap: true });
    }
    const times = adapt(clock.values.map).onTime((epochMs) => guarded(() => hold(epochMs)));
    return removeAll(times, { remove: release });
  },
};

/** Gives a clock its view's zone. */
export const mapZone: PartKind = {
  restartsOn: ["map", "timeZone"],
  start(clock) {
    clock.forget("mapZone");
    if (!clock.values.map || clock.values.timeZone !== "map") return;
    function take(name: string): void {
      const zone = ["", "system", "unknown"].includes(name) ? name : readZone(name);
      const isGood = typeof zone === "string";
      clock.learn({ mapZone: isGood ? zone : "" });
      clock.report("mapZone", isGood ? undefined : refusal("view.timeZone", name, ["America/Chicago", "system"]));
    }
    const zones = adapt(clock.values.map).onZone((name) => guarded(() => take(name)));
    return removeAll(zones || false, { remove: () => clock.clear("mapZone") });
  },
};

/** Sets a clock's `location` to a point that has to be projected first. */
export const projection: PartKind = {
  restartsOn: ["location"],
  start(clock) {
    if (!clock.point) return;
    const positions = positionStream((position) => {
      if (position) return clock.set("location", position);
      clock.point = undefined;
      clock.report("location", new Problem("cannotProject"));
    });
    positions.push(clock.point);
    return positions;
  },
};
