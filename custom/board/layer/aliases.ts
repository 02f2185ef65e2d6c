// Which of a layer's fields go by their aliases. "F2" says nothing where "Time zone" does, and "TZ" more than "Clock".
import { Problem } from "../../base/Problems";
import type { FieldNames } from "../columns/headings";
import type { PlaceList } from "../placeList";
import { type FieldColumn, same } from "./layerColumns";

/** The headings that a list reads of these columns. Undefined if it refuses them. */
function headingsTaken(columns: FieldColumn[], read: (columns: FieldColumn[]) => PlaceList): string[] | undefined {
  try {
    return Object.values(read(columns).columns?.read ?? {});
  } catch (problem) {
    if (problem instanceof Problem) return undefined;
    throw problem;
  }
}

/** Lets each field compete under its name and its alias, in a trial with `read`. It keeps its name unless only the alias is read. */
export function withAliases(
  named: FieldColumn[],
  given: FieldNames | undefined,
  read: (columns: FieldColumn[]) => PlaceList,
): FieldColumn[] {
  const hasOwnAlias = ({ field: own }: FieldColumn): boolean =>
    !named.some(({ field }) => same(field.name, own.alias) || (field !== own && same(field.alias, own.alias)));
  const aliased = named.filter(hasOwnAlias).map((column) => ({ ...column, heading: column.field.alias }));
  if (!aliased.length) return named;
  const all = [...named, ...aliased];
  // A column that only its values mark as the name cannot be told from its twin. The other headings count all the same.
  const standIn = { ...named[0], heading: "name", values: named[0].values.map((_, row) => `Place ${row}`) };
  const taken = headingsTaken(all, read) ?? headingsTaken([...all, standIn], read) ?? [];
  const wanted = [...taken, ...Object.values(given ?? {})];
  return named.flatMap((column) => {
    const ofField = all.filter(
      ({ field, heading }) => field === column.field && wanted.some((each) => same(heading, each)),
    );
    return ofField.length ? ofField : [column];
  });
}
