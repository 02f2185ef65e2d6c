// Headings suggest what the columns hold. Their values confirm or refute it.
import { chooseAxes, type Find, holdsPositions, isSurelyCoordinate, mayBeCoordinate } from "./axisColumns";
import { hasUnclearSide } from "./axisHeadings";
import type { Column } from "./Column";
import { type Columns, type FieldNames, hasAxes, hasTowns, namesPosition } from "./fieldNames";
import { findColumns, speaksOfPlace } from "./headings";
import { betterThanCity, holdsNames, inferName, isCityHeading } from "./nameColumns";
import { withPieces } from "./pieceColumns";
import { isWrittenOffset } from "./rowZone";
import { chooseTowns, hasLetters } from "./townColumns";
import { headerInEnglish, isTranslated, mayBeSize } from "./translation";
import { chooseZones, holdsOtherZones } from "./zoneColumns";

/** What is known of a list, beside its columns. */
export interface ListFacts {
  /** The headings that the app has named. They are taken at its word. */
  fields?: FieldNames;
  /** The heading that a service says its names are in. */
  displayField?: string;
  /** Its rows have geometries of any kind. */
  hasGeometry?: boolean;
  hasPoints?: boolean;
}

const headerOf = (table: Column[]): string[] => table.map(({ heading }) => heading);

/** `english` is the header as it is to be understood. */
const finder =
  (table: Column[], english: string[], { fields, displayField }: ListFacts): Find =>
  (isHidden) => {
    const shown = (header: string[]): string[] =>
      header.map((heading, index) => (isHidden?.(table[index]) ? "" : heading));
    return findColumns(shown(headerOf(table)), fields, displayField, shown(english));
  };

const hasPosition = (table: Column[], columns: Columns, { hasPoints }: ListFacts): boolean =>
  hasPoints || hasAxes(columns) || columns.position.some((index) => holdsPositions(table[index]));

/** Whether the list gives a time without its towns. */
const hasTime = (table: Column[], columns: Columns, facts: ListFacts): boolean =>
  hasPosition(table, columns, facts) ||
  columns.timeZone.some(
    (index) => table[index].hasValues && (facts.fields?.timeZone || !holdsOtherZones(table[index])),
  );

/** A column of sales zones is left out where the rows can do without it. Otherwise each row is told what is wrong. */
function confirmZones(table: Column[], columns: Columns, facts: ListFacts): number[] {
  const isPlaced = hasPosition(table, columns, facts);
  // Bare numbers yield to a position row by row.
  const isOther = (column: Column): boolean =>
    holdsOtherZones(column) && !(isPlaced && column.isMostly(isWrittenOffset));
  const zones = chooseZones(table, {
    ...columns,
    timeZone: columns.timeZone.filter((index) => !isOther(table[index])),
  });
  return zones.length || isPlaced || hasTowns(columns) ? zones : chooseZones(table, columns);
}

/** The columns under the headings of `english`. Towns and pieces are found in any language. */
function chooseUnder(english: string[], table: Column[], facts: ListFacts): Columns {
  const { fields = {} } = facts;
  const find = finder(table, english, facts);
  const translated = headerInEnglish(headerOf(table));
  const columns = { ...find(), ...chooseTowns(table, translated, finder(table, translated, facts)(), fields) };
  if (!fields.longitude && !fields.latitude) Object.assign(columns, chooseAxes(table, find));
  if (!fields.timeZone) columns.timeZone = confirmZones(table, columns, facts);
  const isCity = (column: Column): boolean => isCityHeading(english[table.indexOf(column)]);
  if (!fields.name && columns.name.length && isCity(table[columns.name[0]]))
    columns.name = betterThanCity(table, columns.name, find(isCity).name);
  return hasAxes(columns) ? withPieces(table, columns, fields) : columns;
}

/** "Breite" and "Länge" are sizes, unless their values say otherwise or the list has nothing else to go by. */
function chooseTranslatedColumns(table: Column[], facts: ListFacts): Columns {
  const english = headerInEnglish(headerOf(table));
  function chooseWith(isCoordinate: (value: unknown) => boolean): Columns {
    const isSize = (column: Column): boolean =>
      mayBeSize(column.heading) && (!!facts.hasGeometry || !column.isMostly(isCoordinate));
    return chooseUnder(
      english.map((heading, index) => (isSize(table[index]) || hasUnclearSide(heading) ? "" : heading)),
      table,
      facts,
    );
  }
  const columns = chooseWith(isSurelyCoordinate);
  const isWayless = !hasTime(table, columns, facts) && !hasTowns(columns);
  return isWayless && headerOf(table).some(mayBeSize) ? chooseWith(mayBeCoordinate) : columns;
}

/** A job's "Position", or a "Longitud" that is a length, would fault each row of a list that does not need it. */
function withoutFalsePositions(table: Column[], columns: Columns, facts: ListFacts): Columns {
  if (namesPosition(facts.fields) || !(hasTowns(columns) || hasTime(table, columns, facts))) return columns;
  const position = columns.position.filter((index) => holdsPositions(table[index]));
  return { ...columns, position, ...(hasAxes(columns) ? {} : { longitude: [], latitude: [] }) };
}

/** The town is the name only where no other column is. */
function chooseName(table: Column[], columns: Columns, facts: ListFacts): number[] {
  const english = headerInEnglish(headerOf(table));
  const isName = (index: number): boolean => {
    const column = table[index];
    // "Nombre" is a name in Spanish and a count in French.
    const isCount = isTranslated(column.heading) && column.hasValues && !column.some(hasLetters);
    return !isCount && holdsNames(column);
  };
  const name = columns.name.filter(isName);
  if (name.length && !columns.city.includes(name[0])) return name;
  const isTown = (column: Column): boolean => columns.city.includes(table.indexOf(column));
  const others = finder(table, english, facts)(isTown).name.filter(isName);
  const own = others.find((index) => speaksOfPlace(english[index]) || table[index].heading === facts.displayField);
  return own === undefined ? inferName(table, english, { ...columns, name }) : [own, ...name];
}

/** The columns of a list that gives names and times without the glossary. That then changes neither. */
export function chooseEnglishColumns(table: Column[], facts: ListFacts): Columns | undefined {
  const columns = chooseUnder(headerOf(table), table, facts);
  const { name, timeZone } = columns;
  if (!name.some((index) => holdsNames(table[index])) || !hasTime(table, columns, facts)) return undefined;
  // "Name, Zeitzone" needs no glossary, as the values mark the zones. Yet it is German, and may have a "Breitengrad".
  const zoneHeading = facts.fields?.timeZone ? "" : (table[timeZone[0]]?.heading ?? "");
  if (!isTranslated(zoneHeading) || hasPosition(table, columns, facts)) return columns;
  return { ...withoutFalsePositions(table, chooseTranslatedColumns(table, facts), facts), name, timeZone };
}

/** Which columns hold what. */
export function chooseColumns(table: Column[], facts: ListFacts): Columns {
  const english = chooseEnglishColumns(table, facts);
  if (english) return english;
  const columns = withoutFalsePositions(table, chooseTranslatedColumns(table, facts), facts);
  if (facts.fields?.name) return columns;
  const name = chooseName(table, columns, facts);
  return { ...columns, name, note: columns.note.filter((index) => facts.fields?.note || !name.includes(index)) };
}
