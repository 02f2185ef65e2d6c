// What a part of the build was made from, and what it wrote, both by content.
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";

/** The files at or below `place`, in a fixed order, with forward slashes. */
export function filesIn(place) {
  const stats = statSync(place, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [place] : [];
  return readdirSync(place)
    .sort()
    .flatMap((name) => filesIn(`${place}/${name}`));
}

/** A hash of the names and contents of `files`, and of any further `texts`. */
export function hashOf(files, ...texts) {
  const hash = createHash("sha256").update(JSON.stringify(texts));
  for (const file of files) {
    const content = readFileSync(file);
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest("hex");
}

/** A short name for this state of the data. */
export const editionOf = (data) => createHash("sha256").update(JSON.stringify(data)).digest("hex").slice(0, 8);

/** What `make` gives. It is slow, so the result is kept under `name`, which must change with all that it depends on. */
export function cachedData(name, make) {
  const file = `node_modules/.cache/arcgis-clock-widget/${name}.json`;
  const data = readRecord(file) ?? make();
  if (!existsSync(file)) writeRecord(file, data);
  return data;
}

/** Deletes everything below `folder` but the files in the set `kept`. */
export function keepOnly(folder, kept) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const place = `${folder}/${entry.name}`;
    if (entry.isDirectory()) {
      keepOnly(place, kept);
      if (!readdirSync(place).length) rmdirSync(place);
    } else if (!kept.has(place)) rmSync(place);
  }
}

export function readRecord(file) {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    // Without a readable record, the part is built again.
    return undefined;
  }
}

export function writeRecord(file, record) {
  mkdirSync(path.dirname(file), { recursive: true });
  // Another build may be reading it.
  writeFileSync(`${file}.${process.pid}`, JSON.stringify(record));
  renameSync(`${file}.${process.pid}`, file);
}
