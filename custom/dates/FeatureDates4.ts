import { asHtml } from "../base/html";
import type { PlaceZone } from "../earth/placeZone";
import { isSameField } from "../map/fieldNames";
import type { FieldTime } from "../map/fieldTimes";
import { askFor, fieldOf, type Graphic4, type Layer4, layerOf, placeOf } from "./features4";
import { type Formats4, hasDateFormat, type Intl4, styleOf } from "./styles4";
import type { Teller } from "./Teller";

export interface FieldInfo4 extends Formats4 {
  fieldName?: string | null;
  label?: string | null;
  visible?: boolean;
  clone(): FieldInfo4;
}

/** A layer of the current SDK can have formats and aliases for its fields. They win over those of its popup. */
type Configured = Layer4 & {
  getFieldConfiguration?(name: string): Formats4 | null | undefined;
  getFieldAlias?(name: string): string | null | undefined;
};

/** The fields of a feature that `teller` converts, as its layer spells them. `infos` are its popup's. */
export function dateFieldsOf(graphic: Graphic4, infos: FieldInfo4[], teller: Teller): string[] {
  const layer = layerOf(graphic);
  const names = new Set([...(layer?.fields?.map(({ name }) => name) ?? []), ...Object.keys(graphic.attributes ?? {})]);
  const hasFormat = (name: string): boolean =>
    infos.some((info) => isSameField(name, info.fieldName) && hasDateFormat(info));
  return [...names].filter((name) => teller.converts(name, fieldOf(layer, name), hasFormat(name)));
}

/** The dates of one feature of a 4.x popup. */
export class FeatureDates4 {
  attributes: Record<string, unknown> = {};
  private _times: [name: string, time: FieldTime][] = [];
  private _place?: PlaceZone;

  constructor(
    readonly graphic: Graphic4,
    private _infos: FieldInfo4[],
    private _teller: Teller,
    readonly intl: Intl4,
  ) {}

  /** Gets the values and the zone. Early versions write a popup before they have asked for its fields. */
  async load(): Promise<this> {
    const { graphic, _teller: teller } = this;
    const layer = layerOf(graphic);
    await layer?.load?.().catch(() => {});
    const names = dateFieldsOf(graphic, this._infos, teller);
    const { creatorField, editorField } = layer?.editFieldsInfo ?? {};
    const wanted = [...names, creatorField ?? "", editorField ?? ""].filter((name) => fieldOf(layer, name));
    const isMissing = wanted.some((name) => !(name in (graphic.attributes ?? {})));
    const exact = isMissing || (names.length && !teller.place) ? askFor(graphic, wanted) : undefined;
    this.attributes = { ...(isMissing && (await exact)?.attributes), ...graphic.attributes };
    this._times = names.flatMap((name) => {
      const time = teller.timeIn(this.attributes[name], fieldOf(layer, name));
      return time ? [[name, time]] : [];
    });
    if (this._times.length) this._place = teller.place ?? (await placeOf(graphic, exact));
    return this;
  }

  labelOf({ fieldName, label }: FieldInfo4): string {
    return label || this._configured?.getFieldAlias?.(fieldName!) || fieldName!;
  }

  /** Undefined for a field that stays as Esri writes it. `own` is the format that one place in the popup gives it. */
  html(name?: string | null, own?: Formats4): string | undefined {
    const [field, time] = this._times.find(([each]) => isSameField(each, name)) ?? [];
    if (!time) return undefined;
    const listed = own ?? this._infos.find((info) => isSameField(field!, info.fieldName));
    const configured = this._configured?.getFieldConfiguration?.(field!);
    const style = styleOf(this.intl, {
      format: listed?.format,
      fieldFormat: own?.fieldFormat ?? configured?.fieldFormat,
    });
    return asHtml(this._teller.text(time, style, this._place));
  }

  /** A graphic's own template takes nothing from its layer. */
  private get _configured(): Configured | null | undefined {
    return this.graphic.popupTemplate ? undefined : layerOf(this.graphic);
  }
}
