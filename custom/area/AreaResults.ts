import { holdsTimes } from "../map/fieldTimes";
import { AppDates, type ShowInLayers } from "./AppDates";
import { AreaMap, type AreaMapHooks } from "./AreaMap";
import { AreaPopups, type ClockClass } from "./AreaPopups";
import { AreaTable, type TableNodes } from "./AreaTable";
import type { AreaSelection } from "./properties";
import type { ResultHooks } from "./ResultMarks";
import { twinOf } from "./rows";
import { inZone } from "./timeStyle";
import type { AreaJson, QueryResult, Row } from "./types";
import { type AreaOwner, element, titleOf } from "./wording";

/** A result in all the places that show it: the table, the map and the popup. They share one chosen row. */
export class AreaResults {
  readonly table: AreaTable;
  map?: AreaMap;
  private popups: AreaPopups;
  private appDates: AppDates;
  private result?: QueryResult;

  constructor(
    private owner: AreaOwner & TableNodes & { drawButton: HTMLElement; map: object | null },
    ClockWidget: ClockClass,
    showInLayers: ShowInLayers,
    private onSelect: (selection: AreaSelection) => void,
  ) {
    this.popups = new AreaPopups(owner, ClockWidget);
    this.appDates = new AppDates(showInLayers);
    this.table = new AreaTable(owner, (row, again) => {
      const enters = again && this.map?.hasOwnPopup();
      this.choose(row, !enters);
      if (enters) this.popups.focus();
    });
  }

  useMap(map: object | null, hooks: Omit<AreaMapHooks, keyof ResultHooks>): void {
    const { owner, popups } = this;
    this.map?.remove();
    this.map = map
      ? new AreaMap(map, {
          ...hooks,
          chosen: () => this.table.chosen,
          choose: (row) => this.choose(row, false),
          twinOf: (url, attributes) => this.result && twinOf(this.result, url, attributes),
          title: (row) => (this.result && row ? titleOf(owner, this.result.layer, row) : ""),
          content: (row) => (this.result && row ? popups.build(this.result.layer, row) : element(owner, "div", "")),
          popupShown: (shown) => popups.setShown(shown),
        })
      : undefined;
  }

  /** Shows an area without rows, or nothing. */
  begin(area?: AreaJson): void {
    this.result = undefined;
    this.map?.showArea(area);
    this.popups.clear();
    this.leaveTable();
    this.table.clear();
    this.shareTimes();
  }

  /** Shows the area's rows in place of those that it had. */
  show(result?: QueryResult): void {
    const rows = result?.rows ?? [];
    this.result = result;
    if (!rows.length) this.leaveTable();
    this.table.show(result);
    this.map?.showRows(rows);
    this.shareTimes();
  }

  /** Writes the rows again, in the widget's present language, zone and formats. */
  rewrite(): void {
    this.table.render();
    this.popups.render();
    this.shareTimes();
    // The map writes the popup's title.
    if (this.result && holdsTimes(this.result.layer.titleField)) this.map?.refreshPopup();
  }

  /** Closes a row's popup for a key that was pressed in it or in the rows. Answers whether it has. */
  closePopupFrom(target: Node): boolean {
    const isInPopup = this.popups.contains(target);
    if (!this.map?.hasOwnPopup() || !(isInPopup || this.owner.bodyNode.contains(target))) return false;
    if (isInPopup) this.table.focusRow();
    this.map.closePopup();
    return true;
  }

  remove(): void {
    this.map?.remove();
    this.map = undefined;
    this.popups.clear();
    this.appDates.remove();
  }

  private shareTimes(): void {
    const { owner, result } = this;
    this.appDates.use(this.map ? owner.map : null, result?.rows.length ? result.timedLayer.url : undefined, owner);
  }

  /** The popup opens before the app hears of the choice, so that one which the app opens then takes its place. */
  private choose(row: Row, reveal: boolean): void {
    const { attributes, time, timeZone, position } = inZone(row, this.owner);
    this.table.choose(row);
    this.map?.mark(row);
    if (reveal) this.map?.reveal(row);
    this.onSelect({ attributes, time, timeZone, location: position });
  }

  /** The keyboard's focus would be lost with the rows. */
  private leaveTable(): void {
    const { resultsNode, ownerDocument, drawButton } = this.owner;
    if (resultsNode.contains(ownerDocument.activeElement)) drawButton.focus();
  }
}
