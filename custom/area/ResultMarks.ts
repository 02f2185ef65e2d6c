import { guarded } from "../base/guarded";
import { type Handle, removeAll } from "../base/handle";
import { Parts } from "../base/Parts";
import { sentElsewhere } from "../map/aim";
import { centerOn } from "../map/center";
import { anchorOf } from "./anchor";
import { bringClear } from "./bringClear";
import { type LinkHooks, PopupLink } from "./PopupLink";
import type { MarkLayer, RowHooks, RowLayer, Surface } from "./surface";
import { chosenSymbols } from "./symbols";
import type { ExtentJson, Row } from "./types";

export interface ResultHooks extends LinkHooks, Omit<RowHooks, "click"> {
  /** Whether the map's clicks belong to a drawing. */
  isHeld(): boolean;
}

/** What a 3.x map and a view both have. */
export interface ShownMap {
  container?: HTMLElement | null;
  extent?: ExtentJson | null;
}

const GRAPHICS_PER_TASK = 200;

/** The rows on a map that has loaded: their graphics, the mark of the chosen one, and their popups. */
export class ResultMarks implements Handle {
  readonly link: PopupLink;
  private layer: RowLayer;
  private chosenLayer: MarkLayer;
  private rows: Row[] = [];
  private parts = new Parts();

  constructor(
    private map: ShownMap,
    private surface: Surface,
    hooks: ResultHooks,
  ) {
    this.layer = surface.addRowLayer({
      ...hooks,
      click: (hits, cover) => hooks.isHeld() || this.link.onClick(hits, cover),
    });
    this.chosenLayer = surface.addLayer();
    this.link = new PopupLink(surface.popup, this.layer.graphics, {
      ...hooks,
      choose: (row) => guarded(() => hooks.choose(row)),
    });
  }

  /** Rows that are shown already keep their graphics, and so their popup. */
  show(rows: Row[]): void {
    const wanted = new Set(rows);
    this.link.drop((row) => !wanted.has(row));
    this.layer.drop(this.rows.filter((row) => !wanted.has(row)));
    this.rows = rows;
    this.parts.restart("adding", () => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const addFrom = (start: number): void => {
        const end = start + GRAPHICS_PER_TASK;
        this.add(rows.slice(start, end));
        if (end < rows.length) timer = setTimeout(addFrom, 0, end);
      };
      addFrom(0);
      return { remove: () => clearTimeout(timer) };
    });
  }

  /** Draws a row once more, over all others. */
  mark(row?: Row): void {
    const geometry = row?.geometry;
    this.parts.stop("reveal");
    this.chosenLayer.clear();
    if (geometry) this.chosenLayer.add(chosenSymbols(geometry).map((symbol) => ({ geometry, symbol })));
  }

  /** Pans to a row that is out of sight, and opens its popup where there is room for it. */
  reveal(row: Row, withPopup: boolean): void {
    const { map, surface, link } = this;
    const anchorNow = (): ReturnType<typeof anchorOf> => anchorOf(row.geometry ?? {}, map.extent);
    const anchor = anchorNow();
    // A card of a board may take the map before the popup has settled, and a pan would then leave that place.
    const isTaken = sentElsewhere(map, row.position);
    this.add([row]);
    const hasPopup = link.open(row, withPopup ? anchor?.point : undefined);
    this.parts.restart("reveal", () =>
      removeAll(
        !!anchor && !anchor.inSight && !!row.position && centerOn(map, row.position, () => {}),
        hasPopup &&
          !!map.container &&
          bringClear(surface, map.container, () => {
            const now = anchorNow();
            return now?.inSight && !isTaken() && link.showsOwn() && link.selectedRow() === row ? now.point : undefined;
          }),
      ),
    );
  }

  remove(): void {
    this.parts.destroy();
    removeAll(this.link, this.layer, this.chosenLayer).remove();
  }

  private add(rows: Row[]): void {
    this.layer.add(rows.filter((row) => row.geometry && !this.layer.graphics.graphicOf(row)));
  }
}
