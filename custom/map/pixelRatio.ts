import type { Handle } from "../base/handle";

/** Tells when the window has gone to a screen of another density, or the user has zoomed the page. */
export function onPixelRatio(listener: () => void): Handle {
  let query: MediaQueryList;
  function watch(): void {
    query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener("change", tell, { once: true });
  }
  function tell(): void {
    watch();
    listener();
  }
  watch();
  return { remove: () => query.removeEventListener("change", tell) };
}
