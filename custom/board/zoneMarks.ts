import type { Handle } from "../base/handle";
import type { Problem } from "../base/Problems";
import { eachMinute } from "../time/eachMinute";
import { falseZoneMark, hasZoneMark, PATTERN_NAMES } from "../time/pattern";
import type { Lineup, LineupHost } from "./cards/Lineup";

interface Board extends LineupHost {
  _lineup: Lineup;
  _report(topic: string, problem: Problem | undefined): void;
}

/** Tells, once for all cards, of a pattern in `clockProps` that marks the time as UTC while a place has another. */
export function watchZoneMarks(board: Board): Handle | void {
  const { _given: given, _bearings: bearings, _lineup: lineup } = board;
  const patterns = { timeFormat: given.timeFormat ?? "", dateFormat: (given.showDate && given.dateFormat) || "" };
  const check = (): void => {
    for (const name of PATTERN_NAMES) {
      const isFalse = (zone?: string): unknown => zone && falseZoneMark(patterns[name], name, zone, bearings.epochMs());
      const isAnyFalse =
        hasZoneMark(patterns[name]) && lineup.shown.some((place) => isFalse(lineup.zones.of(place)?.zone));
      board._report(`mark ${name}`, isAnyFalse ? falseZoneMark(patterns[name], `clockProps.${name}`) : undefined);
    }
  };
  check();
  if (!Object.values(patterns).some(hasZoneMark)) return;
  lineup.zones.find();
  if (bearings.heldMs === undefined) return eachMinute(board.ownerDocument, check, bearings.clock?.skewMs);
}
