import { type Cell, cellOf, isBlank, isEmpty, textOf } from "./cells";

/** It is given the `value` of a cell. */
type Test = (value: unknown) => boolean;

/** This many values tell what a column holds. */
const SAMPLE_SIZE = 200;

/** Items from all over a list, as its start may not be like the rest. */
export function sampleOf<Item>(items: Item[]): Item[] {
  const step = Math.ceil(items.length / SAMPLE_SIZE);
  return items.filter((_, index) => index % step === 0);
}

/** A column of a list, which can be asked what its values are like. Empty cells do not count. */
export class Column {
  private _sample?: Cell[];
  private _shares = new Map<Test, number>();
  private _cells?: Cell[];
  private _distinct?: unknown[];

  constructor(
    readonly heading: string,
    private _written: unknown[],
  ) {}

  /** The share of the values that pass, from 0 to 1. The answer is kept for each `test`. */
  share(test: Test): number {
    const sample = (this._sample ??= sampleOf(this._filled().filter((cell) => !isBlank(cell))));
    if (!this._shares.has(test))
      this._shares.set(test, sample.filter(({ value }) => test(value)).length / (sample.length || 1));
    return this._shares.get(test)!;
  }

  isMostly(test: Test): boolean {
    return this.share(test) > 0.5;
  }

  /** Whether any value passes, also one that the sample has missed. */
  some(test: Test): boolean {
    return this._values().some(test);
  }

  get hasValues(): boolean {
    return this._filled().some((cell) => !isBlank(cell));
  }

  get rowCount(): number {
    return this._written.length;
  }

  get distinctCount(): number {
    return this._values().length;
  }

  get repeats(): boolean {
    return this.distinctCount < this._filled().length;
  }

  /** Each value once. All objects count as one. */
  private _values(): unknown[] {
    return (this._distinct ??= [...new Map(this._filled().map(({ value }) => [textOf(value), value])).values()]);
  }

  private _filled(): Cell[] {
    return (this._cells ??= this._written.map((each) => cellOf(this.heading, each)).filter((cell) => !isEmpty(cell)));
  }
}
