import type { Handle } from "../base/handle";
import { isSameData } from "./mapLayers";

interface Wording {
  timeZone: string;
  lang: string;
}

/** `localTime.show`, for the layers of a map whose URLs pass a test. */
export type ShowInLayers = (only: (url: string) => boolean) => (map: object, options: Wording) => Handle;

/** While a layer's features are listed, the app's own popups of that layer tell the time that the list tells. */
export class AppDates implements Handle {
  private shown?: { of: unknown[]; handle: Handle };

  constructor(private show: ShowInLayers) {}

  /** `url` is that of the layer whose features are listed, if any are. */
  use(map: object | null, url: string | undefined, { timeZone, lang }: Wording): void {
    const of = [map, url, timeZone, lang];
    if (this.shown?.of.every((value, index) => value === of[index])) return;
    this.remove();
    if (map && url) this.shown = { of, handle: this.show((other) => isSameData(other, url))(map, { timeZone, lang }) };
  }

  remove(): void {
    this.shown?.handle.remove();
    this.shown = undefined;
  }
}
