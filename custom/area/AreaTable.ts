import { numberFormat } from "../time/format";
import { floorTo } from "../time/units";
import { sortRows } from "./cells";
import type { Field, QueryResult, Row } from "./types";
import { type AreaOwner, element, otherFields, timeHeading, timeLines, titleOf, valueOf } from "./wording";

export interface TableNodes {
  resultsNode: HTMLElement;
  scrollNode: HTMLElement;
  headNode: HTMLTableRowElement;
  bodyNode: HTMLTableSectionElement;
  pagerNode: HTMLElement;
  rangeNode: HTMLElement;
  previousButton: HTMLElement;
  nextButton: HTMLElement;
  creditNode: HTMLElement;
}

type Column = Field | "time";

const PAGE_SIZE = 25;

/** The sorted, paged table. Only one page is ever in the document. */
export class AreaTable {
  /** In the order shown. */
  rows: Row[] = [];
  chosen?: Row;
  private result?: QueryResult;
  private columns: Column[] = [];
  private sortedBy?: Column;
  private descending = false;
  private start = 0;

  /** `again` tells `choose` that a key was pressed on the row that is chosen already. */
  constructor(
    private owner: AreaOwner & TableNodes,
    choose: (row: Row, again: boolean) => void,
  ) {
    owner.headNode.onclick = ({ target }) => {
      const cell = (target as Element).closest("th");
      if (cell) this.sort(this.columns[cell.cellIndex]);
    };
    owner.bodyNode.onclick = ({ target, detail }) => {
      const line = (target as Element).closest("tr");
      const row = line && this.rows[this.start + line.sectionRowIndex];
      const isByKey = !detail && target === owner.ownerDocument.activeElement;
      if (row) choose(row, isByKey && row === this.chosen);
    };
    owner.bodyNode.onkeydown = (event) => this.moveFocus(event);
  }

  clear(): void {
    this.sortedBy = undefined;
    this.show();
    this.owner.scrollNode.scrollTo(0, 0);
  }

  /** Until `clear`, other rows keep the order, the page and the choice, as far as they have them. */
  show(result?: QueryResult): void {
    const layer = result?.layer;
    const sortedName = this.sortedBy && nameOf(this.sortedBy);
    const focused = this.focusedCell();
    this.result = result;
    this.columns = layer
      ? [layer.titleField, ...(layer.timeField ? ["time" as const] : []), ...otherFields(layer)]
      : [];
    this.sortedBy = this.columns.find((column) => nameOf(column) === sortedName);
    this.rows = this.sorted();
    if (!this.rows.includes(this.chosen!)) this.chosen = undefined;
    this.start = Math.min(this.start, floorTo(Math.max(0, this.rows.length - 1), PAGE_SIZE));
    this.render(focused);
  }

  render(focused = this.focusedCell()): void {
    const { owner } = this;
    owner.resultsNode.hidden = !this.rows.length;
    owner.creditNode.textContent = this.result?.layer.copyright ?? "";
    owner.headNode.replaceChildren(
      ...this.columns.map((column) => {
        const button = element(owner, "button", "", column === "time" ? timeHeading(owner, this.rows) : column.alias);
        button.type = "button";
        return Object.assign(element(owner, "th", classOf(column), button), { scope: "col" });
      }),
    );
    this.renderPage();
    if (typeof focused === "number") owner.headNode.cells[focused]?.querySelector("button")!.focus();
    else if (focused) this.focusRow(focused);
  }

  /** Gives the keyboard's focus to a row, or to the first of the page if that does not have it. */
  focusRow(row = this.chosen): void {
    const index = Math.max(0, this.rows.slice(this.start, this.start + PAGE_SIZE).indexOf(row!));
    this.markRows(index);
    this.owner.bodyNode.rows[index]?.querySelector("button")!.focus();
  }

  turn(pages: number): void {
    const start = this.start + pages * PAGE_SIZE;
    if (!pages || start < 0 || start >= this.rows.length) return;
    this.start = start;
    this.renderPage();
    this.owner.scrollNode.scrollTop = 0;
  }

  /** Marks a row, and brings it into the table's view without scrolling the page. */
  choose(row: Row): void {
    const { scrollNode, headNode, bodyNode } = this.owner;
    const index = this.rows.indexOf(row);
    this.chosen = row;
    this.turn(Math.floor((index - this.start) / PAGE_SIZE));
    this.markRows(index - this.start);
    const line = bodyNode.rows[index - this.start];
    const [lowest, highest] = [
      line.offsetTop + line.offsetHeight - scrollNode.clientHeight,
      line.offsetTop - headNode.offsetHeight,
    ];
    scrollNode.scrollTop = Math.min(Math.max(scrollNode.scrollTop, lowest), highest);
  }

  /** The row, or the number of the heading, that has the keyboard's focus. */
  private focusedCell(): Row | number | undefined {
    const { headNode, bodyNode, ownerDocument } = this.owner;
    const focused = ownerDocument.activeElement;
    if (headNode.contains(focused)) return focused!.closest("th")!.cellIndex;
    return bodyNode.contains(focused) ? this.rows[this.start + focused!.closest("tr")!.sectionRowIndex] : undefined;
  }

  private sorted(): Row[] {
    const { result, sortedBy } = this;
    if (!result || !sortedBy) return result?.rows ?? [];
    return sortRows(result.layer, result.rows, sortedBy, this.descending, this.owner._locale);
  }

  private sort(column: Column): void {
    this.descending = column === this.sortedBy && !this.descending;
    this.sortedBy = column;
    this.rows = this.sorted();
    this.start = 0;
    this.renderPage();
    this.owner.scrollNode.scrollTop = 0;
  }

  private renderPage(): void {
    const { owner, rows, start } = this;
    const page = rows.slice(start, start + PAGE_SIZE);
    const { format } = numberFormat(owner._locale);
    this.columns.forEach((column, index) => {
      const cell = owner.headNode.cells[index];
      if (column === this.sortedBy) cell.setAttribute("aria-sort", this.descending ? "descending" : "ascending");
      else cell.removeAttribute("aria-sort");
    });
    owner.bodyNode.replaceChildren(
      ...page.map((row) =>
        element(owner, "tr", "", ...this.columns.map((column, index) => this.cell(row, column, index))),
      ),
    );
    this.markRows(Math.max(0, page.indexOf(this.chosen!)));
    owner.pagerNode.hidden = rows.length <= PAGE_SIZE;
    owner.rangeNode.textContent = page.length ? `${format(start + 1)}–${format(start + page.length)}` : "";
    // A button that is really disabled would drop the keyboard's focus.
    owner.previousButton.setAttribute("aria-disabled", `${!start}`);
    owner.nextButton.setAttribute("aria-disabled", `${start + PAGE_SIZE >= rows.length}`);
  }

  private cell(row: Row, column: Column, index: number): HTMLElement {
    const { owner } = this;
    const { layer } = this.result!;
    if (column === "time") return element(owner, "td", "", ...timeLines(owner, row));
    if (index)
      return element(owner, "td", classOf(column), element(owner, "bdi", "", valueOf(owner, layer, column, row)));
    const button = element(owner, "button", "", element(owner, "bdi", "", titleOf(owner, layer, row)));
    button.type = "button";
    return Object.assign(element(owner, "th", "", button), { scope: "row" });
  }

  /** The rows are one stop for the Tab key. */
  private markRows(tabStop: number): void {
    [...this.owner.bodyNode.rows].forEach((line, index) => {
      const button = line.querySelector("button")!;
      const isChosen = this.rows[this.start + index] === this.chosen;
      line.classList.toggle("areaQueryChosen", isChosen);
      button.setAttribute("aria-current", `${isChosen}`);
      button.tabIndex = index === tabStop ? 0 : -1;
    });
  }

  private moveFocus(event: KeyboardEvent): void {
    const from = this.start + (event.target as Element).closest("tr")!.sectionRowIndex;
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: PAGE_SIZE,
      PageUp: -PAGE_SIZE,
      End: Infinity,
      Home: -Infinity,
    };
    if (!steps[event.key] || event.altKey) return;
    event.preventDefault();
    const to = Math.max(0, Math.min(this.rows.length - 1, from + steps[event.key]));
    this.turn(Math.floor((to - this.start) / PAGE_SIZE));
    this.focusRow(this.rows[to]);
  }
}

/** No field has a space in its name. */
const nameOf = (column: Column): string => (column === "time" ? "local time" : column.name);

const classOf = (column: Column): string =>
  column !== "time" && /number|id/.test(column.type) && !column.codedValues ? "areaQueryNumber" : "";
