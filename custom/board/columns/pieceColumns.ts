// The columns with a coordinate's minutes, seconds and hemisphere.
import { namesAxis } from "./axisHeadings";
import { textOf } from "./cells";
import type { Column } from "./Column";
import { AXES, type Axis, type Columns, type FieldNames, hasAxes, type Piece } from "./fieldNames";
import { wordsOf } from "./headingWords";
import { findPiece, hasExtent, isHemisphereOf, mayBePiece, speaksOf } from "./pieceHeadings";
import { degreesOf, signOf } from "./rowPosition";
import { headerInEnglish, inEnglish, isSideBeside, sideInEnglish } from "./translation";

type Sixtieths = Exclude<Piece, "Hemisphere">;
type Test = (value: unknown) => boolean;
type Pair = [longitude: number[], latitude: number[]];

/** A column keeps its answer for each test, so each is made once. */
const forAxes = (make: (axis: Axis) => Test): Record<Axis, Test> => ({
  longitude: make("longitude"),
  latitude: make("latitude"),
});

/** "O" is east in German and west in Spanish, so its row is refused, and not read as if it had no letter. */
const isUnclearSide: Test = (value) => /^(o|ost|oest|oeste|ouest|ovest)$/i.test(textOf(value));
const isSideOf = forAxes(
  (axis) => (value) => signOf(value, axis) !== 0 || (axis === "longitude" && isUnclearSide(value)),
);
const isTranslatedSideOf = forAxes(
  (axis) => (value) => isSideOf[axis](value) || isSideOf[axis](sideInEnglish(textOf(value))),
);
const isWholeOf = forAxes((axis) => (value) => Number.isInteger(degreesOf(value, axis)));
const isQuadrant: Test = (value) => /^[ns][ew]$/i.test(textOf(value));
const isSigned: Test = (value) => textOf(value).startsWith("-");
const isWord: Test = (value) => /^\p{L}/u.test(textOf(value));
const isNumber: Test = (value) => /^\d/.test(textOf(value));
const isUpTo60: Test = (value) => isNumber(value) && parseFloat(textOf(value)) <= 60;

export const holdsHemispheres = (column: Column): boolean =>
  AXES.some((axis) => column.isMostly(isTranslatedSideOf[axis]));

/** Those of the hemispheres' columns that have letters, where others have signs. */
export const letteredColumns = (table: Column[], columns: Columns): number[] =>
  AXES.flatMap((axis) => columns[`${axis}Hemisphere`]).filter((index) => table[index].isMostly(isWord));

/** For each axis, the column that `headed` finds. One that only `likely` finds counts if the other axis has one too. */
function findPair(headed: (axis: Axis) => number | undefined, likely: (axis: Axis) => number | undefined): Pair {
  const sure = AXES.map(headed);
  const guessed = AXES.map((axis, index) => sure[index] ?? likely(axis));
  const [x, y] = guessed.includes(undefined) ? sure : guessed;
  return [x === undefined ? [] : [x], y === undefined ? [] : [y]];
}

/** Adds the pieces that the app has not named. `columns` must have a longitude and a latitude. */
export function withPieces(table: Column[], columns: Columns, given: FieldNames): Columns {
  const header = headerInEnglish(table.map(({ heading }) => heading));
  const taken = new Set(Object.values(columns).flat());
  const found = { ...columns };
  const wholeOf = (axis: Axis): number => columns[axis][0];

  function add(
    piece: Piece,
    headed: (index: number, axis: Axis) => boolean,
    likely: (axis: Axis) => number | undefined,
  ): void {
    const pair = findPair(
      (axis) =>
        given[`${axis}${piece}`]
          ? columns[`${axis}${piece}`][0]
          : findPiece(header, wholeOf(axis), axis, piece).find((index) => headed(index, axis)),
      likely,
    );
    AXES.forEach((axis, at) => {
      if (!given[`${axis}${piece}`]) found[`${axis}${piece}`] = pair[at];
      // "Latitude (minuti)" does not stand in for an empty "Latitude (gradi)".
      found[axis] = found[axis].filter((index, rank) => !rank || !pair[at].includes(index));
    });
  }

  function addSixtieths(piece: Sixtieths, distance: number): void {
    // Degrees with a fraction have their minutes in them.
    const isWhole = (axis: Axis): boolean => table[wholeOf(axis)].isMostly(isWholeOf[axis]);
    add(
      piece,
      (index, axis) => isWhole(axis) && table[index].distinctCount > 0,
      (axis) => {
        const index = wholeOf(axis) + distance;
        const fits = !taken.has(index) && table[index]?.isMostly(isNumber) && mayBePiece(header[index], piece);
        return fits && isWhole(axis) ? index : undefined;
      },
    );
  }

  /** The column after the coordinate, if it has words such as "Süd", or the letters of its heading's language. */
  function translatedSides(axis: Axis): number | undefined {
    const next = Math.max(wholeOf(axis), ...found[`${axis}Minutes`], ...found[`${axis}Seconds`]) + 1;
    const isSide: Test = (value) =>
      isTranslatedSideOf[axis](value) || isSideBeside(table[wholeOf(axis)].heading, textOf(value));
    const column = taken.has(next) ? undefined : table[next];
    return column && column.share(isSide) > 0.9 && !column.share(isQuadrant) ? next : undefined;
  }

  addSixtieths("Minutes", 1);
  if (AXES.some((axis) => found[`${axis}Minutes`].length)) addSixtieths("Seconds", 2);
  add(
    "Hemisphere",
    (index, axis) =>
      table[index].share(isTranslatedSideOf[axis]) > 0 ||
      (isHemisphereOf(header[index], axis) && table[index].distinctCount > 0),
    (axis) => {
      if (AXES.some((each) => table[wholeOf(each)].share(isSigned) > 0)) return undefined;
      // "NW" under another heading is a part of town.
      const sides = [...table.keys()].filter(
        (index) => !taken.has(index) && table[index].share(isSideOf[axis]) > 0.9 && !table[index].share(isQuadrant),
      );
      return sides.find((index) => index > wholeOf(axis)) ?? sides.pop() ?? translatedSides(axis);
    },
  );
  return found;
}

/** The columns that are not read, though their headings or their places beside whole degrees suggest minutes or seconds. */
export function unreadPieces(table: Column[], columns: Columns): Column[] {
  if (!hasAxes(columns)) return [];
  const header = table.map(({ heading }) => inEnglish(heading));
  const read = new Set(Object.values(columns).flatMap(([best]) => best ?? []));
  const isSuspect = (index: number): boolean => !read.has(index) && !!table[index]?.isMostly(isUpTo60);

  function suspects(piece: Sixtieths, largerOf: (axis: Axis) => number | undefined): number[] {
    const lacking = AXES.filter((axis) => !columns[`${axis}${piece}`].length);
    const wholeShare = (axis: Axis): number => table[largerOf(axis) ?? -1]?.share(isWholeOf[axis]) ?? 0;
    const isHeaded = (heading: string, axis: Axis): boolean =>
      speaksOf(heading, axis, piece) || (wholeShare(axis) > 0.5 && namesAxis(wordsOf(heading), axis));
    const headed = lacking
      .filter((axis) => wholeShare(axis) > 0 && !hasExtent(header, axis))
      .flatMap((axis) => [...table.keys()].filter((index) => isHeaded(header[index], axis) && isSuspect(index)));
    // One column of small numbers after a coordinate is chance, but one after each is not.
    const following = lacking.map((axis) => (wholeShare(axis) > 0.5 ? largerOf(axis)! + 1 : -1));
    return following.every(isSuspect) ? [...headed, ...following] : headed;
  }

  const unread = [
    ...suspects("Minutes", (axis) => columns[axis][0]),
    ...suspects("Seconds", (axis) => columns[`${axis}Minutes`][0]),
  ];
  return table.filter((_, index) => unread.includes(index));
}
