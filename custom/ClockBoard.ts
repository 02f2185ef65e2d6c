import strings from "dojo/i18n!./nls/ClockBoard";
import english from "nls-root:ClockBoard";
import rules from "../templates/ClockBoard.css";
import template from "../templates/ClockBoard.html";
import notesRules from "../templates/ClockBoardNotes.css";
import printRules from "../templates/ClockBoardPrint.css";
import rowsRules from "../templates/ClockBoardRows.css";
import { Problem } from "./base/Problems";
import { refusal } from "./base/property";
import { quote } from "./base/text";
import { CardGrid } from "./board/cards/CardGrid";
import { Lineup } from "./board/cards/Lineup";
import { ListLoader } from "./board/ListLoader";
import { ListReport } from "./board/ListReport";
import { LateMarks } from "./board/marks/LateMarks";
import { PlaceFilter } from "./board/cards/PlaceFilter";
import { LackingColumns, type PlaceList, type ReadColumns } from "./board/placeList";
import { positionOf } from "./board/columns/placeRow";
import { BOARD_PROPERTIES, type BoardOptions, type BoardValues, CARD_SIZE } from "./board/properties";
import { watchZoneMarks } from "./board/zoneMarks";
import { type ClockOptions, DEFAULTS } from "./clock/properties";
import ClockWidget from "./ClockWidget";
import { centerOn } from "./map/center";
import { numberFormat } from "./time/format";
import { type Companion, companion, type CompanionOptions, type CompanionValues } from "./widget/companion";
import { declareWidget } from "./widget/declare";
import { _FollowerMixin, type Follower } from "./widget/follower";
import { readOnly } from "./widget/properties";

type Clock = InstanceType<typeof ClockWidget>;

interface Members {
  load(urlOrBlob: string | URL | Blob): Promise<boolean>;
}

interface Internals {
  listNode: HTMLElement;
  moreNode: HTMLElement;
  notesNode: HTMLElement;
  filterNode?: HTMLInputElement;
  matchesNode?: HTMLElement;
  progressNode?: HTMLElement;
  _started?: boolean;
  _loader: ListLoader;
  _grid: CardGrid;
  _filter: PlaceFilter;
  _lineup: Lineup;
  _marks: LateMarks;
  _listReport: ListReport;
  _given: ClockOptions;
  _refuseList(problem: Problem): void;
  _showList(list: PlaceList): boolean;
  _createClock(options: ClockOptions): Clock;
  _updateClocks(): void;
  _showMatches(): void;
  _rearrange(): void;
  _followMap(): void;
  _followTime(): void;
  _onPress(event: Event): void;
}

const CARD_CLOCK: ClockOptions = { size: CARD_SIZE };

const RULES = rules + rowsRules + notesRules + printRules;

const Base = companion({ name: "ClockBoard", english, strings, rules: RULES, properties: BOARD_PROPERTIES });

/** A grid with a card for each place in a list. */
const ClockBoard = declareWidget<
  BoardValues & CompanionValues & { clocks: Clock[]; columns: ReadColumns },
  BoardOptions & CompanionOptions,
  Members,
  Internals,
  Companion<typeof BOARD_PROPERTIES, "ClockBoard"> & Follower
>([Base, _FollowerMixin], {
  declaredClass: "custom.ClockBoard",
  baseClass: "clockBoard",
  templateString: template,

  ...readOnly({ clocks: "", columns: "" }),

  // The cards are built once. A URL replaces the places, and a layer replaces both.
  _lastly: ["places", "url", "layer"],

  buildRendering() {
    this._loader = new ListLoader(this);
    this._grid = new CardGrid([], this);
    this._filter = new PlaceFilter(this);
    this._lineup = new Lineup([], this, () => this._rearrange());
    this._marks = new LateMarks(this);
    this._listReport = new ListReport(this);
    this.columns = { found: [], read: {} };
    this._given = {};
    this.clocks = [];
    this.inherited(arguments);
  },

  postCreate() {
    this.inherited(arguments);
    this._bearings.on("map", () => this._followMap());
    this._bearings.on("time", () => this._followTime());
    this._bearings.start();
  },

  startup() {
    this.inherited(arguments);
    this._grid.startup();
  },

  destroy() {
    this._bearings.stop();
    this._parts.destroy();
    this._listReport.remove();
    this._lineup.remove();
    this._grid.remove();
    this.inherited(arguments);
  },

  /** Resolves to whether the board now shows this list. It never rejects. */
  load(from: string | URL | Blob): Promise<boolean> {
    const source = from instanceof URL ? from.href : typeof from === "string" ? from.trim() : from;
    if (this._beingDestroyed) return Promise.resolve(false);
    if (!source || (typeof source !== "string" && !source.arrayBuffer)) {
      this._report("list", refusal("url", from, BOARD_PROPERTIES.url.hints));
      return Promise.resolve(false);
    }
    return this._loader.load(source);
  },

  _setUrlAttr(url: BoardOptions["url"]) {
    if (url != null && url !== "") return void this.load(url);
    if (!this._created) return;
    if (!this.layer) this._clear("list");
    this._loader.forgetUrl();
  },

  /** The same layer is read again, as the same `url` is. */
  _setLayerAttr(input: unknown) {
    const layer = this._read("layer", input);
    if (layer === undefined) return;
    this._keep("layer", layer);
    this._loader.useLayer();
  },

  _setPlacesAttr(input: unknown) {
    const given = this._read("places", input);
    if (given !== undefined) this._loader.read(given);
  },

  _setFieldsAttr(input: unknown) {
    if (this._take("fields", input)) this._loader.readAgain();
  },

  _setEncodingAttr(input: unknown) {
    if (this._take("encoding", input)) this._loader.readAgain();
  },

  _setClockPropsAttr(input: unknown) {
    if (this._take("clockProps", input)) this._updateClocks();
  },

  _setSortAttr(input: unknown) {
    if (this._take("sort", input)) this._rearrange();
  },

  _setShowOnMapAttr(input: unknown) {
    if (this._take("showOnMap", input)) this._marks.restart();
  },

  _showMatches() {
    this._lineup.update();
    this._grid.show(this._lineup.shown);
    this._marks.refresh();
    this._parts.restart("zoneMarks", () => watchZoneMarks(this));
  },

  /** Brings the order of the cards and the marks up to date. */
  _rearrange() {
    this._lineup.update();
    this._grid.rearrange(this._lineup.shown);
    this._marks.refresh();
    this._parts.restart("zoneMarks", () => watchZoneMarks(this));
  },

  _followMap() {
    this._parts.stop("center");
    this._clear("center");
    this._loader.followMap();
    this._grid.update();
    this._marks.restart();
  },

  _followTime() {
    const { heldMs } = this._bearings;
    this._rearrange();
    this._grid.spreadTime();
    if (heldMs !== this.time?.getTime()) this._set("time", heldMs === undefined ? null : new Date(heldMs));
  },

  _onMove() {
    this._grid.connect();
    this._rearrange();
  },

  _translate() {
    this.inherited(arguments);
    this._updateClocks();
    this._listReport.write();
  },

  /** Each problem gets a line of its own. */
  _showProblems() {
    this.inherited(arguments);
    this.errorNode!.textContent = this._interpreter.problems.sentences().join("\n");
  },

  _refuseList(problem: Problem) {
    const { key, values } = problem;
    if (problem instanceof LackingColumns) this._set("columns", problem.columns);
    if (!("limit" in values)) return this._report("list", problem);
    const unit = key === "tooLarge" ? ({ style: "unit", unit: "megabyte" } as const) : undefined;
    this._report("list", new Problem(key, { limit: numberFormat(this._locale, unit).format(values.limit as number) }));
  },

  /** Answers whether the list has taken the old one's place, which one with only bad rows does not. */
  _showList(list: PlaceList): boolean {
    const { places, faults, remark, columns = { found: [], read: {} } } = list;
    const usable = places.length > 0 || !faults.length;
    if (usable) {
      this._grid.remove();
      this._updateClocks();
      this._lineup.remove();
      this._lineup = new Lineup(places, this, () => this._rearrange());
      this._grid = new CardGrid(places, this);
      this._filter.fit(places);
      this._showMatches();
    }
    this._listReport.show(list);
    this._set("columns", columns);
    this._report("list", remark);
    if (usable) {
      this._set("clocks", this._grid.clocks as Clock[]);
      this._set("places", places);
    }
    return usable;
  },

  _createClock(options: ClockOptions): Clock {
    const home = { ownerDocument: this.ownerDocument, _onBoard: true };
    return new ClockWidget({ ...this._given, ...options, ...home });
  },

  _updateClocks() {
    const before = this._given;
    const { clock } = this._bearings;
    const cycle = clock && { hourCycle: clock.hourCycle };
    const after: ClockOptions = { ...CARD_CLOCK, lang: this._language(), dir: this.dir, ...cycle, ...this.clockProps };
    this._given = after;
    const names = Object.keys({ ...before, ...after }) as (keyof typeof DEFAULTS)[];
    const changes = Object.fromEntries(
      names.filter((name) => before[name] !== after[name]).map((name) => [name, after[name] ?? DEFAULTS[name]]),
    );
    this.domNode.dataset.scheme = after.colorScheme ?? DEFAULTS.colorScheme;
    this._grid.update(changes);
    this._rearrange();
  },

  _onFilter() {
    this._showMatches();
  },

  /** In a form, Enter would submit it. */
  _onFilterKey(event: KeyboardEvent) {
    if (event.key === "Enter") event.preventDefault();
  },

  _onCardFocus({ target }: Event) {
    const card = this._grid.cardAt(target);
    if (card) this._grid.buildAround(card);
  },

  _onPress(event: Event) {
    const { map } = this;
    const place = this._grid.cardAt(event.target)?.place;
    const position = place && positionOf(place);
    if (!map || !position) return;
    event.preventDefault();
    this._clear("center");
    this._bearings.timekeeper?.visit(map, position);
    this._parts.restart("center", () =>
      centerOn(map, position, () => this._report("center", new Problem("cannotCenter", { value: quote(place.name) }))),
    );
  },

  _onKeyDown(event: KeyboardEvent) {
    if (event.key === "Enter" || event.key === " ") return this._onPress(event);
    // These get the keyboard past a long list.
    if (event.key !== "Home" && event.key !== "End") return;
    event.preventDefault();
    this._grid.focus(event.key === "Home" ? "first" : "last");
  },
});

export default ClockBoard;
