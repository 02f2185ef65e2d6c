// The zones of a view in small square cells, which tell what a label would lie on.
import type { Steps } from "../../base/steps";
import type { Size } from "../../map/labels/label";
import type { Rect } from "../../map/rect";
import type { Area, Areas } from "../data/areas";
import { OUTSIDE, type Row } from "../data/rows";
import { zoneOf } from "../data/zoneValues";

export const CELL_PX = 4;
/** So many cells are dealt with in one step. */
export const STEP_CELLS = 150_000;

export interface Samples {
  rows: Row[];
  /** Leads from the view's pixels to columns and rows. */
  fromView: DOMMatrix;
  /** So many columns go once round the world. */
  worldColumns: number;
}

/**
 * The cells go row by row. One more all around, and all beyond the poles, lie outside. So do those that are more than
 * half a world from the view's middle, as a map that is wider than the world is blank there.
 */
export class Mesh {
  readonly across: number;
  readonly down: number;
  /** The steps from a cell to the eight around it. */
  readonly around: number[];
  /** For each cell, the index of its area, or `OUTSIDE`. */
  readonly indexes: Int16Array;
  private _values: Int16Array;

  constructor(
    private _size: Size,
    private _areas: Areas,
  ) {
    [this.across, this.down] = [_size.width, _size.height].map((px) => Math.floor(px / CELL_PX) + 2);
    this.around = [-1, 1, ...[-this.across, this.across].flatMap((step) => [step - 1, step, step + 1])];
    this.indexes = new Int16Array(this.across * this.down).fill(OUTSIDE);
    this._values = this.indexes.slice();
  }

  /** Takes the sample in the middle of each cell. */
  *fill({ rows, fromView, worldColumns }: Samples): Steps {
    const { across, down, indexes, _values: values, _areas: areas } = this;
    const { a, b, c, d, e, f } = fromView;
    const middleColumn = fromView.transformPoint({ x: this._size.width / 2, y: this._size.height / 2 }).x;
    const stepRows = Math.ceil(STEP_CELLS / across);
    const fillRow = (cellRow: number): void => {
      const y = (cellRow - 0.5) * CELL_PX;
      let run = 0;
      for (let cell = cellRow * across + 1, x = CELL_PX / 2; cell < (cellRow + 1) * across - 1; cell++, x += CELL_PX) {
        const row = rows[Math.floor(b * x + d * y + f)];
        const column = a * x + c * y + e;
        if (!row || Math.abs(column - middleColumn) > worldColumns / 2) continue;
        run = Math.min(run, row.length - 1);
        while (run > 0 && row[run - 1].end > column) run--;
        while (run < row.length - 1 && row[run].end <= column) run++;
        indexes[cell] = areas.indexOf((values[cell] = row[run].value));
      }
    };
    for (let cellRow = 1; cellRow < down - 1; cellRow++) {
      fillRow(cellRow);
      if (cellRow % stepRows === 0) yield;
    }
  }

  cellAt(x: number, y: number): number {
    const [column, row] = [Math.floor(x / CELL_PX) + 1, Math.floor(y / CELL_PX) + 1];
    return column < 0 || column >= this.across || row < 0 || row >= this.down ? 0 : row * this.across + column;
  }

  middleOf(cell: number): { x: number; y: number } {
    return { x: ((cell % this.across) - 0.5) * CELL_PX, y: (Math.floor(cell / this.across) - 0.5) * CELL_PX };
  }

  areaIn(cell: number): Area | undefined {
    const index = this.indexes[cell];
    return index === OUTSIDE ? undefined : this._areas.all[index];
  }

  zoneIn(cell: number): string {
    return zoneOf(this._values[cell]);
  }

  /** Whether a rectangle lies in the view and on the world. */
  contains({ left, top, right, bottom }: Rect): boolean {
    return [left, right].every((x) => [top, bottom].every((y) => this.areaIn(this.cellAt(x, y))));
  }

  /** The mean of `weigh` over the cells under a rectangle. It is NaN if one lies outside, or if `weigh` refuses one. */
  mean({ left, top, right, bottom }: Rect, weigh: (area: Area) => number | undefined): number {
    const [first, last] = [this.cellAt(left, top), this.cellAt(right, bottom)];
    if (!this.areaIn(first) || !this.areaIn(last)) return NaN;
    const columns = ((last - first) % this.across) + 1;
    let [sum, count] = [0, 0];
    for (let start = first; start <= last; start += this.across) {
      for (let cell = start; cell < start + columns; cell++, count++) {
        const area = this.areaIn(cell);
        const weight = area && weigh(area);
        if (weight === undefined) return NaN;
        sum += weight;
      }
    }
    return sum / count;
  }

  isAll(rect: Rect, test: (area: Area) => boolean): boolean {
    return this.mean(rect, (area) => (test(area) ? 1 : undefined)) === 1;
  }
}
