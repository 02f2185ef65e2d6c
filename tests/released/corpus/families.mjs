// The corpus. Answers are recorded by their place in a family, so never change one that is recorded: add another.
import { ADDRESSES } from "./addresses.mjs";
import { LISTS } from "./lists.mjs";
import { PATTERNS } from "./patterns.mjs";
import { POSITIONS } from "./positions.mjs";
import { SCHEDULES } from "./schedules.mjs";
import { TIMES } from "./times.mjs";
import { ZONES } from "./zones.mjs";

export const FAMILIES = [...TIMES, ...ZONES, ...POSITIONS, ...SCHEDULES, ...PATTERNS, ...ADDRESSES, ...LISTS];
