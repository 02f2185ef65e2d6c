import strings from "dojo/i18n!./nls/ClockSettings";
import english from "nls-root:ClockSettings";
import amdRequire from "require";
import rules from "../templates/ClockSettings.css";
import template from "../templates/ClockSettings.html";
import { setText } from "./base/dom";
import { intlLocale } from "./base/locale";
import type { Problem } from "./base/Problems";
import { check, refusal } from "./base/property";
import { DASHBOARDS } from "./dashboards/forTheForm";
import { clockSections } from "./settings/clockFields";
import { ClockLink, isClock } from "./settings/ClockLink";
import { type Configuration, FIELD_NAMES, type FieldName, readConfiguration, tidy } from "./settings/configuration";
import type { FieldContext } from "./settings/dom";
import { addFields, type FieldRow } from "./settings/fields";
import { FollowPause } from "./settings/FollowPause";
import { changedKeys, FormModel } from "./settings/formModel";
import { withHeldLocation } from "./settings/heldLocation";
import { LocationZone } from "./settings/LocationZone";
import { Outputs } from "./settings/outputs/Outputs";
import { pagesOwn, portable } from "./settings/outputs/portable";
import { FORM_PROPERTIES, type FormOptions, type FormValues } from "./settings/properties";
import { isDevicesTime, withoutOfferFromNow } from "./time/lengthRefusal";
import { falseZoneMark, formatPattern } from "./time/pattern";
import { zoneOf } from "./time/properties";
import { type GivenTime, readTime, resolveTime } from "./time/timeText";
import { deviceZone, toEpochMs, toWallMs } from "./time/zones";
import { type Companion, companion, type CompanionOptions, type CompanionValues } from "./widget/companion";
import { declareWidget } from "./widget/declare";
import { onWidgetMade, widgetById } from "./widget/registry";

interface Methods {
  /** Whether a field has input that the form has not accepted. Without a name, whether any has. */
  isRefused(name?: string): boolean;
}

interface Internals {
  _started?: boolean;
  _alertNode: HTMLElement;
  _outputsNode: HTMLElement;
  _fields: FieldRow[];
  _outputs: Outputs;
  _model: FormModel;
  _locationHolds: boolean;
  /** `value` as last published. The app may have changed the object since. */
  _json?: string;
  /** What was set while there was no clock, for the next one. */
  _unsent: Set<FieldName>;
  /** What the user has set in the form. */
  _edited: Set<FieldName>;
  _followPause: FollowPause;
  _link?: ClockLink;
  _locationZone: LocationZone;
  _connect(expected?: boolean): void;
  _edit(name: FieldName, input: unknown): void;
  _write(names: FieldName[]): void;
  _readClock(): Configuration;
  _valueLocale(): string;
  _clockLocale(): string;
  _zone(): string;
  _epochMs(): number;
  _timeText(): unknown;
  _update(): void;
  _problemOf(name: FieldName): Problem | undefined;
  _explainField(name: FieldName): string;
  _draw(): void;
  _drawOutputs(): void;
}

/** The clock's module, under the name that the app has given the package. */
const CLOCK_ID = (amdRequire as { toAbsMid?(id: string): string }).toAbsMid?.("./ClockWidget") ?? "custom/ClockWidget";

/** The element's folder lies beside this package's. */
const embedUrl = (): string =>
  new URL("../element/embed.html", new URL(amdRequire.toUrl("./ClockWidget"), document.baseURI)).href;

const Base = companion({ name: "ClockSettings", english, strings, rules, properties: FORM_PROPERTIES });

/** A form that edits a clock and gives its configuration. */
const ClockSettings = declareWidget<
  FormValues & CompanionValues,
  FormOptions & CompanionOptions,
  Methods,
  Internals,
  Companion<typeof FORM_PROPERTIES, "ClockSettings">
>([Base], {
  declaredClass: "custom.ClockSettings",
  baseClass: "clockSettings",
  templateString: template,

  // A clock is linked once `value` is known, which it then gets.
  _lastly: ["target"],

  buildRendering() {
    this.inherited(arguments);
    this._locationHolds = check("", FORM_PROPERTIES.locationHolds, this.locationHolds) === true;
    const lacksMap = (): boolean => !this._locationHolds && !!this._link && !this._link.model.values.map;
    const sections = clockSections({ locationHolds: this._locationHolds, lacksMap });
    this._model = new FormModel(sections, {}, () => this._valueLocale());
    this._followPause = new FollowPause(this._model);
    this._edited = new Set();
    this._unsent = new Set();
    this.own((this._locationZone = new LocationZone(() => this._draw())));
    const form: FieldContext = {
      id: this.id,
      say: (key, values) => this._say(key, values),
      locale: () => this._locale,
      epochMs: () => this._epochMs(),
      inPattern: (pattern) => formatPattern(pattern, this._clockLocale(), this._zone(), this._epochMs()),
    };
    this._fields = addFields(this.domNode, this._model, form, (name, input) => this._edit(name, input));
    const refusals = (): string =>
      FIELD_NAMES.filter((name) => this.isRefused(name))
        .map((name) => this._explainField(name))
        .join("\n");
    const home = { clockId: CLOCK_ID, embedUrl: embedUrl(), dashboards: DASHBOARDS };
    this._outputs = new Outputs(this._outputsNode, form, home, refusals);
  },

  postCreate() {
    this.inherited(arguments);
    this._update();
  },

  startup() {
    if (this._started) return;
    this.inherited(arguments);
    // By now the parser has made every widget that it is going to.
    if (!this._link) this._connect();
  },

  isRefused(name?: string): boolean {
    return this._model.isRefused(name);
  },

  _setLocationHoldsAttr(input: unknown) {
    this._take("locationHolds", input);
  },

  _setTargetAttr(input: unknown) {
    const target = this._read("target", input);
    if (target === undefined) return this._draw();
    this._keep("target", target);
    this._connect();
  },

  _setValueAttr(input: unknown) {
    const given = this._read("value", input);
    if (!given) return this._update();
    const reading = readConfiguration(given, this._model.config, this._locale)!;
    this._clear("value");
    this._report("live", reading.faults.live);
    this._model.load(reading.value);
    if (this._locationHolds && !reading.faults.follow) this._model.edit("follow", given.follow);
    for (const name of FIELD_NAMES) this._model.remark(name, { fault: reading.faults[name] });
    this._write(FIELD_NAMES.filter((name) => !reading.faults[name]));
    this._update();
  },

  _setOutputsAttr(input: unknown) {
    if (this._take("outputs", input)) this._draw();
  },

  _setPageSettingsAttr(input: unknown) {
    if (this._take("pageSettings", input)) this._draw();
  },

  _translate() {
    this.inherited(arguments);
    for (const part of [...this._fields, this._outputs]) part.translate();
    this._draw();
  },

  /** Links to `target`, or waits for it. A clock that is missing is a fault unless that is `expected`. */
  _connect(expected?: boolean) {
    this._parts.stop("target");
    this._link = undefined;
    if (this._beingDestroyed) return;
    const { target } = this;
    const clock = typeof target === "string" ? widgetById(target) : target;
    if (isClock(clock)) {
      this._clear("target");
      this._link = new ClockLink(
        clock,
        () => this._update(),
        () => {
          if (typeof target !== "string") this._set("target", null);
          this._connect(true);
        },
      );
      this._parts.restart("target", () => this._link);
      const names = [...this._unsent];
      this._unsent.clear();
      this._write(names);
    } else if (typeof target === "string") {
      this._parts.restart("target", () => onWidgetMade(target, () => this._connect()));
      if (this._started && !expected) this._report("target", refusal("target", target, FORM_PROPERTIES.target.hints));
    }
    this._update();
  },

  _edit(name: FieldName, input: unknown) {
    const before = this._model.config;
    if (input === undefined) this._model.giveUp(name);
    const isAccepted = input !== undefined && this._model.edit(name, input);
    const changed = (): FieldName[] => changedKeys(before, this._model.config) as FieldName[];
    if (!isAccepted && !changed().length) return this._draw();
    const isNewPosition = name === "location" || changed().includes("location");
    if (isNewPosition && !this._locationHolds && this._link?.model.values.map)
      this._followPause.update(!!before.location);
    const { fault, doubt } = this._model.shown(name);
    if (isAccepted) this._edited.add(name);
    this._clear("value");
    this._clear("live");
    this._write([name, ...changed()]);
    this._update();
    // The clock may give the value back in another form, which would end the doubt.
    this._model.remark(name, { fault, doubt });
    this._draw();
  },

  /** Gives the clock these settings, now or once there is one. */
  _write(names: FieldName[]) {
    if (this._beingDestroyed) return;
    const { config } = this._model;
    if (!this._link) for (const name of names) this._unsent.add(name);
    else if (!this._locationHolds) this._link.write(config, names);
    else this._link.write(withHeldLocation(config), names.includes("location") ? [...names, "follow"] : names);
  },

  /** The clock's settings. A clock cannot tell a chosen `follow` from a default, so only one that differs from the form's counts. */
  _readClock(): Configuration {
    const { config } = this._model;
    const now = { ...config, ...this._link?.read() };
    if (!this._link || !this._locationHolds) return now;
    const { follow } = this._link.model.values;
    return { ...now, follow: follow === this._model.shown("follow").value ? config.follow : follow };
  },

  _valueLocale(): string {
    const { lang } = this._model.config;
    return lang ? intlLocale(lang as string) : this._locale;
  },

  _clockLocale(): string {
    return this._link?.model.locale ?? this._valueLocale();
  },

  /** The zone of the clock, or of one that would be made from `value`. */
  _zone(): string {
    if (this._link) return this._link.model.zone;
    const { timeZone = "" } = this._model.config;
    return zoneOf(timeZone as string) || this._locationZone.of(this._model.config) || deviceZone();
  },

  _epochMs(): number {
    if (this._link) return this._link.model.currentMs();
    const { time } = this._model.config;
    return time ? resolveTime(readTime(time) as GivenTime, this._zone()) : Date.now();
  },

  /** The held time as the clock's own wall time, unless that could mean another instant. */
  _timeText(): unknown {
    const { time } = this._model.config;
    if (!time || !this._link) return time;
    const { zone } = this._link.model;
    const epochMs = Date.parse(time as string);
    const wallMs = toWallMs(zone, epochMs);
    return toEpochMs(zone, wallMs) === epochMs
      ? new Date(wallMs)
          .toISOString()
          .replace("T", " ")
          .replace(/(:00)?\.000Z|Z/, "")
      : time;
  },

  /** Takes in the clock's state, shows it and publishes `value`. */
  _update() {
    if (this._beingDestroyed) return;
    this._model.load(tidy(this._readClock()));
    this._draw();
    const json = JSON.stringify(this._model.config);
    if (json === this._json) return;
    this._json = json;
    this._set("value", JSON.parse(json));
  },

  /** What there is to say of a field. Some of that depends on the clock's zone and time, which the model does not know. */
  _problemOf(name: FieldName): Problem | undefined {
    const { value, fault, doubt } = this._model.shown(name);
    if (fault) return isDevicesTime(this._epochMs()) ? fault : withoutOfferFromNow(fault);
    const isPattern = this._model.field(name).control === "pattern";
    return isPattern ? falseZoneMark(`${value}`, name, this._zone(), this._epochMs()) : doubt;
  },

  _explainField(name: FieldName): string {
    const problem = this._problemOf(name);
    return problem ? this._explain(problem, { property: this._say(name) }) : "";
  },

  _draw() {
    if (this._beingDestroyed) return;
    for (const field of this._fields) {
      const { name } = field;
      const { value } = this._model.shown(name);
      field.show(name === "time" ? (this._timeText() ?? "") : value, this._explainField(name));
      this._report(name, this._problemOf(name));
    }
    const alerts = ["target", "value", "live"].flatMap((property) => {
      const problem = this._interpreter.problems.about(property);
      return problem ? this._explain(problem, { property }) : [];
    });
    setText(this._alertNode, alerts.join(" "));
    this._drawOutputs();
  },

  _drawOutputs() {
    const { config } = this._model;
    const leftOut = pagesOwn(config, this.pageSettings ?? {}, this._edited);
    const preview = {
      configuration: portable(config, leftOut, this.ownerDocument.baseURI),
      clock: this._link?.model.values,
      locale: this._clockLocale(),
      placeZone: this._locationZone.of(this.outputs.includes("dashboards") || !this._link ? config : {}),
    };
    this._outputs.show(this.outputs, preview, leftOut);
  },
});

export default ClockSettings;
