import { AREA_PROPERTIES, URL_HINT } from "../../../../custom/area/properties";
import { holdsTimes } from "../../../../custom/map/fieldTimes";
import type { Field as LayerField, LayerDescription } from "../../../../custom/area/types";
import { setText } from "../../../../custom/base/dom";
import { Problem } from "../../../../custom/base/Problems";
import { check, text } from "../../../../custom/base/property";
import { fill, quote } from "../../../../custom/base/text";
import { add } from "../../../../custom/settings/dom";
import { fieldOf, fieldsOf, FormModel, readInput, type Reading } from "../../../../custom/settings/formModel";
import { type Config, without } from "../../parts/config";
import { checklist, type Control, list, type Option, orTyped, standard } from "../../parts/controls";
import { Form } from "../../parts/Form";
import { LayerFields } from "../../parts/LayerFields";
import { captionsOf, findLayer, isLayerUrl, layersOf, type MapLayer } from "../../parts/mapLayers";
import { type Page, settingPage } from "../../parts/setting";
import { automatic, strings } from "../../parts/strings";

/** `layer` is the form's own key: the number of one of the map's layers, or this. */
const BY_URL = "url";
const FIELD_SETTINGS = ["outFields", "titleField", "timeField"];

function readUrl(input: unknown): Reading {
  const reading = readInput("url", AREA_PROPERTIES.url, input);
  if (!reading.value || isLayerUrl(`${reading.value}`)) return reading;
  return { fault: new Problem("notALayer", { value: quote(input), examples: URL_HINT }) };
}

function modelOf(stored: Config, layers: MapLayer[]): FormModel {
  const found = findLayer(layers, stored);
  const isListed = found && (found.url === stored.url || found.id === stored.layerId);
  const layer = isListed ? `${layers.indexOf(found)}` : stored.url || !layers.length ? BY_URL : undefined;
  const when = ({ url }: Config): boolean => !!url;
  return new FormModel(
    [
      {
        fields: [
          fieldOf("layer", text("")),
          ...fieldsOf(AREA_PROPERTIES, {
            url: { caption: `${strings.layer} (URL)`, read: readUrl, when: (config) => config.layer === BY_URL },
            outFields: { caption: "columns", example: () => "", when },
            titleField: { example: () => strings.auto, when },
            timeField: { example: () => strings.auto, when },
            mapTime: { when },
          }),
        ],
      },
      {
        title: "advanced",
        fields: fieldsOf(AREA_PROPERTIES, {
          where: { caption: `${strings.filter} (SQL)`, example: () => "" },
          maxFeatures: {},
        }),
      },
    ],
    { ...stored, layer },
  );
}

const fieldOption = ({ name, alias }: LayerField): Option => [
  name,
  alias.toLowerCase() === name.toLowerCase() ? alias : `${alias} (${name})`,
];

class QueryPage {
  private _layers: MapLayer[];
  private _model: FormModel;
  private _form: Form;
  /** Undefined while they load. With a problem, their names can still be typed. */
  private _fields?: LayerFields | Problem;
  /** The user has unticked every column, which no config can say. */
  private _hasNoColumns = false;

  constructor(page: Page) {
    this._layers = layersOf(page.map);
    this._model = modelOf(page.config, this._layers);
    const chosen = (control: Control): Control => orTyped(() => !(this._fields instanceof Problem), control);
    this._form = new Form(page, this._model, {
      controls: {
        layer: this._withFilter(
          list(() => this._layerOptions()),
          false,
        ),
        url: this._withFilter(standard, true),
        outFields: chosen(this._columnList()),
        titleField: chosen(this._fieldList("titleField")),
        timeField: chosen(this._fieldList("timeField", holdsTimes)),
      },
      onEdit: (name) => this._onEdit(name),
    });
    if (page.config.where) this._form.reveal("where");
    void this._loadFields();
  }

  save(): Config | undefined {
    const { _model: model } = this;
    const name = this._layerField();
    if (!model.config.url && !model.isRefused(name)) model.remark(name, { fault: new Problem("missing") });
    this._form.draw();
    return model.isRefused() ? undefined : without(model.config, ["layer"]);
  }

  private get _known(): LayerFields | undefined {
    return this._fields instanceof LayerFields ? this._fields : undefined;
  }

  /** The field that names the layer now. */
  private _layerField(): string {
    return this._model.offers("url") ? "url" : "layer";
  }

  /** What the widget shows if no fields are chosen. */
  private _usual(): LayerDescription | undefined {
    const showObjectId = check("", AREA_PROPERTIES.showObjectId, this._model.config.showObjectId ?? false) === true;
    return this._known?.describe({ showObjectId }) as LayerDescription | undefined;
  }

  private _layerOptions(): Option[] {
    const layers = captionsOf(this._layers).map((caption, index): Option => [`${index}`, caption]);
    // The web map has its topmost layer last.
    return [...(this._model.config.layer ? [] : [["", ""] as Option]), ...layers.reverse(), [BY_URL, strings.fromUrl]];
  }

  /** Tells the layer's filter below the control that names it. */
  private _withFilter(control: Control, isUrl: boolean): Control {
    return (slot) => {
      const show = control(slot);
      const note = add(slot.node, "div", "Hint", { role: "status" });
      return (value, message) => {
        const filter = isUrl === this._model.offers("url") && findLayer(this._layers, this._model.config)?.filter;
        // The marks keep SQL from left to right in any language.
        setText(note, filter ? fill(strings.mapFilter, { filter: `\u2066${filter}\u2069` }) : "");
        show(value, message);
      };
    };
  }

  private _columnList(): Control {
    const usual = (): string[] => this._usual()?.fields.map(({ name }) => name) ?? [];
    const namesOf = (written: string): string[] =>
      written === "*" ? usual() : [this._known?.nameOf(written) ?? written];
    return checklist(
      () => this._known?.all.map(fieldOption) ?? [],
      (value) => (this._hasNoColumns ? [] : [...new Set([value].flat().map(String).flatMap(namesOf))]),
      (names) => {
        this._hasNoColumns = !names.length;
        const isUsual = names.length === usual().length && usual().every((name) => names.includes(name));
        return isUsual || !names.length ? null : names;
      },
    );
  }

  private _fieldList(
    name: "titleField" | "timeField",
    comesFirst: (field: LayerField) => boolean = () => true,
  ): Control {
    const fields = (): LayerField[] => [...(this._known?.all ?? [])].sort((a, b) => +comesFirst(b) - +comesFirst(a));
    const outcome = (): string | undefined => {
      const layer = this._known?.describe({ outFields: this._model.config.outFields as string[], showObjectId: false });
      return layer instanceof Problem ? undefined : layer?.[name]?.alias;
    };
    const control = list(() => [["", automatic(outcome())], ...fields().map(fieldOption)]);
    return (slot) => {
      const show = control(slot);
      return (value, message) => show(this._known?.nameOf(`${value}`) ?? value, message);
    };
  }

  private _onEdit(name: string): void {
    const { _model: model } = this;
    if (FIELD_SETTINGS.includes(name)) return this._checkFields();
    if (name !== "layer" && name !== "url") return;
    const layer = this._layers[Number(model.config.layer)] as MapLayer | undefined;
    const config = without(model.config, ["layerId"]);
    const kept = !layer || layer.url === config.url ? config : without(config, FIELD_SETTINGS);
    model.load(layer ? { ...kept, url: layer.url, layerId: layer.id } : config);
    model.remark("url");
    this._hasNoColumns = false;
    void this._loadFields();
  }

  /** A layer that does not answer is no mistake, as the app may reach what the builder cannot. */
  private async _loadFields(): Promise<void> {
    const { _model: model } = this;
    const { url } = model.config;
    this._fields = undefined;
    this._checkFields();
    if (!url || model.isRefused("url")) return;
    const fields = await LayerFields.load(`${url}`);
    if (url !== model.config.url) return;
    const name = this._layerField();
    this._fields = fields;
    if (fields instanceof Problem && !model.isRefused(name)) model.remark(name, { doubt: fields });
    this._checkFields();
    this._form.draw();
  }

  private _checkFields(): void {
    for (const name of FIELD_SETTINGS) {
      const layer = this._known?.describe({ [name]: this._model.config[name] });
      this._model.remark(name, { fault: layer instanceof Problem ? layer : undefined });
    }
    if (this._hasNoColumns) this._model.remark("outFields", { fault: new Problem("missing") });
  }
}

export default settingPage((page) => {
  const queryPage = new QueryPage(page);
  return () => queryPage.save();
});
