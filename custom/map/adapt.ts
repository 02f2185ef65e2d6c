import { adapt3, type Map3 } from "./arcgis3";
import { adapt4, type View4 } from "./arcgis4";
import type { MapAdapter } from "./MapAdapter";

/** True for a 4.x or later view, false for a 3.x map. */
export const isView = (map: object): map is View4 => "ready" in map && "watch" in map;

export const adapt = (map: object): MapAdapter => (isView(map) ? adapt4(map) : adapt3(map as Map3));
