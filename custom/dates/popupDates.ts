// The builders' setting "Dates in popups".
import type { Handle } from "../base/handle";
import type { Lazy } from "../base/lazy";
import { check, choice } from "../base/property";
import type { Show } from "./show";

/** As the app has them, each in the time where it happened, or all in the clock's zone. */
export const POPUP_DATES = choice("none", "feature", "clock");

/** Carries out a stored choice. `localTime` loads only if that is on, so it is no part of the clock's first load. */
export function showPopupDates(
  stored: unknown,
  localTime: Lazy<{ show: Show }>,
  map: object,
  clock: object,
): Handle | undefined {
  const chosen = check("popupDates", POPUP_DATES, stored);
  if (chosen !== "feature" && chosen !== "clock") return undefined;
  return localTime(({ show }) => show(map, chosen === "clock" ? { clock } : {}));
}
