import type { Handle } from "../base/handle";
import type { EsriPoint } from "../earth/position";
import type { MapFeature, RowGraphics } from "./RowGraphics";
import type { GeometryJson, PolygonJson, Row } from "./types";

/** A graphic: Esri JSON of its geometry and of its symbol. */
export interface Mark {
  geometry: GeometryJson;
  symbol: object;
}

/** A layer that lets clicks through. */
export interface MarkLayer extends Handle {
  add(marks: Mark[]): void;
  clear(): void;
}

/** A layer that answers clicks and has popups. */
export interface RowLayer extends Handle {
  graphics: RowGraphics<MapFeature>;
  /** Takes only rows with a geometry. */
  add(rows: Row[]): void;
  drop(rows: Row[]): void;
}

/** What the widget does for the graphics of its rows. */
export interface RowHooks {
  /** `hits` are the rows under the pointer, the topmost first. `cover` is another's graphic that lies over them. */
  click(hits: Row[] | Promise<Row[]>, cover?: MapFeature): void;
  title(row?: Row): string;
  content(row?: Row): HTMLElement;
}

/** The map's own popup, which the app uses too. */
export interface MapPopup {
  /** What its arrows lead through. It is another array whenever the popup has been given other features. */
  features(): readonly MapFeature[];
  selected(): MapFeature | undefined;
  isOpen(): boolean;
  /** Gives it other features, and keeps those that are still on their way. */
  list(features: MapFeature[], selected: MapFeature): void;
  /** Answers false if the app has switched popups off. */
  open(feature: MapFeature, at: EsriPoint): boolean;
  /** Puts it at a point again, in the world that a wrapping map shows. */
  moveTo(at: EsriPoint): void;
  close(): void;
  /** The URL of the layer that a feature comes from. */
  urlOf(feature: MapFeature): string | null | undefined;
  node(): HTMLElement | null | undefined;
  /** A docked popup stays where it is when the map pans. */
  isDocked(): boolean;
  /** Tells of each change in what it lists or shows, once the API has finished making it. */
  onChange(listener: () => void): Handle;
}

/** What AreaQuery needs of a map that has loaded. */
export interface Surface {
  popup: MapPopup;
  /** Each adds a layer on top. */
  addLayer(): MarkLayer;
  addRowLayer(hooks: RowHooks): RowLayer;
  /** Lets the user draw a polygon. */
  sketch(done: (polygon: PolygonJson) => void): Handle;
  /** Keeps clicks from opening popups, and double clicks from zooming. `onTaken` is called if another of the app's tools takes the clicks. */
  holdClicks(onTaken: () => void): Handle;
  /** Where a point is, in pixels from the map's top left. Undefined if it is in another projection. */
  toScreen(point: EsriPoint): { x: number; y: number } | null | undefined;
  /** Moves what the map shows to the right and down by so many pixels. */
  panBy(x: number, y: number): void;
  /** Tells whenever the map starts or stops moving, and at once if it is known to be moving. */
  onMoving(listener: (isMoving: boolean) => void): Handle;
}

/** Remembers what `make` gives for each symbol, so that all graphics share one. */
export function perSymbol<Made>(make: (json: object) => Made): (json: object) => Made {
  const made = new WeakMap<object, Made>();
  return (json) => made.get(json) ?? made.set(json, make(json)).get(json)!;
}
