import { choice } from "../../../custom/base/property";
import { POPUP_DATES } from "../../../custom/dates/popupDates";
import { clockSections } from "../../../custom/settings/clockFields";
import { FIELDS } from "../../../custom/settings/configuration";
import { fieldOf } from "../../../custom/settings/formModel";
import { WIDGET_DEFAULTS } from "./properties";

export const CLOCK_SECTIONS = clockSections({
  locationHolds: true,
  own: [fieldOf("popupDates", POPUP_DATES)],
  properties: {
    size: { ...FIELDS.size, initial: WIDGET_DEFAULTS.size },
    mapTime: { ...FIELDS.mapTime, initial: WIDGET_DEFAULTS.mapTime },
    colorScheme: choice(WIDGET_DEFAULTS.colorScheme, ...FIELDS.colorScheme.hints),
  },
});
