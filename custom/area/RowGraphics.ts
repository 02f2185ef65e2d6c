import type { Row } from "./types";

/** A graphic of either API, whoever has made it. */
export interface MapFeature {
  attributes?: Record<string, unknown> | null;
}

/** Which graphic of a layer stands for which row. A graphic has only a number, so that no row goes into a print request. */
export class RowGraphics<Graphic extends MapFeature> {
  private graphics = new Map<Row, Graphic>();
  private rows = new Map<unknown, Row>();
  private nextIndex = 0;

  add(row: Row, make: (attributes: { index: number }) => Graphic): Graphic {
    const index = this.nextIndex++;
    const graphic = make({ index });
    this.rows.set(index, row);
    this.graphics.set(row, graphic);
    return graphic;
  }

  /** Forgets rows, and gives their graphics. */
  drop(rows: Row[]): Graphic[] {
    return rows.flatMap((row) => {
      const graphic = this.graphics.get(row);
      this.graphics.delete(row);
      this.rows.delete(graphic?.attributes?.index);
      return graphic ?? [];
    });
  }

  graphicOf(row: Row): Graphic | undefined {
    return this.graphics.get(row);
  }

  /** For a graphic of this layer, or the copy of one that a 4.x popup works on. */
  rowOfCopy({ attributes }: MapFeature): Row | undefined {
    return this.rows.get(attributes?.index);
  }

  /** For any graphic of the map. */
  rowOf(feature?: MapFeature): Row | undefined {
    const row = feature && this.rowOfCopy(feature);
    return row && this.graphics.get(row) === feature ? row : undefined;
  }
}
