import english from "exb-english:day-night/runtime";
import { type AllWidgetProps, React, ReactRedux } from "jimu-core";
import { Loading, LoadingType } from "jimu-ui";
import { type MessageKey, Problem } from "../../../custom/base/Problems";
import "../../../custom/night/day-night";
import { plainConfig } from "../parts/config";
import { Message } from "../parts/Message";
import { CustomElement, useAppClock, useView } from "../parts/runtime";
import { lookOf } from "../parts/theme";
import { wordsOf } from "../parts/words";
import { dayNightProperties, readSettings } from "./properties";
import { TimeZones } from "./TimeZones";
import { useItem } from "./useItem";

const FRAME: React.CSSProperties = {
  display: "flex",
  flexDirection: "column",
  alignItems: "flex-start",
  maxWidth: 260,
  maxHeight: "100%",
  padding: 6,
  overflow: "auto",
};

/** About the button's size, for a frame that takes its size from its content. */
const WAITING: React.CSSProperties = { position: "relative", flex: "none", width: 72, height: 92 };

/** These ask for a setting, which a visitor cannot make. */
const FOR_AUTHOR: MessageKey[] = ["noMap", "noItem"];

export default function DayNight(app: AllWidgetProps): React.ReactElement {
  const mapWidgetId = app.useMapWidgetIds?.[0];
  const { view, connector } = useView(mapWidgetId);
  const config = plainConfig(app.config);
  const { settings, problems } = readSettings(config);
  const clock = useAppClock(view, settings.mapTime);
  const item = useItem(settings.toggle, config.item, app);
  const { say, explain } = wordsOf(app.intl, english);
  const isAuthor = ReactRedux.useSelector((state) => !!state.appContext?.isInBuilder);
  const faults = mapWidgetId
    ? [...problems, ...(item.problem && !item.id ? [item.problem] : [])]
    : [new Problem("noMap")];
  const messages = faults.filter(({ key }) => isAuthor || !FOR_AUTHOR.includes(key)).map(explain);
  const { font, colors } = lookOf(app.theme);
  return (
    <div lang={app.intl.locale} style={{ ...font, ...colors, ...FRAME }}>
      {connector}
      {mapWidgetId && !view && (
        <div style={WAITING}>
          <Loading type={LoadingType.Donut} />
        </div>
      )}
      {messages.map((text) => (
        <Message key={text} text={text} />
      ))}
      <CustomElement tag="day-night" properties={{ ...dayNightProperties(settings, item.id), map: view, clock }} />
      {settings.timeZones && (
        <TimeZones map={view} clock={clock} mapTime={settings.mapTime} failure={say("noBorders")} />
      )}
    </div>
  );
}
