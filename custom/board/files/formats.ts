// Tells a file's format by its content, and loads the reader for it.
import { lazy } from "../../base/lazy";
import { Problem } from "../../base/Problems";
import { quote } from "../../base/text";
import type { Archive } from "./archive";
import { type Decoded, decodeText, looksGarbled } from "./decode";
import { parsePlaceList } from "./placeJson";
import type { ReadOptions } from "../listReading";
import { type ListContext, otherFormat, type PlaceList } from "../placeList";
import { readPlaceTable } from "./placeTable";
import { readerFor } from "./readerFor";

const archive = lazy(() => import("./archive"));
const csv = lazy(() => import("./csv"));
const placeXml = lazy(() => import("./placeXml"));
const workbook = lazy(() => import("./workbook"));

/** Also after a comment or a code fence, of which the parser then tells. */
const JSON_START = /^\s*((\/\/|```).*\n\s*)?(\{|\[\s*([{[\]"]|null|$))/;

type Complete = NonNullable<ReadOptions["complete"]>;

const AS_TABLE = "CSV · XLSX";
const AS_FEATURES = "GeoJSON · CSV · KML";

/** Formats that cannot be read: a sign of each, its name, and what its programs can save instead. */
type Signs = [sign: RegExp, format: string, instead: string][];

/** By the first bytes, in hex. */
const BINARY_FORMATS: Signs = [
  // A workbook with a password is packed in the same way.
  [/^d0cf11e0/, "Excel 97–2003 (.xls) / Office + password", AS_TABLE],
  [/^0000270a/, "Shapefile", AS_FEATURES],
  [/^03..0[1-9a-c][01]/, "dBASE (.dbf)", AS_TABLE],
  [/^53514c69746520666f726d6174/, "GeoPackage / SQLite", AS_FEATURES],
  [/^255044462d/, "PDF", AS_TABLE],
  [/^1f8b/, "gzip", AS_TABLE],
  [/^89504e47/, "PNG", AS_TABLE],
  [/^ffd8ff/, "JPEG", AS_TABLE],
];

/** By the name of a file in the archive. */
const ARCHIVE_FORMATS: Signs = [
  [/\.shp$/i, "Shapefile", AS_FEATURES],
  [/\.gdbtable$/i, "File Geodatabase", AS_FEATURES],
  [/^content\.xml$/, "OpenDocument", AS_TABLE],
  [/^xl\/workbook\.bin$/, "Excel (.xlsb)", AS_TABLE],
  [/\.iwa$/, "Numbers", AS_TABLE],
  [/^word\//, "Word", AS_TABLE],
];

function refuseKnown(signs: Signs, clues: string[], source: string): void {
  for (const [sign, format, instead] of signs)
    if (clues.some((clue) => sign.test(clue))) throw otherFormat(source, format, instead);
}

const withNote = (list: PlaceList, note: Problem): PlaceList => ({ ...list, notes: [...(list.notes ?? []), note] });

/** Tells where the text on the cards may have been decoded wrongly. */
function withDoubts(list: PlaceList, guess: Decoded["guess"], { source, encoding }: ListContext): PlaceList {
  if (guess && list.places.some(({ name, note = "" }) => /\P{ASCII}/u.test(name + note)))
    return withNote(list, new Problem("guessedEncoding", { value: guess }));
  const isGarbled = !encoding && list.places.some(({ name }) => looksGarbled(name));
  return isGarbled ? { remark: otherFormat(source, "ANSI", "CSV UTF-8 · XLSX"), ...list } : list;
}

async function readText(text: string, context: ListContext): Promise<PlaceList> {
  if (JSON_START.test(text)) {
    const list = parsePlaceList(text, context);
    // A query may well find nothing, so this is no refusal.
    const isEmpty = !list.places.length && !list.faults.length && !list.townRows?.length;
    return isEmpty ? withNote(list, new Problem("noPoints", { value: context.source })) : list;
  }
  if (/^\s*<([?!]|(\w+:)?(kml|gpx|html|Document|Folder|Placemark)\b)/i.test(text)) {
    if (/<(\w+:)?(kml|gpx|Placemark)\b/.test(text))
      return (await readerFor("KML, GPX", placeXml)).readPlaceXml(text, context);
    throw otherFormat(context.source, /<(!doctype )?html\b/i.test(text) ? "HTML" : "XML", AS_TABLE);
  }
  const { readCsv } = await readerFor("CSV", csv);
  // Old programs end a file with Ctrl+Z.
  return readPlaceTable(
    (isHeader, maxRows) => readCsv(text.endsWith("\x1a") ? text.slice(0, -1) : text, isHeader, maxRows),
    context,
  );
}

async function readWorkbook(files: Archive["files"], context: ListContext): Promise<PlaceList> {
  const sheets = await (await readerFor("XLSX", workbook)).readSheets(files);
  const list = readPlaceTable(sheets.find, context);
  return sheets.hiddenSource ? withNote(list, new Problem("hiddenSheet", { value: quote(sheets.hiddenSource) })) : list;
}

async function readArchive(bytes: Uint8Array, context: ListContext, complete: Complete): Promise<PlaceList> {
  const { unpack } = await readerFor("ZIP", archive);
  // macOS adds a twin of each file, whose name starts with "._".
  const { names, files } = unpack(bytes, /^xl\/.*\.(xml|rels)$|(^|\/)(?!\._)[^/]*\.kml$/i);
  if (files["xl/workbook.xml"]) return complete(await readWorkbook(files, context));
  if (Object.keys(files).some((name) => /\.kml$/i.test(name))) {
    let guess: Decoded["guess"];
    const open = async (name: string): Promise<string> => {
      const decoded = await decodeText(files[name], context);
      guess ??= decoded.guess;
      return decoded.text;
    };
    const list = await (await readerFor("KML, GPX", placeXml)).readKmz(Object.keys(files), open, context);
    return withDoubts(await complete(list), guess, context);
  }
  refuseKnown(ARCHIVE_FORMATS, names, context.source);
  throw otherFormat(context.source, "ZIP", AS_TABLE);
}

/** Reads a list in any of its formats. */
export async function readPlaceFile(
  blob: Blob,
  context: ListContext,
  complete: Complete = (list) => list,
): Promise<PlaceList> {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  const start = Array.from(bytes.subarray(0, 16), (byte) => byte.toString(16).padStart(2, "0")).join("");
  refuseKnown(BINARY_FORMATS, [start], context.source);
  if (start.startsWith("504b0304")) return readArchive(bytes, context, complete);
  const { text, guess } = await decodeText(bytes, context, blob.type);
  return withDoubts(await complete(await readText(text, context)), guess, context);
}
