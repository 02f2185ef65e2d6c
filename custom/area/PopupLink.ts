import type { Handle } from "../base/handle";
import type { EsriPoint } from "../earth/position";
import type { MapFeature, RowGraphics } from "./RowGraphics";
import type { MapPopup } from "./surface";
import type { Row } from "./types";

export interface LinkHooks {
  chosen(): Row | undefined;
  /** The user has chosen a row on the map: by a click, or with the popup's arrows. */
  choose(row: Row): void;
  /** The row that has the same feature as a graphic of the app's own layer at `url`. */
  twinOf(url: string, attributes: Record<string, unknown>): Row | undefined;
  /** Tells whether the map's popup is open, whatever it holds. */
  popupShown(shown: boolean): void;
}

/** A click whose popup has not come yet. */
interface Click {
  /** What the popup listed before. */
  before: readonly MapFeature[];
  /** The rows under the pointer, the chosen one first. Absent while a view still looks for them. */
  rows?: Row[];
}

/** Keeps the map's popup and the chosen row in agreement. It leaves alone a popup that lists none of the rows. */
export class PopupLink implements Handle {
  private click?: Click;
  /** What the popup listed at its last change. A 3.x map may have answered a click before this hears of it. */
  private listed: readonly MapFeature[];
  /** The row for which a popup has been asked, and has not come yet. */
  private opening?: Row;
  private changes: Handle;

  constructor(
    private popup: MapPopup,
    private graphics: RowGraphics<MapFeature>,
    private hooks: LinkHooks,
  ) {
    this.listed = popup.features();
    this.changes = popup.onChange(() => this.follow());
  }

  /** The row whose feature the popup has selected. */
  selectedRow(): Row | undefined {
    const selected = this.popup.selected();
    if (!selected || !this.popup.features().some((feature) => this.graphics.rowOf(feature))) return undefined;
    return this.graphics.rowOf(selected) ?? this.twinOf(selected);
  }

  /** Whether the popup is open with the widget's own content. */
  showsOwn(): boolean {
    return this.popup.isOpen() && !!this.graphics.rowOf(this.popup.selected());
  }

  /** Opens a row's popup. Where that cannot be, it closes that of another row and answers false. */
  open(row: Row, at?: EsriPoint): boolean {
    const graphic = this.graphics.graphicOf(row);
    this.click = undefined;
    this.opening = graphic && at && this.popup.open(graphic, at) ? row : undefined;
    if (!this.opening) this.closeUnless(row);
    return !!this.opening;
  }

  async onClick(finding: Row[] | Promise<Row[]>, cover?: MapFeature): Promise<void> {
    const earlier = this.click;
    const click: Click = (this.click = { before: this.listed });
    const hits = Array.isArray(finding) ? finding : await finding;
    if (this.click !== click) return;
    const chosen = hits.find((row) => row === this.hooks.chosen());
    // The app's graphic keeps a click that it has taken, unless it is the same feature or lies on the chosen one.
    const first = chosen ?? (cover ? hits.find((row) => row === this.twinOf(cover)) : hits[0]);
    this.opening = undefined;
    if (first) {
      click.rows = [first, ...hits.filter((row) => row !== first)];
      if (this.popup.features() === click.before) this.closeUnless(first);
      this.hooks.choose(first);
    } else {
      this.click = cover && earlier?.rows ? earlier : undefined;
    }
    this.follow();
  }

  /** Has the popup write its title again. */
  refresh(): void {
    if (this.showsOwn()) this.popup.list([...this.popup.features()], this.popup.selected()!);
  }

  /** Takes rows out of the popup before their graphics go. */
  drop(isGone: (row: Row) => boolean): void {
    const { popup } = this;
    const stays = (feature: MapFeature): boolean => {
      const row = this.graphics.rowOf(feature);
      return !row || !isGone(row);
    };
    const [features, selected] = [popup.features(), popup.selected()];
    if (selected ? !stays(selected) : this.opening && isGone(this.opening)) popup.close();
    else if (selected && !features.every(stays)) popup.list(features.filter(stays), selected);
  }

  remove(): void {
    this.changes.remove();
    this.click = undefined;
    this.drop(() => true);
  }

  private twinOf(feature: MapFeature): Row | undefined {
    const url = this.popup.urlOf(feature);
    return url ? this.hooks.twinOf(url, feature.attributes ?? {}) : undefined;
  }

  private closeUnless(row: Row): void {
    if ((this.selectedRow() ?? row) !== row) this.popup.close();
  }

  private follow(): void {
    const { popup, click, hooks } = this;
    hooks.popupShown(popup.isOpen());
    if (popup.isOpen() || popup.selected()) this.opening = undefined;
    if (click && !click.rows) return;
    if (click && popup.features() !== click.before) this.lead(click.rows!);
    this.listed = popup.features();
    const row = this.selectedRow();
    if (row && row !== hooks.chosen()) hooks.choose(row);
  }

  /** Puts the clicked rows before all else, once the popup has answered the click with one of them. */
  private lead(rows: Row[]): void {
    const features = this.popup.features();
    if (!features.some((feature) => rows.includes(this.graphics.rowOf(feature) ?? this.twinOf(feature)!))) return;
    const own = rows.flatMap((row) => this.graphics.graphicOf(row) ?? []);
    const ordered = [...new Set([...own, ...features])];
    this.click = undefined;
    if (this.popup.selected() !== ordered[0] || ordered.some((feature, index) => feature !== features[index]))
      this.popup.list(ordered, ordered[0]);
  }
}
