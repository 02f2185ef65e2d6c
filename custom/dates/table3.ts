// Esri's `FeatureTable`. Only the text of its cells changes, so it sorts, filters and saves the stored values.
import registry from "dijit/registry";
import { setText } from "../base/dom";
import { type Handle, removeAll } from "../base/handle";
import type { PlaceZone } from "../earth/placeZone";
import { isSameField } from "../map/fieldNames";
import { deviceZone } from "../time/zones";
import type { DateStyle } from "./DateStyle";
import { fieldOf, type Layer3, shapesOf } from "./features3";
import { placesOf } from "./places";
import { dateStringStyle, dojoStyle, popupStyle } from "./styles3";
import type { Teller } from "./Teller";

type Attributes = Record<string, unknown>;

interface DateOptions {
  dateEnabled?: boolean | null;
  timeEnabled?: boolean;
  datePattern?: string | null;
  timePattern?: string | null;
}

/** The widget around a dgrid: a grid of the table, of which related records have their own, or in early versions the table. */
interface GridOwner {
  domNode: HTMLElement;
  layer?: Layer3;
  featureLayer?: Layer3;
  dateOptions: DateOptions;
  fieldInfos?: { name: string; dateOptions?: DateOptions | null }[];
  dGrid?: Dgrid;
  grid?: Dgrid;
}

interface Dgrid {
  columns: Record<string, { id: string; field: string }>;
  row(node: Element): { data?: Attributes } | undefined;
  cell(row: Element, columnId: string): { element?: HTMLElement };
}

export interface FeatureTable3 {
  domNode: HTMLElement;
  featureLayer: Layer3;
  map?: ReturnType<NonNullable<Layer3["getMap"]>>;
}

const EDITOR_ZONE = "localTimeEditorZone";

function ownerOf(node: Node): GridOwner | undefined {
  const widget = registry.getEnclosingWidget(node as HTMLElement) as unknown as GridOwner | null;
  if (!widget) return undefined;
  return (widget.dGrid ?? widget.grid) ? widget : ownerOf(widget.domNode.parentNode!);
}

/** A column's own format, else the table's. Without a pattern in either, the table says what the layer's popup says. */
function styleOf(owner: GridOwner, layer: Layer3, name: string): DateStyle {
  if (!owner.dGrid) return dateStringStyle({ local: true, hideTime: !owner.dateOptions.timeEnabled });
  const own = owner.fieldInfos?.find((field) => field.name === name)?.dateOptions;
  const { dateEnabled, timeEnabled, datePattern, timePattern } = own ?? owner.dateOptions;
  const hasDate = dateEnabled ?? !!own;
  const { info } = layer.infoTemplate ?? {};
  if (info && hasDate && timeEnabled && !datePattern && !timePattern) {
    const style = popupStyle(
      info.fieldInfos?.find(({ fieldName }) => isSameField(name, fieldName))?.format?.dateFormat,
    );
    if (style.hasTime) return style;
  }
  return dojoStyle({ datePattern, timePattern, selector: !timeEnabled ? "date" : hasDate ? "date and time" : "time" });
}

class TableDates implements Handle {
  /** By a row's data. Null while it is being looked up. */
  private _places = new WeakMap<Attributes, PlaceZone | null>();
  /** What Esri had written into a cell, and what stands there now. */
  private _texts = new WeakMap<Element, { own: string; shown: string }>();
  /** The table draws rows as they scroll into sight, and writes a cell again after each edit. */
  private _observer = new MutationObserver(() => this.update());
  private _isOn = true;

  constructor(
    private _table: FeatureTable3,
    private _teller: Teller,
  ) {
    this._observer.observe(_table.domNode, { childList: true, subtree: true });
    this.update();
  }

  update(): void {
    for (const node of this._isOn ? this._table.domNode.querySelectorAll(".dgrid-content") : []) {
      const owner = ownerOf(node);
      if (owner) this._updateGrid(owner, [...node.querySelectorAll(".dgrid-row")]);
    }
    this._observer.takeRecords();
  }

  remove(): void {
    this._isOn = false;
    this._observer.disconnect();
    for (const node of this._table.domNode?.querySelectorAll(`.dgrid-cell, .dgrid-cell > div, .${EDITOR_ZONE}`) ?? []) {
      const texts = this._texts.get(node);
      if (node.matches(`.${EDITOR_ZONE}`)) node.remove();
      else if (texts?.shown === node.textContent) node.textContent = texts.own;
    }
  }

  private _updateGrid(owner: GridOwner, rows: Element[]): void {
    const teller = this._teller;
    const grid = (owner.dGrid ?? owner.grid)!;
    const layer = (owner.layer ?? owner.featureLayer)!;
    const unplaced = new Set<Attributes>();
    for (const { id, field: name } of Object.values(grid.columns)) {
      const field = fieldOf(layer, name);
      if (!teller.converts(name, field)) continue;
      const style = styleOf(owner, layer, name);
      for (const row of rows) {
        const [data, cell] = [grid.row(row)?.data, grid.cell(row, id).element];
        if (!data || !cell) continue;
        const time = teller.timeIn(data[name], field);
        const place = teller.place ?? this._places.get(data);
        const isWaiting = time && teller.needsPlace(time, style) && !place;
        if (isWaiting && place === undefined) unplaced.add(data);
        if (cell.querySelector("input")) this._nameEditorZone(cell, time?.ms);
        else if (time) this._write(cell, isWaiting ? "…" : teller.text(time, style, place!));
        // Early versions write an empty date as the start of 1970.
        else if (data[name] == null) this._write(cell, "");
      }
    }
    if (unplaced.size) void this._findPlaces(layer, [...unplaced]);
  }

  private _write(cell: HTMLElement, shown: string): void {
    const node = cell.querySelector("div") ?? cell;
    const texts = this._texts.get(node);
    this._texts.set(node, { own: texts?.shown === node.textContent ? texts.own : node.textContent!, shown });
    setText(node, shown);
  }

  /** Esri's editors show and read the device's time. */
  private _nameEditorZone(cell: HTMLElement, epochMs = Date.now()): void {
    if (cell.querySelector(`.${EDITOR_ZONE}`)) return;
    const label = Object.assign(cell.ownerDocument.createElement("div"), { className: EDITOR_ZONE });
    label.textContent = this._teller.zoneName(deviceZone(), epochMs);
    (cell.querySelector(".dijit")?.parentElement ?? cell).append(label);
  }

  /** The table asks for no shapes. */
  private async _findPlaces(layer: Layer3, rows: Attributes[]): Promise<void> {
    for (const row of rows) this._places.set(row, null);
    const ids = rows.map((row) => row[layer.objectIdField!]);
    const shapes = await shapesOf(layer, ids, this._table.map?.spatialReference).catch(() => ids.map(() => null));
    (await placesOf(shapes)).forEach((place, index) => this._places.set(rows[index], place));
    this.update();
  }
}

export function showTable3(table: FeatureTable3, teller: Teller): Handle {
  const dates = new TableDates(table, teller);
  return removeAll(
    teller.onChange(() => dates.update()),
    dates,
  );
}
