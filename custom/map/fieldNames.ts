/** Reads the names of a layer's fields, given as a list or as text with commas. */
export function readFieldNames(input: unknown): string[] | undefined {
  const names = typeof input === "string" ? input.replace(/[[\]"']/g, "").split(/[,;]/) : input;
  if (!Array.isArray(names) || names.some((name) => typeof name !== "string")) return undefined;
  return names.map((name: string) => name.trim()).filter(Boolean);
}

/** Servers, popups and users spell a field's name in any case. */
export const isSameField = (one: string, other?: string | null): boolean => one.toLowerCase() === other?.toLowerCase();
