// The form for a board's places. It has keys of its own: `source`, `mapLayer`, and one for each column that it
// has a chooser for.
import { type Property, choice, readObject, text } from "../../../custom/base/property";
import { TOWN_FIELDS } from "../../../custom/board/columns/headings";
import { BOARD_PROPERTIES } from "../../../custom/board/properties";
import { type Field, fieldOf, FormModel } from "../../../custom/settings/formModel";
import { findBoardLayer } from "./boardLayers";
import { type Config, without } from "./config";
import { type Source, sourceOf, SOURCES } from "./list";
import type { MapLayer } from "./mapLayers";
import { locale, strings } from "./strings";

/** Text is not trimmed: a list that starts with a tab has an empty first heading. */
const AS_GIVEN: Property = { initial: "", read: (input) => input, hints: [] };
const SOURCE = choice<Source>("list", "file", "url", "layer");

/** `mapLayer` is the number of one of the map's layers, or this. */
export const BY_URL = "url";

/** The columns that have a chooser, in the form's order. `fields` can name more. */
export const COLUMN_FIELDS = ["name", ...TOWN_FIELDS, "timeZone", "longitude", "latitude", "image", "note"] as const;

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

/** What the list of layers shows for a stored config. */
function mapLayerOf(stored: Config, layers: MapLayer[]): string | undefined {
  const found = findBoardLayer(layers, stored);
  if (found && (found.id === stored.layerId || !found.url)) return `${layers.indexOf(found)}`;
  return stored.layer || !layers.length ? BY_URL : undefined;
}

export function placesModel({ places, fields, ...stored }: Config, layers: MapLayer[]): FormModel {
  // A list that was written into the config as `places` becomes text to edit.
  if (places) stored.list ??= typeof places === "string" ? places : JSON.stringify(places, null, 2);
  const headings = readObject(fields) ?? {};
  const columns = Object.fromEntries(COLUMN_FIELDS.map((field) => [columnKey(field), headings[field]]));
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
          fieldOf("mapLayer", text(""), { caption: "layer", when: (config) => chosenSource(config) === "layer" }),
          fieldOf("layer", BOARD_PROPERTIES.layer, {
            caption: `${strings.layer} (URL)`,
            when: (config) => chosenSource(config) === "layer" && config.mapLayer === BY_URL,
          }),
          fieldOf("sort", BOARD_PROPERTIES.sort),
          fieldOf("showOnMap", BOARD_PROPERTIES.showOnMap),
          fieldOf("mapTime", BOARD_PROPERTIES.mapTime),
        ],
      },
      {
        title: "columns",
        fields: [
          ...COLUMN_FIELDS.map((field) =>
            fieldOf(columnKey(field), AS_GIVEN, {
              caption: `${strings.column} – ${strings[field]}`,
              example: () => strings.auto,
            }),
          ),
          fieldOf("encoding", BOARD_PROPERTIES.encoding, {
            example: () => strings.auto,
            when: (config) => ["file", "url"].includes(chosenSource(config)),
          }),
        ],
      },
    ],
    {
      ...stored,
      ...columns,
      fields: without(headings, COLUMN_FIELDS),
      source: sourceOf(stored),
      mapLayer: mapLayerOf(stored, layers),
    },
  );
}

/** The widget's config for what the form has. It holds only the chosen source. */
export function placesConfig(form: Config): Config {
  const source = chosenSource(form);
  const chosen = COLUMN_FIELDS.map((field) => [field, form[columnKey(field)]]).filter(([, heading]) => heading);
  const fields = { ...Object.fromEntries(chosen), ...readObject(form.fields) };
  const unused: string[] = SOURCES.filter((other) => other !== source);
  // Typed text is always UTF-8, and a layer has no text to decode.
  if (source === "list" || source === "layer") unused.push("encoding");
  if (source !== "layer") unused.push("layerId");
  const config = without(form, ["source", "mapLayer", "fields", ...COLUMN_FIELDS.map(columnKey), ...unused]);
  return Object.keys(fields).length ? { ...config, fields } : config;
}
