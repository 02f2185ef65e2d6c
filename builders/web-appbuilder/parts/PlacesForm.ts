import { Problem } from "../../../custom/base/Problems";
import { quote } from "../../../custom/base/text";
import type { ReadColumns } from "../../../custom/board/placeList";
import type { BoardOptions } from "../../../custom/board/properties";
import type ClockBoard from "../../../custom/ClockBoard";
import type { FormModel } from "../../../custom/settings/formModel";
import { numberFormat } from "../../../custom/time/format";
import { type BoardLayer, boardLayersOf, previewLayer } from "./boardLayers";
import { type Config, without } from "./config";
import { type Control, list, type Option, orTyped, upload } from "./controls";
import { Form } from "./Form";
import { loadList, restoreFile, type Source, SOURCES, type StoredFile, storeFile } from "./list";
import { captionsOf } from "./mapLayers";
import { BY_URL, chosenSource, COLUMN_FIELDS, columnKey, placesConfig, placesModel } from "./placesModel";
import type { Page } from "./setting";
import { automatic, locale, strings, verbatim } from "./strings";

type Board = InstanceType<typeof ClockBoard>;
type ColumnField = (typeof COLUMN_FIELDS)[number];

/** Every visitor loads the file with the app's config. */
const MOST_MEGABYTES = 2;

const isRemote = (source: Source): boolean => source === "url" || source === "layer";

/** The form for a board's places. A board reads them, as the preview, and tells their columns. */
export class PlacesForm {
  private _layers: BoardLayer[];
  private _model: FormModel;
  private _form: Form;
  private _columns: ReadColumns = { found: [], read: {} };
  /** The list is at a URL or in a layer that the builder cannot read, so its headings can only be typed. */
  private _isOutOfReach = false;
  private _reading: Promise<unknown>;
  private _turn = 0;

  constructor(
    page: Page,
    private _board: Board,
  ) {
    const sources: Option[] = [
      ["list", strings.fromText],
      ["file", strings.fromFile],
      ["url", strings.fromUrl],
      ["layer", strings.fromLayer],
    ];
    const orders: Option[] = [
      ["list", strings.sortByList],
      ["name", strings.sortByName],
      ["offset", strings.sortByOffset],
    ];
    this._layers = boardLayersOf(page.map);
    this._model = placesModel(page.config, this._layers);
    this._form = new Form(page, this._model, {
      controls: {
        source: list(() => sources),
        mapLayer: list(() => this._layerOptions()),
        sort: list(() => orders),
        file: upload((file) => (this._reading = this._take(file))),
        ...Object.fromEntries(COLUMN_FIELDS.map((field) => [columnKey(field), this._columnList(field)])),
      },
      onEdit: (name) => this._onEdit(name),
    });
    this._showOrder();
    this._reading = this._read();
  }

  /** The config, or undefined while there is a mistake. */
  async save(): Promise<Config | undefined> {
    const { _model: model } = this;
    const source = chosenSource(model.config);
    if (!isRemote(source)) await this._reading;
    const name = this._sourceField();
    if (!model.config[source] && !model.isRefused(name)) model.remark(name, { fault: new Problem("missing") });
    this._form.draw();
    return model.isRefused() ? undefined : placesConfig(model.config);
  }

  /** The field that names the list now. */
  private _sourceField(): string {
    const source = chosenSource(this._model.config);
    return source === "layer" && !this._model.offers("layer") ? "mapLayer" : source;
  }

  private _onEdit(name: string): void {
    if (name === "sort") return this._showOrder();
    if (name === "showOnMap" || name === "mapTime") return;
    if (name === "mapLayer" || name === "layer") this._takeLayer();
    this._reading = this._read([...SOURCES, "mapLayer"].includes(name));
  }

  private _showOrder(): void {
    this._board.set("sort", this._model.config.sort as BoardOptions["sort"]);
  }

  private _layerOptions(): Option[] {
    const layers = captionsOf(this._layers).map((caption, index): Option => [`${index}`, caption]);
    const blank: Option[] = this._model.config.mapLayer ? [] : [["", ""]];
    // The web map has its topmost layer last.
    return [...blank, ...layers.reverse(), [BY_URL, strings.fromUrl]];
  }

  /** A layer without a service goes by its id. */
  private _takeLayer(): void {
    const { _model: model } = this;
    const layer = this._layers[Number(model.config.mapLayer)] as BoardLayer | undefined;
    const config = without(model.config, ["layerId"]);
    const chosen = layer?.url ? { layer: layer.url, layerId: layer.id } : layer && { layer: layer.id };
    model.load({ ...config, ...chosen });
    model.remark("layer");
  }

  private _columnList(field: ColumnField): Control {
    const options = (): Option[] => {
      const { found, read } = this._columns;
      // One column can hold both coordinates.
      const outcome = read[field] ?? (field.endsWith("itude") ? read.position : undefined);
      const headings = [...new Set(found)].filter((heading) => heading.trim());
      return [
        ["", automatic(this._model.config[columnKey(field)] ? undefined : outcome)],
        ...headings.map((heading): Option => [heading, heading]),
      ];
    };
    return orTyped(() => !this._isOutOfReach, list(options));
  }

  private async _take(file: File): Promise<void> {
    const limit = numberFormat(locale, { style: "unit", unit: "megabyte" }).format(MOST_MEGABYTES);
    const stored =
      file.size > MOST_MEGABYTES * 2 ** 20
        ? new Problem("tooLarge", { limit })
        : await storeFile(file).catch(
            ({ message }) => new Problem("notLoaded", { value: quote(file.name), cause: message }),
          );
    if (stored instanceof Problem) {
      this._model.remark("file", { fault: stored });
      return this._form.draw();
    }
    this._form.edit("file", stored);
    await this._reading;
  }

  /** Previews the places. A URL or a layer that fails is no mistake, as the app may reach what the builder cannot. */
  private async _read(isNewList = false): Promise<void> {
    const { _board: board, _model: model } = this;
    const turn = ++this._turn;
    const source = chosenSource(model.config);
    const isShown = await this._load();
    if (turn !== this._turn) return;
    const columns = (this._columns = board.get("columns"));
    const hasFailed = !isShown && !!model.config[source];
    const lacksColumns = hasFailed && columns.found.length > 0 && !Object.keys(columns.read).length;
    if (lacksColumns && isNewList && this._chooseAnew()) return this._read();

    const problem = lacksColumns ? new Problem("chooseColumns") : verbatim(board.get("error"));
    this._isOutOfReach = hasFailed && isRemote(source) && !columns.found.length;
    model.remark(this._sourceField(), hasFailed ? { [isRemote(source) ? "doubt" : "fault"]: problem } : {});
    if (lacksColumns) this._form.reveal(columnKey("name"));
    board.domNode.style.display = isShown ? "" : "none";
    this._form.draw();
  }

  private async _load(): Promise<boolean> {
    const { _board: board } = this;
    const config = placesConfig(this._model.config);
    const { layer, url, file, list: text, fields = null, encoding = "" } = config;
    board.set("places", []);
    board.set({ fields: fields as object | null, encoding: encoding as string });
    if (layer) return previewLayer(board, config, this._layers);
    if (url) return board.load(`${url}`);
    if (file) return board.load(restoreFile(file as StoredFile));
    return !!text && loadList(board, `${text}`, strings.places);
  }

  /** Forgets columns that a new list lacks, and takes those that are headed as the page's example is. Answers if any changed. */
  private _chooseAnew(): boolean {
    const { _model: model } = this;
    const before = JSON.stringify(model.config);
    const { found } = this._columns;
    for (const field of COLUMN_FIELDS) {
      const key = columnKey(field);
      if (found.includes(model.config[key] as string)) continue;
      model.edit(key, found.find((heading) => heading.trim() === strings[field]) ?? "");
    }
    return JSON.stringify(model.config) !== before;
  }
}
