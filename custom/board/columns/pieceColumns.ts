// The columns with a coordinate's minutes, seconds and hemisphere.
import { textOf } from "./cells";
import type { Column } from "./Column";
import { type Axis, type Columns, findPiece, isHemisphereOf, mayBePiece } from "./headings";
import { degreesOf, signOf } from "./rowPosition";

const AXES = ["longitude", "latitude"] as const;

const isSideOf = {
  longitude: (value: unknown): boolean => signOf(value, "longitude") !== 0,
  latitude: (value: unknown): boolean => signOf(value, "latitude") !== 0,
};
const isWholeOf = {
  longitude: (value: unknown): boolean => Number.isInteger(degreesOf(value, "longitude")),
  latitude: (value: unknown): boolean => Number.isInteger(degreesOf(value, "latitude")),
};
/** "O" is east in German and west in Spanish, so its row is refused, and not read as if it had no letter. */
const isUnclearSide = (value: unknown): boolean => /^(o|ost|oest|oeste|ouest|ovest)$/i.test(textOf(value));
const isQuadrant = (value: unknown): boolean => /^[ns][ew]$/i.test(textOf(value));
const isSigned = (value: unknown): boolean => textOf(value).startsWith("-");
const isWord = (value: unknown): boolean => /^[a-z]/i.test(textOf(value));
const isNumber = (value: unknown): boolean => /^\d/.test(textOf(value));

const sideShare = (column: Column, axis: Axis): number =>
  column.share(isSideOf[axis]) + (axis === "longitude" ? column.share(isUnclearSide) : 0);

export const holdsHemispheres = (column: Column): boolean => AXES.some((axis) => sideShare(column, axis) > 0.5);

/** Those of the hemispheres' columns that have letters, where others have signs. */
export const letteredColumns = (table: Column[], columns: Columns): number[] =>
  AXES.flatMap((axis) => columns[`${axis}Hemisphere`]).filter((index) => table[index].isMostly(isWord));

/** For each axis, the column that `headed` finds. One that only `likely` finds counts if the other axis has one too. */
function findPair(
  headed: (axis: Axis) => number | undefined,
  likely: (axis: Axis) => number | undefined,
): [longitude: number[], latitude: number[]] {
  const sure = AXES.map(headed);
  const guessed = AXES.map((axis, index) => sure[index] ?? likely(axis));
  const [x, y] = guessed.includes(undefined) ? sure : guessed;
  return [x === undefined ? [] : [x], y === undefined ? [] : [y]];
}

/** `columns` must have a longitude and a latitude. */
export function findPieces(table: Column[], columns: Columns): Partial<Columns> {
  const header = table.map(({ heading }) => heading);
  const taken = new Set(Object.values(columns).flat());
  const wholeOf = (axis: Axis): number => columns[axis][0];

  function findSixtieths(piece: "Minutes" | "Seconds", distance: number): [number[], number[]] {
    // Degrees with a fraction have their minutes in them.
    const isWhole = (axis: Axis): boolean => table[wholeOf(axis)].isMostly(isWholeOf[axis]);
    return findPair(
      (axis) =>
        isWhole(axis)
          ? findPiece(header, wholeOf(axis), axis, piece).find((index) => table[index].distinctCount > 0)
          : undefined,
      (axis) => {
        const index = wholeOf(axis) + distance;
        const fits = !taken.has(index) && table[index]?.isMostly(isNumber) && mayBePiece(header[index], piece);
        return fits && isWhole(axis) ? index : undefined;
      },
    );
  }

  const [longitudeMinutes, latitudeMinutes] = findSixtieths("Minutes", 1);
  const hasMinutes = longitudeMinutes.length > 0 || latitudeMinutes.length > 0;
  const [longitudeSeconds, latitudeSeconds] = hasMinutes ? findSixtieths("Seconds", 2) : [[], []];
  const [longitudeHemisphere, latitudeHemisphere] = findPair(
    (axis) =>
      findPiece(header, wholeOf(axis), axis, "Hemisphere").find(
        (index) =>
          sideShare(table[index], axis) > 0 || (isHemisphereOf(header[index], axis) && table[index].distinctCount > 0),
      ),
    (axis) => {
      if (AXES.some((each) => table[wholeOf(each)].share(isSigned) > 0)) return undefined;
      // "NW" under another heading is a part of town.
      const found = [...table.keys()].filter(
        (index) => !taken.has(index) && sideShare(table[index], axis) > 0.9 && !table[index].share(isQuadrant),
      );
      return found.find((index) => index > wholeOf(axis)) ?? found.pop();
    },
  );
  return {
    longitudeMinutes,
    longitudeSeconds,
    longitudeHemisphere,
    latitudeMinutes,
    latitudeSeconds,
    latitudeHemisphere,
  };
}
