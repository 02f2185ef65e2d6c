import english from "exb-english:day-night/setting";
import { React } from "jimu-core";
import type { AllWidgetSettingProps } from "jimu-for-builder";
import { Problem } from "../../../custom/base/Problems";
import { isBlank } from "../../../custom/base/property";
import type { Side } from "../../../custom/night/properties";
import { loadPicture } from "../../../custom/night/thumbnail";
import { plainConfig } from "../parts/config";
import { Choice, type Control } from "../parts/controls";
import { SettingPage } from "../parts/SettingPage";
import { wordsOf } from "../parts/words";
import { DAY_NIGHT_SECTIONS } from "./fields";
import { ChosenItem, ItemPicker } from "./ItemPicker";
import { readSettings } from "./properties";
import { useItem } from "./useItem";

const Side: Control = (props) => (
  <Choice {...props} caption={(choice) => props.words.say(choice === "auto" ? "bySun" : (choice as Side))} />
);

const CONTROLS = { list: Side, item: ItemPicker };

/** The problem with a picture that does not load. */
function usePicture(url: string): Problem | undefined {
  const [broken, setBroken] = React.useState<string>();
  React.useEffect(() => {
    let isCurrent = true;
    if (url) void loadPicture(url).then((picture) => isCurrent && setBroken(picture ? undefined : url));
    return () => void (isCurrent = false);
  }, [url]);
  return broken === url ? new Problem("badThumbnail") : undefined;
}

export default function DayNightSetting(app: AllWidgetSettingProps): React.ReactElement {
  const config = plainConfig(app.config);
  const { settings } = readSettings(config);
  const { problem, title } = useItem(settings.toggle, config.item, app);
  const findings = {
    // The picker speaks for itself while there is no item.
    item: isBlank(config.item) ? undefined : problem,
    thumbnail: usePicture(settings.toggle ? settings.thumbnail : ""),
  };
  return (
    <ChosenItem.Provider value={{ portalUrl: app.portalUrl, title }}>
      <SettingPage
        app={app}
        words={wordsOf(app.intl, english)}
        sections={DAY_NIGHT_SECTIONS}
        controls={CONTROLS}
        findings={findings}
      />
    </ChosenItem.Provider>
  );
}
