// Keeps the clock's settings over a reload. Its time is left out, so the page always opens on the present.
define(["require", "../memory"], function (require, memory) {
  const FOLLOWS = ["center", "click", "pointer", "none"];
  const isObject = (value) => typeof value === "object" && !Array.isArray(value);
  const isPosition = (value) =>
    Array.isArray(value) &&
    value.length === 2 &&
    value.every((part, axis) => Number.isFinite(part) && Math.abs(part) <= [180, 90][axis]);

  return async function keepClock(demo) {
    const { clock } = demo;
    const { form, follow, location } = memory.recall("clock") ?? {};
    // The settings form writes and checks a clock's configuration. Its code loads only for those who have used it.
    const Form = form && isObject(form) && (await new Promise((resolve) => require(["custom/ClockSettings"], resolve)));

    function throughForm(properties) {
      const unseen = new Form({ target: clock, outputs: [], ...properties });
      const value = unseen.get("value");
      unseen.destroy();
      return value;
    }

    const lasting = (value) => ({ ...value, time: undefined, live: undefined, follow: undefined, location: undefined });
    if (Form) throughForm({ value: lasting(form) });
    if (FOLLOWS.includes(follow)) clock.set("follow", follow);
    if (clock.get("follow") !== "center" && isPosition(location)) clock.set("location", location);

    memory.keep("clock", () => {
      // An earthquake has the clock only until it returns to now, which a reload does too.
      const { follow, location, timeZone } = demo.settingsBeforeEarthquake?.() ?? clock;
      const value = demo.settings?.get("value") ?? (Form && throughForm());
      return { follow, location, form: value ? { ...lasting(value), timeZone } : undefined };
    });
  };
});
