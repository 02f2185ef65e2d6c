import { onCleanUp } from "../support/clocks.js";

let count = 0;

/** A `zoneData` whose answers wait, or fail, until the test calls `open()`. */
export function gatedZoneData({ fails = false } = {}) {
  const { fetch } = window;
  let isOpen = false;
  let release;
  const opened = new Promise((resolve) => (release = resolve));
  window.fetch = async (url, options) => {
    if (!isOpen && `${url}`.includes("/geo-tz/")) await (fails ? Promise.reject(new TypeError("Offline")) : opened);
    return fetch(url, options);
  };
  onCleanUp(() => (window.fetch = fetch));
  return {
    // Answers are remembered by the address.
    zoneData: `/node_modules/geo-tz/data?${fails}${count++}`,
    open() {
      isOpen = true;
      release();
      window.dispatchEvent(new Event("online"));
    },
  };
}
