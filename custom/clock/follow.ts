import { guarded } from "../base/guarded";
import { type Handle, removeAll } from "../base/handle";
import { Problem } from "../base/Problems";
import type { EsriPoint } from "../earth/position";
import { adapt } from "../map/adapt";
import type { MapAdapter } from "../map/MapAdapter";
import { positionStream } from "../map/positionStream";
import type { ClockValues } from "./properties";
import type { ClockFor } from "./state";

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

/** Writes a clock's `location` from its map. */
export function followMap(clock: ClockFor<"set" | "report">, followed: object, follow: ClockValues["follow"]): Handle {
  const map = adapt(followed);
  const positions = positionStream((position) => {
    clock.report("projection", position ? undefined : new Problem("cannotProject"));
    if (position) clock.set("location", position);
  });
  return removeAll(
    positions,
    follow === "center" && map.onCenter(positions.push),
    // A finger does not hover, so a tap stands for the pointer too.
    (follow === "click" || follow === "pointer") && map.onClick(positions.push),
    follow === "pointer" && onPointerEachFrame(map, positions.push),
    map.onDestroy(() => guarded(() => clock.set("map", null))),
    { remove: () => clock.report("projection") },
  );
}

/** Holds a clock at its map's time while the map has one. */
export function followMapTime(clock: ClockFor<"facts" | "set" | "learn">, map: object): Handle {
  // A time that the app has set since is not the map's to take back. A view tells only later that its extent has gone.
  const release = (): void => void (clock.facts.mapTime && clock.set("time", null));
  const times = adapt(map).onTime((epochMs) => guarded(() => {
    if (epochMs === undefined) return release();
    clock.set("time", new Date(epochMs));
    clock.learn({ mapTime: true });
  }));
  return removeAll(times, { remove: release });
}

/** Sets a clock's `location` to a point that has to be projected first. */
export function projectLocation(clock: ClockFor<"set">, point: EsriPoint, fail: () => void): Handle {
  const positions = positionStream((position) => {
    if (position) clock.set("location", position);
    else fail();
  });
  positions.push(point);
  return positions;
}
