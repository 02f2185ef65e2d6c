import type { Handle } from "../base/handle";
import { Problem } from "../base/Problems";
import { numberFormat } from "../time/format";
import type { Speaker } from "../widget/companion";
import { NoteList } from "./NoteList";
import { type PlaceList, type RowFault, ROWS_IN_ERROR } from "./placeList";
import { doubtClaims } from "./columns/zoneDoubts";

export interface ReportHost extends Speaker<"ClockBoard"> {
  moreNode: HTMLElement;
  notesNode: HTMLElement;
  _report(topic: string, problem: Problem | undefined): void;
}

/** Tells what is wrong with the rows of a list, and what is in doubt about the list on show. */
export class ListReport implements Handle {
  private _faults: RowFault[] = [];

  private _notes: NoteList;
  private _check?: AbortController;

  constructor(private _host: ReportHost) {
    this._notes = new NoteList(_host);
  }

  show({ places, faults, notes = [], claims = [] }: PlaceList): void {
    this._faults = faults;
    // A list with only bad rows leaves the old one on show, and so its notes.
    if (places.length || !faults.length) {
      this._check?.abort();
      const { signal } = (this._check = new AbortController());
      this._notes.replace(notes);
      void doubtClaims(claims, Date.now(), signal).then((doubts) => {
        if (!signal.aborted) this._notes.add(doubts);
      });
    }
    this.write();
  }

  /** Writes it all in the language of the moment. */
  write(): void {
    const { _faults: faults, _host: host } = this;
    const { moreNode } = host;
    this._notes.write();
    for (let index = 0; index < ROWS_IN_ERROR; index++) {
      const fault = faults[index];
      host._report(`row ${index}`, fault && this._problemOf(fault));
    }
    const more = faults.slice(ROWS_IN_ERROR).map((fault) => this._problemOf(fault));
    moreNode.hidden = !more.length;
    moreNode.firstElementChild!.textContent = numberFormat(host._locale, { signDisplay: "always" }).format(more.length);
    moreNode.lastElementChild!.replaceChildren(
      ...more.map((problem) =>
        Object.assign(moreNode.ownerDocument.createElement("li"), { textContent: host._explain(problem) }),
      ),
    );
  }

  remove(): void {
    this._check?.abort();
    this._faults = [];
  }

  private _problemOf({ row, name, fault }: RowFault): Problem {
    const { values } = fault;
    const hours = numberFormat(this._host._locale, { style: "unit", unit: "hour", unitDisplay: "long" });
    const amount = "hours" in values ? { amount: hours.format(values.hours as number) } : {};
    const problem = this._host._explain(fault, amount);
    return new Problem("row", { row, problem: name ? `${name} – ${problem}` : problem });
  }
}
