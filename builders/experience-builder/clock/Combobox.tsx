import { React } from "jimu-core";
import { intlLocale } from "../../../custom/base/locale";
import type { MessageKey } from "../../../custom/base/Problems";
import type { FieldContext } from "../../../custom/settings/dom";
import { addList } from "../../../custom/settings/lists";
import type { OptionList, Picked } from "../../../custom/settings/OptionList";
import { formatPattern } from "../../../custom/time/pattern";
import { zoneOf } from "../../../custom/time/properties";
import { deviceZone } from "../../../custom/time/zones";
import { type Control, type ControlProps, Text } from "../parts/controls";

/** The keys of the captions that stand for stored words, by control and word. */
const CAPTIONS: Record<string, MessageKey> = { "zone map": "mapZone", "size fit": "fit" };

/** The present in a pattern, in the clock's own language and zone if it has them. */
function inPattern(pattern: string, { form, words }: ControlProps): string {
  const setting = (name: string): string => (form.isRefused(name) ? "" : `${form.shown(name).value}`);
  const locale = intlLocale(setting("lang") || words.locale);
  return formatPattern(pattern, locale, zoneOf(setting("timeZone")) || deviceZone(), Date.now());
}

/** A text box with the list that `ClockSettings` has for its field. */
export const Combobox: Control = (props) => {
  const { id, field, value, words, onEdit } = props;
  const box = React.useRef<HTMLDivElement>(null);
  const list = React.useRef<OptionList | undefined>(undefined);
  const latest = React.useRef(props);
  latest.current = props;
  const [picks, setPicks] = React.useState(0);
  React.useEffect(() => {
    const context: FieldContext = {
      id,
      say: (key) => latest.current.words.say(key),
      locale: () => latest.current.words.locale,
      epochMs: Date.now,
      inPattern: (pattern) => inPattern(pattern, latest.current),
    };
    const pick = (choice: Picked): void => {
      latest.current.onEdit(choice);
      latest.current.form.stopTyping();
      setPicks((count) => count + 1);
    };
    const node = box.current!;
    list.current = addList(field, node.querySelector("input")!, context, pick, node.lastElementChild as HTMLElement);
  }, [id]);
  const caption = CAPTIONS[`${field.control} ${value}`];
  return (
    <div ref={box} className="arcgisClockZone">
      <Text
        {...props}
        placeholder={words.say(field.control === "size" ? "fit" : "auto")}
        value={caption ? words.say(caption) : value}
        edition={picks}
        onEdit={(text) => onEdit(list.current!.resolve(`${text}`))}
      />
      <div />
    </div>
  );
};
