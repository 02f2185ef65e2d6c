import type { FieldName } from "./configuration";
import type { FieldContext } from "./dom";
import type { Field } from "./formModel";
import type { OptionList, Picked } from "./OptionList";
import { PatternList } from "./PatternList";
import { SizeList } from "./SizeList";
import { ZoneList } from "./ZoneList";

/** Gives a text box the list that its kind of control has, if any. The list goes into `box`. */
export function addList(
  { name, control }: Field,
  input: HTMLInputElement,
  form: FieldContext,
  choose: (value: Picked) => void,
  box?: HTMLElement,
): OptionList | undefined {
  if (control === "zone") return new ZoneList(input, form, choose, box);
  if (control === "size") return new SizeList(input, form, choose, box);
  return control === "pattern" ? new PatternList(input, name as FieldName, form, choose, box) : undefined;
}
