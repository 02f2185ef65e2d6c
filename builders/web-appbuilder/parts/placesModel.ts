// The form for a board's places. It has keys of its own: `source`, and one for each column that `fields` can name.
import { type Property, choice, readObject } from "../../../custom/base/property";
import { FIELD_NAMES } from "../../../custom/board/columns/headings";
import { BOARD_PROPERTIES } from "../../../custom/board/properties";
import { type Field, fieldOf, FormModel } from "../../../custom/settings/formModel";
import { type Config, without } from "./config";
import { type Source, sourceOf, SOURCES } from "./list";
import { locale, strings } from "./strings";

/** Text is not trimmed: a list that starts with a tab has an empty first heading. */
const AS_GIVEN: Property = { initial: "", read: (input) => input, hints: [] };
const SOURCE = choice<Source>("list", "file", "url");

export const columnKey = (field: string): string => `${field}Column`;

export const chosenSource = ({ source }: Config): Source => (source as Source | undefined) ?? SOURCE.initial;

/** Two cities that `Intl` can name in any language, as they are countries too. */
function exampleList(): string {
  const names = new Intl.DisplayNames(locale, { type: "region" });
  const rows = [
    [strings.name, strings.longitude, strings.latitude],
    [names.of("LU"), 6.13, 49.61],
    [names.of("SG"), 103.82, 1.35],
  ];
  return rows.map((cells) => cells.join(", ")).join("\n");
}

const sourceField = (source: Source, property: Property, own: Partial<Field>): Field =>
  fieldOf(source, property, { when: (config) => chosenSource(config) === source, ...own });

export function placesModel({ places, fields, ...stored }: Config): FormModel {
  // A list that was written into the config as `places` becomes text to edit.
  if (places) stored.list ??= typeof places === "string" ? places : JSON.stringify(places, null, 2);
  const headings = readObject(fields) ?? {};
  const columns = Object.fromEntries(FIELD_NAMES.map((field) => [columnKey(field), headings[field]]));
  return new FormModel(
    [
      {
        fields: [
          fieldOf("source", SOURCE, { caption: "places" }),
          sourceField("list", AS_GIVEN, {
            caption: `${strings.places} (CSV, JSON)`,
            control: "lines",
            example: exampleList,
          }),
          sourceField("file", AS_GIVEN, { caption: `${strings.places} (CSV, XLSX, GeoJSON, KML, KMZ, GPX)` }),
          sourceField("url", BOARD_PROPERTIES.url, {
            caption: `${strings.places} (URL)`,
            example: () => "https://….csv",
          }),
          fieldOf("mapTime", BOARD_PROPERTIES.mapTime),
        ],
      },
      {
        title: "columns",
        fields: [
          ...FIELD_NAMES.map((field) =>
            fieldOf(columnKey(field), AS_GIVEN, {
              caption: `${strings.column} – ${strings[field]}`,
              example: () => strings.auto,
            }),
          ),
          fieldOf("encoding", BOARD_PROPERTIES.encoding, {
            example: () => strings.auto,
            when: (config) => chosenSource(config) !== "list",
          }),
        ],
      },
    ],
    { ...stored, ...columns, source: sourceOf(stored) },
  );
}

/** The widget's config for what the form has. It holds only the chosen source. */
export function placesConfig(form: Config): Config {
  const source = chosenSource(form);
  const named = FIELD_NAMES.map((field) => [field, form[columnKey(field)]]).filter(([, heading]) => heading);
  const others = SOURCES.filter((other) => other !== source);
  // Typed text is always UTF-8.
  const unused = source === "list" ? [...others, "encoding"] : others;
  const config = without(form, ["source", ...FIELD_NAMES.map(columnKey), ...unused]);
  return named.length ? { ...config, fields: Object.fromEntries(named) } : config;
}
