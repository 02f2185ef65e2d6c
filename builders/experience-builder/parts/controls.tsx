// The controls that any setting page may need.
import { React } from "jimu-core";
import { Select, Slider, Switch, TextInput } from "jimu-ui";
import { type Field, type FormModel, valueAsText } from "../../../custom/settings/formModel";
import type { Words } from "./words";

export interface ControlProps {
  id: string;
  form: FormModel;
  field: Field;
  value: unknown;
  words: Words;
  aria: React.AriaAttributes;
  /** Answers whether the input was accepted. */
  onEdit(input: unknown): boolean;
  /** The user has given up what was typed. */
  onCancel(): void;
}

export type Control = (props: ControlProps) => React.ReactElement;

export const Flag: Control = ({ value, aria, onEdit }) => (
  <Switch {...aria} checked={value === true} onChange={({ target }) => onEdit(target.checked)} />
);

export function Choice({
  field,
  value,
  aria,
  onEdit,
  caption,
}: ControlProps & { caption(choice: string): string }): React.ReactElement {
  // The select takes an empty value for none.
  const key = (choice: unknown): string => `=${choice}`;
  return (
    <Select {...aria} size="sm" value={key(value)} onChange={({ target }) => onEdit(target.value.slice(1))}>
      {field.choices.map((choice) => (
        <option key={key(choice)} value={key(choice)}>
          {caption(`${choice}`)}
        </option>
      ))}
    </Select>
  );
}

/** Text counts on Enter and on leaving. Refused text stays to be mended, until there is another `value` or `edition`. */
export function Text({
  id,
  form,
  field: { name, asTyped },
  value,
  aria,
  onEdit,
  onCancel,
  edition,
  placeholder = form.example(name),
}: ControlProps & { edition?: number; placeholder?: string }): React.ReactElement {
  const [typed, setTyped] = React.useState<string>();
  const shown = valueAsText(value);
  const outlasts = (text: string): boolean => form.takesAsTyped(name, text) || form.isRefused(name);
  React.useEffect(() => setTyped((text) => (text !== undefined && outlasts(text) ? text : undefined)), [shown]);
  React.useEffect(() => setTyped(undefined), [edition]);

  function confirm(): void {
    if (typed !== undefined && onEdit(typed)) setTyped(undefined);
    form.stopTyping();
  }

  function onChange({ target }: React.ChangeEvent<HTMLInputElement>): void {
    setTyped(target.value);
    if (!form.takesAsTyped(name, target.value)) return;
    form.startTyping(name);
    onEdit(target.value);
  }

  function onKeyDown({ key, nativeEvent }: React.KeyboardEvent): void {
    if (nativeEvent.isComposing) return;
    if (key === "Enter") confirm();
    if (key !== "Escape") return;
    setTyped(undefined);
    onCancel();
  }

  // An open list keeps Escape to itself, but text that is in effect already has to be undone.
  const keys = asTyped ? { onKeyDownCapture: onKeyDown } : { onKeyDown };
  return (
    <div className="w-100" onBlur={confirm} {...keys}>
      <TextInput
        {...aria}
        id={id}
        className="w-100"
        size="sm"
        autoComplete="off"
        placeholder={placeholder}
        value={typed ?? shown}
        onChange={onChange}
      />
    </div>
  );
}

/** A slider for a share from 0 to 1, beside a box that has it in percent. A whole number typed there is in percent too. */
export const Share: Control = (props) => {
  const { value, aria, onEdit } = props;
  const percent = typeof value === "number" && value <= 1 ? +(value * 100).toFixed(2) : undefined;
  return (
    <div style={{ display: "grid", gridTemplateColumns: "1fr 64px", alignItems: "center", gap: 12, width: "100%" }}>
      <Slider
        {...aria}
        min={0}
        max={100}
        step={1}
        value={percent ?? 0}
        onChange={({ target }) => onEdit(`${target.value}%`)}
      />
      <Text
        {...props}
        placeholder=""
        value={percent === undefined ? value : `${percent}%`}
        onEdit={(text) => onEdit(`${text}`.replace(/^\s*\d+\s*$/, "$&%"))}
      />
    </div>
  );
};
