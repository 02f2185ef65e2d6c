import type { ClockOptions } from "../clock/properties";
import { inZone } from "./timeStyle";
import type { LayerDescription, Row } from "./types";
import { type AreaOwner, element, otherFields, timeLines, titleOf, valueOf } from "./wording";

interface Clock {
  placeAt(node: Node): unknown;
  set(options: ClockOptions): unknown;
  startup(): void;
  destroy(): void;
}

export type ClockClass = new (options: ClockOptions) => Clock;

interface Content {
  layer: LayerDescription;
  row: Row;
  clock?: Clock;
}

const CLOCK: ClockOptions = { size: 76, showDigital: false, showZone: false };

/** The content of the rows' popups. Each has a clock for just as long as it is on show. */
export class AreaPopups {
  private contents = new Map<HTMLElement, Content>();
  private shown = true;
  /** Neither API says when it puts content into its popup or takes it out, but both change the content's size. */
  private observer = new ResizeObserver(() => this.updateClocks());

  constructor(
    private owner: AreaOwner,
    private ClockWidget: ClockClass,
  ) {}

  build(layer: LayerDescription, row: Row): HTMLElement {
    const node = element(this.owner, "div", "areaQueryPopup");
    const content = { layer, row };
    node.tabIndex = -1;
    node.setAttribute("role", "group");
    this.contents.set(node, content);
    this.fill(node, content);
    this.observer.observe(node);
    return node;
  }

  /** A closed 3.x popup keeps its content and its size. */
  setShown(shown: boolean): void {
    this.shown = shown;
    this.updateClocks();
  }

  /** Writes all text again, also that of content which a 4.x popup keeps for its other pages. */
  render(): void {
    this.contents.forEach((content, node) => this.fill(node, content));
  }

  /** Moves the keyboard's focus to the content that is on show. */
  focus(): void {
    [...this.contents.keys()].find((node) => node.offsetWidth)?.focus({ preventScroll: true });
  }

  contains(target: Node): boolean {
    return [...this.contents.keys()].some((node) => node.contains(target));
  }

  clear(): void {
    this.observer.disconnect();
    this.contents.forEach(({ clock }) => clock?.destroy());
    this.contents.clear();
    this.shown = true;
  }

  private fill(node: HTMLElement, content: Content): void {
    const { owner } = this;
    const { layer, row } = content;
    for (const name of ["lang", "dir"] as const) if (owner.domNode[name]) node[name] = owner.domNode[name];
    node.setAttribute("aria-label", titleOf(owner, layer, row));
    content.clock?.set(this.clockOptions(node, row));
    const dial = row.time ? [node.querySelector(".areaQueryDial") ?? element(owner, "div", "areaQueryDial")] : [];
    const when = element(owner, "div", "areaQueryWhen", ...dial, element(owner, "div", "", ...timeLines(owner, row)));
    node.replaceChildren(
      ...(row.timeKind === "none" ? [] : [when]),
      element(
        owner,
        "dl",
        "",
        ...otherFields(layer).flatMap((field) => [
          element(owner, "dt", "", field.alias),
          element(owner, "dd", "", element(owner, "bdi", "", valueOf(owner, layer, field, row) || "–")),
        ]),
      ),
    );
  }

  private clockOptions({ dir }: HTMLElement, row: Row): ClockOptions {
    const { lang, hourCycle } = this.owner;
    return { timeZone: inZone(row, this.owner).timeZone, hourCycle, lang, dir: dir as ClockOptions["dir"] };
  }

  private updateClocks(): void {
    this.contents.forEach((content, node) => {
      const { time } = content.row;
      if (!time || !this.shown || !node.offsetWidth) {
        content.clock?.destroy();
        content.clock = undefined;
      } else if (!content.clock) {
        content.clock = new this.ClockWidget({ ...CLOCK, time, ...this.clockOptions(node, content.row) });
        content.clock.placeAt(node.querySelector(".areaQueryDial")!);
        content.clock.startup();
      }
    });
  }
}
