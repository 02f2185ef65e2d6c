import type { Property } from "../../base/property";

export const ENCODING: Property<string> = {
  initial: "",
  hints: ["utf-8", "windows-1250", "shift_jis"],
  read(input) {
    try {
      return typeof input === "string" ? new TextDecoder(input).encoding : undefined;
    } catch {
      return undefined;
    }
  },
};
