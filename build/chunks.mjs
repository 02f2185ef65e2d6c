import path from "node:path";

/** For Rollup's `manualChunks`: one chunk for `entry` and all that it needs at once keeps its first load to a few requests. */
export function firstLoadChunk(entry) {
  let ids;
  return (id, { getModuleInfo }) => {
    if (!ids) {
      ids = new Set([path.resolve(entry)]);
      for (const known of ids) for (const next of getModuleInfo(known).importedIds) ids.add(next);
    }
    return ids.has(id) ? "clock" : undefined;
  };
}
