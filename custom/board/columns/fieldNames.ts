// What a column of a list can hold.

export const FIELD_NAMES = ["name", "timeZone", "longitude", "latitude", "image", "note"] as const;
export const TOWN_FIELDS = ["city", "region", "country"] as const;
export type TownField = (typeof TOWN_FIELDS)[number];

export const AXES = ["longitude", "latitude"] as const;
export type Axis = (typeof AXES)[number];

/** What a coordinate can have columns for, beside that of its degrees. */
const PIECES = ["Minutes", "Seconds", "Hemisphere"] as const;
export type Piece = (typeof PIECES)[number];

export const piecesOf = (axis: Axis): `${Axis}${Piece}`[] => PIECES.map((piece) => `${axis}${piece}` as const);
export const PIECE_FIELDS = AXES.flatMap(piecesOf);

/** `position` is one column with both coordinates. */
export const ALL_FIELDS = [...FIELD_NAMES, "position", ...TOWN_FIELDS, ...PIECE_FIELDS] as const;
export type Field = (typeof ALL_FIELDS)[number];

/** A list's own headings, as the app names them. */
export type FieldNames = Partial<Record<Field, string>>;

/** For each field, the indexes of its columns, the best first. */
export type Columns = Record<Field, number[]>;

export const columnsFor = <Name extends Field>(
  fields: readonly Name[],
  find: (field: Name) => number[],
): Pick<Columns, Name> => Object.fromEntries(fields.map((field) => [field, find(field)])) as Pick<Columns, Name>;

const POSITION_FIELDS = [...AXES, "position", ...PIECE_FIELDS] as const;

/** It empties those fields, in `Columns` and in a row's cells. */
export const NO_POSITION = columnsFor(POSITION_FIELDS, () => []) as Record<(typeof POSITION_FIELDS)[number], never[]>;

/** Whether the app has said which columns give the position. */
export const namesPosition = (given: FieldNames = {}): boolean => POSITION_FIELDS.some((field) => given[field]);

export const hasAxes = ({ longitude, latitude }: Columns): boolean => longitude.length > 0 && latitude.length > 0;

export const hasTowns = ({ city, country }: Columns): boolean => city.length > 0 || country.length > 0;
