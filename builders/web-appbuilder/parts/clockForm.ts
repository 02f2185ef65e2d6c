import type { Problems } from "../../../custom/base/Problems";
import ClockSettings from "../../../custom/ClockSettings";
import { type Config, isRefusal } from "./config";
import type { Page } from "./setting";

type ClockForm = InstanceType<typeof ClockSettings>;

export function addClockForm(page: Page, options: { value: Config; target?: object; class?: string }): ClockForm {
  const form = new ClockSettings({ ...options, outputs: [] }).placeAt(page.formsNode);
  page.own(form);
  form.startup();
  return form;
}

/** The form's value, or undefined while it refuses what a field has. */
export function valueOf(form: ClockForm): Config | undefined {
  const problems = (form as unknown as { _problems: Problems })._problems;
  const marked = [...form.domNode.querySelectorAll<HTMLElement>('[aria-invalid="true"]')];
  return marked.some(({ dataset }) => isRefusal(problems.about(dataset.name!))) ? undefined : form.get("value");
}
