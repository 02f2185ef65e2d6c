import ClockWidget from "../../../../custom/ClockWidget";
import { addClockForm, valueOf } from "../../parts/clockForm";
import { settingPage } from "../../parts/setting";

export default settingPage((page) => {
  const preview = new ClockWidget().placeAt(page.previewNode);
  const form = addClockForm(page, { value: page.config, target: preview });
  page.own(preview);
  preview.startup();
  return () => valueOf(form);
});
