const NOW = "2024-07-04T03:00:00Z";
const DEVICE_ZONE = "Asia/Tokyo";

/** Gives a page a device whose time, zone and language never change. */
export async function holdDevice(page) {
  await page.emulateTimezone(DEVICE_ZONE);
  await page.evaluateOnNewDocument((nowMs) => {
    Date.now = () => nowMs;
    window.Date = new Proxy(Date, {
      construct: (target, parts, type) => Reflect.construct(target, parts.length ? parts : [nowMs], type),
    });
    Object.defineProperties(navigator, { language: { value: "en-US" }, languages: { value: ["en-US"] } });
  }, Date.parse(NOW));
}
