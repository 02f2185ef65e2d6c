import path from "node:path";

/** The last line of a compiled script. */
export const SOURCE_MAP_COMMENT = /\/\/# sourceMappingURL=(\S+)\s*$/;

/** The path of the map that a script's code names, if any. A copy of a chunk shares the map of its original. */
export function sourceMapOf(script, code) {
  const [, address] = SOURCE_MAP_COMMENT.exec(code) ?? [];
  return address && path.posix.join(path.posix.dirname(script), address);
}
