import strings from "dojo/i18n!./nls/AreaQuery";
import english from "nls-root:AreaQuery";
import rules from "../templates/AreaQuery.css";
import template from "../templates/AreaQuery.html";
import { AreaResults } from "./area/AreaResults";
import { aborted, AreaSearch } from "./area/AreaSearch";
import type { TableNodes } from "./area/AreaTable";
import { type ControlNodes, showControls } from "./area/controls";
import { csvOf, saveCsv } from "./area/csvFile";
import { readAreaInput } from "./area/outline";
import {
  AREA_PROPERTIES,
  type AreaOptions,
  type AreaValues,
  QUERY_PROPERTIES,
  STYLE_PROPERTIES,
  URL_HINT,
} from "./area/properties";
import { faultProblem, shortfallProblem } from "./area/problems";
import { falseMarkIn, inZone } from "./area/timeStyle";
import type { AreaJson, Row } from "./area/types";
import { guarded } from "./base/guarded";
import { Problem } from "./base/Problems";
import { refusal } from "./base/property";
import { quote } from "./base/text";
import ClockWidget from "./ClockWidget";
import { IN_DOJO } from "./dates/inDojo";
import { showDates } from "./dates/show";
import { QueryFault } from "./map/features/types";
import { PATTERN_NAMES } from "./time/pattern";
import { type Companion, companion, type CompanionOptions, type CompanionValues } from "./widget/companion";
import { declareWidget } from "./widget/declare";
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
  _results: AreaResults;
  _search: AreaSearch;
  /** A property has changed since the last query began. */
  _stale?: boolean;
  _useMap(): void;
  _setDrawing(drawing: boolean): void;
  _begin(area?: AreaJson): void;
  _refuse(fault: QueryFault): QueryFault;
  _askAgain(): void;
  _showAnswer(): void;
  _checkPatterns(): void;
  _onEscape(target: Node): boolean;
  _render(): void;
  _onRetry(): void;
}

const Base = companion({ name: "AreaQuery", english, strings, rules, properties: AREA_PROPERTIES });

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
    this._results = new AreaResults(
      this,
      ClockWidget,
      (only) => showDates(IN_DOJO, only),
      (detail) => this.emit("Select", { ...detail, detail, bubbles: false }),
    );
    this._search = new AreaSearch(this, {
      answered: () => this._showAnswer(),
      changed: () => this._render(),
      askAgain: () => this._askAgain(),
    });
  },

  postCreate() {
    this.inherited(arguments);
    // While the user draws, the focus can be anywhere.
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "Escape" && this._onEscape(event.target as Node)) event.stopPropagation();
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
    this._search.reset();
    this._results.remove();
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
      const result = await this._search.run();
      return result.rows.map((row) => inZone(row, this));
    })();
    // The widget shows the fault, so a caller need not handle it.
    rows.catch(() => {});
    return rows;
  },

  cancel() {
    this._search.cancel();
    this._stale = false;
    this._setDrawing(false);
  },

  clear() {
    if (this._beingDestroyed) return;
    this._begin();
    this._render();
  },

  toCsv(): string {
    const { result, loading } = this._search;
    return result && !loading ? csvOf(this, result.layer, this._results.table.rows) : "";
  },

  /** Called, as `on("select", …)` is, when the user has chosen a row: in the table, on the map or in the popup. */
  onSelect() {},

  _setMapAttr(input: unknown) {
    if (this._take("map", input)) this._useMap();
  },

  _setMapTimeAttr(input: unknown) {
    if (this._take("mapTime", input)) this._search.followTime();
  },

  /** A change to any of the query's properties asks again. */
  _keep(name: keyof AreaValues, value: unknown): boolean {
    if (!(name in QUERY_PROPERTIES)) {
      const isNew = this.inherited(arguments) as boolean;
      if (isNew && name in STYLE_PROPERTIES) {
        this._results.rewrite();
        this._checkPatterns();
      }
      return isNew;
    }
    this._clear(name);
    if (name === "url" && value && !this._search.area) this._clear("query");
    if (JSON.stringify(value) === JSON.stringify(this[name])) return false;
    this._stale = true;
    // Several changes in a row make one query.
    queueMicrotask(() => this._stale && (this.url ? this._onRetry() : this._search.area && this.clear()));
    return this.inherited(arguments) as boolean;
  },

  _useMap() {
    this._results.useMap(this.map, {
      drawn: (polygon) => {
        this._setDrawing(false);
        void this.query(polygon);
      },
      interrupted: () => this._setDrawing(false),
      timeChanged: () => this._search.result && this._search.followTime(),
      failed: (failed) => this._report("modules", failed ? new Problem("noMapCode") : undefined),
      destroyed: () => this.set("map", null),
    });
    this._clear("modules");
    // The rows' geometries are in the projection of the map that they were asked for.
    this.clear();
  },

  _setDrawing(drawing: boolean) {
    if (this._beingDestroyed) return;
    this._results.map?.setDrawing(drawing);
    // In a closed panel, nothing would tell the user why the map takes no clicks.
    this._parts.restart("panel", () => drawing && onHidden(this.domNode, () => this._setDrawing(false)));
    guarded(() => this._set("drawing", drawing));
    this._render();
  },

  /** Drops all that belongs to the last area. */
  _begin(area?: AreaJson) {
    this._search.reset(area);
    this._stale = false;
    this._results.map?.setDrawing(false);
    this._parts.stop("panel");
    this._results.begin(area);
    this._checkPatterns();
    guarded(() => this._set("drawing", false));
    guarded(() => this._clear("query"));
  },

  _refuse(fault: QueryFault): QueryFault {
    const problem = faultProblem(fault);
    fault.message = this._explain(problem);
    guarded(() => this._report("query", problem));
    this._render();
    return fault;
  },

  /** Asks for the same area at the map's new time. The widget shows any fault. */
  _askAgain() {
    this._search.run().catch(() => {});
  },

  _showAnswer() {
    const { result, fault } = this._search;
    this._results.show(result);
    this._checkPatterns();
    if (fault) return void this._refuse(fault);
    guarded(() => this._report("query", result && shortfallProblem(result, this._locale)));
    this._render();
  },

  _checkPatterns() {
    const { result } = this._search;
    for (const name of PATTERN_NAMES)
      guarded(() => this._report(`mark ${name}`, result && falseMarkIn(result, name, this)));
  },

  /** Answers whether the key has ended anything. */
  _onEscape(target: Node): boolean {
    if (this.drawing) this._setDrawing(false);
    else if (this._results.closePopupFrom(target)) return true;
    else if (this.loading && this.domNode.contains(target)) this.cancel();
    else return false;
    return true;
  },

  _translate() {
    this.inherited(arguments);
    this._results.rewrite();
    this._render();
  },

  _render() {
    if (this._beingDestroyed) return;
    const { area, loading, progress, result, fault, timeNote } = this._search;
    const state = { hasMap: !!this._results.map, hasArea: !!area, hasError: !!this.error, drawing: this.drawing };
    showControls(
      this,
      { ...state, loading, progress, result, fault, timeNote },
      (key, values) => this._say(key, values),
      this._locale,
    );
    guarded(() => this._set("truncated", !!result?.truncated));
    guarded(() => this._set("loading", this._search.loading));
  },

  _onDraw() {
    this._setDrawing(!this.drawing && !!this.map);
  },

  _onExtent() {
    const extent = this._results.map?.extent();
    if (extent) void this.query(extent);
  },

  _onRetry() {
    if (this._search.area) void this.query(this._search.area);
  },

  _onDownload() {
    if (this._search.result) saveCsv(this, this._search.result.layer.name, this.toCsv());
  },

  _onPrevious() {
    this._results.table.turn(-1);
  },

  _onNext() {
    this._results.table.turn(1);
  },
});

export default AreaQuery;
