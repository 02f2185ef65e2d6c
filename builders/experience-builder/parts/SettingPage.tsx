// Draws a `FormModel` with the builder's own components.
import { Immutable, React } from "jimu-core";
import type { AllWidgetSettingProps } from "jimu-for-builder";
import { MapWidgetSelector, SettingCollapse, SettingRow, SettingSection } from "jimu-ui/advanced/setting-components";
import { intlLocale } from "../../../custom/base/locale";
import type { MessageKey, Problem } from "../../../custom/base/Problems";
import { type ControlKind, type Field, FormModel, type Section } from "../../../custom/settings/formModel";
import { plainConfig } from "./config";
import { type Control, Flag, Share, Text } from "./controls";
import { Message } from "./Message";
import type { Words } from "./words";

interface PageProps {
  app: AllWidgetSettingProps;
  words: Words;
  sections: Section[];
  /** The page's own controls. */
  controls: Partial<Record<ControlKind, Control>>;
  /** What the page has found out about stored values, by field. */
  findings?: Record<string, Problem | undefined>;
}

interface FormProps extends PageProps {
  form: FormModel;
  redraw(): void;
}

const CONTROLS: PageProps["controls"] = { switch: Flag, slider: Share };

const ROWS: React.CSSProperties = { display: "flex", flexDirection: "column", gap: 12, marginTop: 8 };

function Row({
  field,
  app,
  words,
  controls,
  findings,
  form,
  redraw,
}: FormProps & { field: Field }): React.ReactElement {
  const { name } = field;
  const { value, fault, doubt } = form.shown(name);
  const trouble = fault ?? doubt ?? findings?.[name];
  const hint = !trouble && form.hint(name, words.say);
  const id = `${app.id}_${name}`;
  const caption = words.say(field.caption as MessageKey);
  const FieldControl = controls[field.control] ?? CONTROLS[field.control] ?? Text;

  /** Does something to the form, and tells the builder what that has changed. */
  function change<Outcome>(action: () => Outcome): Outcome {
    const before = JSON.stringify(form.config);
    const outcome = action();
    if (JSON.stringify(form.config) !== before) app.onSettingChange({ id: app.id, config: Immutable(form.config) });
    redraw();
    return outcome;
  }
  const onEdit = (input: unknown): boolean => change(() => form.edit(name, input));
  const onCancel = (): void => change(() => form.giveUp(name));

  return (
    <div data-field={name}>
      <SettingRow
        label={<span id={`${id}_label`}>{caption}</span>}
        flow={field.control === "switch" ? "no-wrap" : "wrap"}
      >
        <FieldControl
          {...{ id, form, field, value, words, onEdit, onCancel }}
          aria={{ "aria-label": caption, "aria-describedby": `${id}_message`, "aria-invalid": !!trouble }}
        />
      </SettingRow>
      <div id={`${id}_message`} aria-live="polite" style={{ marginTop: trouble || hint ? 6 : 0 }}>
        {trouble && <Message text={words.explain(trouble)} />}
        {hint && <div style={{ fontSize: 12, opacity: 0.8 }}>{hint}</div>}
      </div>
    </div>
  );
}

/** A section with a title folds. It unfolds by itself when one of its fields has something to say. */
function Group({ section: { title, fields }, ...props }: FormProps & { section: Section }): React.ReactElement {
  const { form, findings, words } = props;
  const offered = fields.filter(({ name }) => form.offers(name));
  const hasTrouble = offered.some(({ name }) => form.isRefused(name) || findings?.[name]);
  const [isOpen, setOpen] = React.useState(false);
  React.useEffect(() => setOpen((wasOpen) => wasOpen || hasTrouble), [hasTrouble]);
  const rows = (
    <div style={ROWS}>
      {offered.map((field) => (
        <Row key={field.name} {...props} field={field} />
      ))}
    </div>
  );
  if (!title) return <SettingSection>{rows}</SettingSection>;
  return (
    <SettingSection>
      <div data-section={title}>
        <SettingCollapse
          label={words.say(title as MessageKey)}
          isOpen={isOpen}
          onRequestOpen={() => setOpen(true)}
          onRequestClose={() => setOpen(false)}
        >
          {rows}
        </SettingCollapse>
      </div>
    </SettingSection>
  );
}

/** The model of a widget's config. Input is read in the config's own language, if it has one. */
function useForm({ app, words, sections }: PageProps): FormModel {
  const form = React.useMemo(() => {
    const model: FormModel = new FormModel(sections, {}, () => {
      const { lang } = model.config;
      return lang && typeof lang === "string" ? intlLocale(lang) : words.locale;
    });
    return model;
  }, [app.id, sections, words.locale]);
  React.useMemo(() => form.load(plainConfig(app.config)), [form, app.config]);
  return form;
}

/** The choice of a Map widget, and then the sections. */
export function SettingPage(props: PageProps): React.ReactElement {
  const { id, useMapWidgetIds, onSettingChange } = props.app;
  const form = useForm(props);
  const [, redraw] = React.useReducer((count: number) => count + 1, 0);
  return (
    <div key={id} className="jimu-widget-setting">
      <SettingSection title={props.words.say("map")}>
        <div data-field="map" style={ROWS}>
          <MapWidgetSelector
            useMapWidgetIds={useMapWidgetIds}
            onSelect={(ids) => onSettingChange({ id, useMapWidgetIds: ids })}
          />
        </div>
      </SettingSection>
      {form.sections.map((section) => (
        <Group key={section.title ?? ""} {...props} {...{ form, redraw, section }} />
      ))}
    </div>
  );
}
