import { shrinkToFrame } from "../../../../custom/base/shrinkToFrame";
import ClockWidget from "../../../../custom/ClockWidget";
import { POPUP_DATES } from "../../../../custom/dates/popupDates";
import { clockSections } from "../../../../custom/settings/clockFields";
import { fieldOf } from "../../../../custom/settings/formModel";
import { addClockForm, previewed, THEMED_SCHEME } from "../../parts/clockForm";
import { settingPage } from "../../parts/setting";

export default settingPage((page) => {
  const preview = new ClockWidget().placeAt(page.previewNode);
  const sections = clockSections({
    locationHolds: true,
    properties: { colorScheme: THEMED_SCHEME },
    own: [fieldOf("popupDates", POPUP_DATES)],
  });
  const { model } = addClockForm(page, sections, page.config, {
    zone: () => preview.get("resolvedTimeZone"),
    // A blank is the default.
    onEdit: (name) => void preview.set({ [name]: previewed(model)[name] ?? null }),
  });
  page.own(preview);
  preview.own(shrinkToFrame(preview.domNode, page.previewNode));
  preview.set(previewed(model));
  preview.startup();
  return () => (model.isRefused() ? undefined : model.config);
});
