import "dijit/a11yclick";
import strings from "dojo/i18n!./nls/AreaQuery";
import rules from "../templates/AreaQuery.css";
import template from "../templates/AreaQuery.html";
import { AreaMap } from "./area/AreaMap";
import { AreaPopups } from "./area/AreaPopups";
import { AreaTable, type TableNodes } from "./area/AreaTable";
import { type ControlNodes, showControls } from "./area/controls";
import { csvOf, saveCsv } from "./area/csvFile";
import { readAreaInput } from "./area/outline";
import { AREA_PROPERTIES, type AreaOptions, type AreaSelection, type AreaValues, URL_HINT } from "./area/properties";
import { runQuery } from "./area/query";
import { type AreaJson, QueryFault, type QueryProgress, type QueryResult, type Row } from "./area/types";
import { titleOf } from "./area/wording";
import { guarded } from "./base/guarded";
import { Problem } from "./base/Problems";
import { refusal } from "./base/property";
import { quote } from "./base/text";
import ClockWidget from "./ClockWidget";
import { numberFormat } from "./time/format";
import { type Companion, companion, type CompanionOptions, type CompanionValues } from "./widget/companion";
import { declareWidget } from "./widget/declare";
import { keepNativeClicks } from "./widget/nativeClicks";
import { onHidden } from "./widget/onHidden";
import { readOnly } from "./widget/properties";

interface Status {
  drawing: boolean;
  loading: boolean;
  truncated: boolean;
}

interface Members {
  startDrawing(): void;
  query(geometry: object | string): Promise<Row[]>;
  cancel(): void;
  clear(): void;
  toCsv(): string;
}

interface Internals extends TableNodes, ControlNodes {
  _table: AreaTable;
  _popups: AreaPopups;
  _areaMap?: AreaMap;
  _area?: AreaJson;
  _request?: AbortController;
  _progress?: QueryProgress;
  _result?: QueryResult;
  _fault?: QueryFault;
  /** A property has changed since the last query began. */
  _stale?: boolean;
  _useMap(): void;
  _setDrawing(drawing: boolean): void;
  _begin(area?: AreaJson): void;
  _refuse(fault: QueryFault): QueryFault;
  _reportShortfall(): void;
  _choose(row: Row): void;
  _render(): void;
  _onRetry(): void;
}

const Base = companion({ name: "AreaQuery", strings, rules, properties: AREA_PROPERTIES });

const aborted = (): Error => new DOMException("The query was cancelled.", "AbortError");

/** Draws an area, and lists the features of a layer in it, each with its local time. */
const AreaQuery = declareWidget<
  AreaValues & Status & CompanionValues,
  AreaOptions & CompanionOptions,
  Members,
  Internals,
  Companion<typeof AREA_PROPERTIES, "AreaQuery">
>([Base], {
  declaredClass: "custom.AreaQuery",
  baseClass: "areaQuery",
  templateString: template,

  ...readOnly({ drawing: false, loading: false, truncated: false }),

  buildRendering() {
    // dijit has mixed in whatever the app has given.
    this.drawing = this.loading = this.truncated = false;
    this.inherited(arguments);
    this.domNode.querySelectorAll("button").forEach(keepNativeClicks);
    this._popups = new AreaPopups(this, ClockWidget);
    this._table = new AreaTable(this, (row) => {
      this._choose(row);
      this._areaMap?.reveal(row);
    });
  },

  postCreate() {
    this.inherited(arguments);
    // While the user draws, the focus can be anywhere.
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== "Escape" || !(this.drawing || (this.loading && this.domNode.contains(event.target as Node))))
        return;
      event.stopPropagation();
      if (this.drawing) this._setDrawing(false);
      else this.cancel();
    };
    this._onMove = () => {
      const page = this.ownerDocument;
      page.addEventListener("keydown", onKey, true);
      this.own({ remove: () => page.removeEventListener("keydown", onKey, true) });
    };
    // In another window it listens there too, as the map may have stayed behind.
    this._onMove();
  },

  destroy() {
    this._request?.abort();
    this._areaMap?.remove();
    this._areaMap = this._request = undefined;
    this._popups.clear();
    this._beingDestroyed = true;
    this.inherited(arguments);
  },

  startDrawing() {
    if (this.map) this._setDrawing(true);
    else this._report("map", refusal("map", "", AREA_PROPERTIES.map.hints));
  },

  query(geometry: object | string): Promise<Row[]> {
    const rows = (async () => {
      if (this._beingDestroyed) throw aborted();
      const area = readAreaInput(geometry);
      if (!area)
        throw this._refuse(
          new QueryFault(
            "badValue",
            { property: "geometry", value: quote(geometry), examples: "Polygon · Extent" },
            false,
          ),
        );
      if (!this.url)
        throw this._refuse(new QueryFault("badValue", { property: "url", value: "", examples: URL_HINT }, false));
      this._begin(area);
      const { signal } = (this._request = new AbortController());
      const { map, url, where, outFields, showObjectId, timeField, titleField, maxFeatures, timeoutMs, zoneData } =
        this;
      const options = {
        url,
        where,
        outFields,
        showObjectId,
        timeField,
        titleField,
        maxFeatures,
        timeoutMs: timeoutMs ?? undefined,
        zoneData,
      };
      const onProgress = (progress: QueryProgress): void => {
        this._progress = progress;
        this._render();
      };
      this._render();
      const result = await runQuery(map, options, area, { signal, onProgress }).catch((error: Error) =>
        error instanceof QueryFault
          ? error
          : new QueryFault("serverError", { message: `${error?.message ?? error}` }, true),
      );
      if (signal.aborted) throw aborted();
      this._request = undefined;
      if (result instanceof QueryFault) throw this._refuse((this._fault = result));
      this._result = result;
      this._table.show(result);
      this._areaMap?.showRows(result.rows);
      this._reportShortfall();
      this._render();
      return [...result.rows];
    })();
    // The widget shows the fault, so a caller need not handle it.
    rows.catch(() => {});
    return rows;
  },

  cancel() {
    this._request?.abort();
    this._request = undefined;
    this._stale = false;
    this._setDrawing(false);
  },

  clear() {
    if (this._beingDestroyed) return;
    this._begin();
    this._render();
  },

  toCsv(): string {
    return this._result ? csvOf(this, this._result.layer, this._table.rows) : "";
  },

  /** Called, as `on("select", …)` is, when the user has chosen a row or a marker. */
  onSelect() {},

  _setMapAttr(input: unknown) {
    if (this._take("map", input)) this._useMap();
  },

  /** A change to any of the query's properties asks again. */
  _keep(name: keyof AreaValues, value: unknown): boolean {
    if (name === "map" || !(name in AREA_PROPERTIES)) return this.inherited(arguments) as boolean;
    this._clear(name);
    if (name === "url" && value && !this._area) this._clear("query");
    if (JSON.stringify(value) === JSON.stringify(this[name])) return false;
    this._stale = true;
    // Several changes in a row make one query.
    queueMicrotask(() => this._stale && (this.url ? this._onRetry() : this._area && this.clear()));
    return this.inherited(arguments) as boolean;
  },

  _useMap() {
    const { map } = this;
    this._areaMap?.remove();
    this._areaMap = map
      ? new AreaMap(map, {
          drawn: (polygon) => {
            this._setDrawing(false);
            void this.query(polygon);
          },
          interrupted: () => this._setDrawing(false),
          click: (row) => this._choose(row),
          title: (row) => (this._result ? titleOf(this, this._result.layer, row) : ""),
          content: (row) =>
            this._result ? this._popups.build(this._result.layer, row) : this.ownerDocument.createElement("div"),
          popupShown: (shown) => this._popups.setShown(shown),
          failed: (failed) => this._report("modules", failed ? new Problem("noMapCode") : undefined),
          destroyed: () => this.set("map", null),
        })
      : undefined;
    this._clear("modules");
    // The rows' geometries are in the projection of the map that they were asked for.
    this.clear();
  },

  _setDrawing(drawing: boolean) {
    if (this._beingDestroyed) return;
    this._areaMap?.setDrawing(drawing);
    // In a closed panel, nothing would tell the user why the map takes no clicks.
    this._parts.restart("panel", () => drawing && onHidden(this.domNode, () => this._setDrawing(false)));
    guarded(() => this._set("drawing", drawing));
    this._render();
  },

  /** Drops all that belongs to the last area. */
  _begin(area?: AreaJson) {
    this._request?.abort();
    this._request = this._result = this._fault = this._progress = undefined;
    this._stale = false;
    this._area = area;
    this._areaMap?.setDrawing(false);
    this._parts.stop("panel");
    this._areaMap?.showArea(area);
    this._popups.clear();
    if (this.resultsNode.contains(this.ownerDocument.activeElement)) this.drawButton.focus();
    this._table.show();
    guarded(() => this._set("drawing", false));
    guarded(() => this._clear("query"));
  },

  _refuse(fault: QueryFault): QueryFault {
    const { url, field, fields = URL_HINT, ...rest } = fault.values as Record<string, string>;
    const values = { value: field ?? url, examples: fields, ...rest };
    const missing = rest.property === "timeZone" ? "noBorders" : "noMapCode";
    const key = fault.key === "cannotLoad" ? missing : fault.key;
    fault.message = this._say(key, values);
    guarded(() => this._report("query", new Problem(key, values)));
    this._render();
    return fault;
  },

  _reportShortfall() {
    const { shortfall, rows } = this._result ?? {};
    if (!shortfall) return;
    const { format } = numberFormat(this._locale);
    const { counted } = shortfall;
    const problem =
      counted === undefined
        ? new Problem("incomplete")
        : new Problem("miscounted", { count: format(rows!.length), total: format(counted) });
    guarded(() => this._report("query", problem));
  },

  _choose(row: Row) {
    const { attributes, time, timeZone, position } = row;
    const detail: AreaSelection = { attributes, time, timeZone, location: position };
    this._table.choose(row);
    this._areaMap?.choose(row);
    this.emit("Select", { ...detail, detail, bubbles: false });
  },

  _translate() {
    this.inherited(arguments);
    this._table.render();
    this._popups.translate();
    this._render();
  },

  _render() {
    if (this._beingDestroyed) return;
    const state = {
      hasMap: !!this._areaMap,
      hasArea: !!this._area,
      hasError: !!this.error,
      drawing: this.drawing,
      loading: !!this._request,
      progress: this._progress,
      result: this._result,
      fault: this._fault,
    };
    showControls(this, state, (key, values) => this._say(key, values), this._locale);
    guarded(() => this._set("truncated", !!state.result?.truncated));
    guarded(() => this._set("loading", !!this._request));
  },

  _onDraw() {
    this._setDrawing(!this.drawing && !!this.map);
  },

  _onExtent() {
    const extent = this._areaMap?.extent();
    if (extent) void this.query(extent);
  },

  _onRetry() {
    if (this._area) void this.query(this._area);
  },

  _onDownload() {
    if (this._result) saveCsv(this, this._result.layer.name, this.toCsv());
  },

  _onPrevious() {
    this._table.turn(-1);
  },

  _onNext() {
    this._table.turn(1);
  },
});

export default AreaQuery;
