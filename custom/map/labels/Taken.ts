import { overlap, type Rect } from "../rect";

const CELL_PX = 48;
/** More cells than any screen has in a row. */
const ROW = 4096;

function someCell({ left, top, right, bottom }: Rect, test: (cell: number) => boolean): boolean {
  for (let row = Math.floor(top / CELL_PX); row * CELL_PX <= bottom; row++) {
    for (let column = Math.floor(left / CELL_PX); column * CELL_PX <= right; column++) {
      if (test(row * ROW + column)) return true;
    }
  }
  return false;
}

/** The parts of a view in which no label may lie. A question costs about the same, however many thousand they are. */
export class Taken {
  private _cells = new Map<number, Rect[]>();

  constructor(rects: Rect[] = []) {
    for (const rect of rects) this.add(rect);
  }

  add(rect: Rect): void {
    someCell(rect, (cell) => {
      if (!this._cells.get(cell)?.push(rect)) this._cells.set(cell, [rect]);
      return false;
    });
  }

  overlaps(rect: Rect): boolean {
    return someCell(rect, (cell) => !!this._cells.get(cell)?.some((other) => overlap(rect, other)));
  }
}
