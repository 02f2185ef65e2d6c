define(["require", "dojo/parser", "dijit/registry", "./firstView", "custom/ClockWidget"], function (
  require,
  parser,
  registry,
  firstView,
) {
  /** Each is a module whose value is `function (demo)`. They start in this order, once the map has loaded. */
  const FEATURES = [
    "./features/dayNight",
    "./features/follow",
    "./features/language",
    "./features/scrubber",
    "./features/timeZones",
    "./features/scaleBar",
    "./features/sun",
    "./features/names",
    "./features/panels",
    "./features/wall",
    "./features/menu",
    "./features/placeMark",
    "./features/popupRoom",
    "./features/clockRoom",
    "./features/keepClock",
    "./features/keepMap",
    "./features/reset",
  ];

  const load = (ids) => new Promise((resolve) => require(ids, (...modules) => resolve(modules)));

  // The parser's result is a thenable that resolves to itself, so it must not reach a native promise.
  const parse = () => new Promise((resolve, reject) => parser.parse().then(() => resolve(), reject));

  return async function main(demo) {
    // The clock comes first: it needs nothing of Esri's, and the map's modules take a while.
    await parse();
    document.getElementById("standIn")?.remove();
    demo.clock = registry.byId("clock");

    const mapModule = demo.api.version.startsWith("3") ? "./map3" : "./map4";
    const [createMap, ...features] = await load([mapModule, ...FEATURES]);
    const basemap = matchMedia("(prefers-color-scheme: dark)").matches ? "night" : "day";
    const { loaded, ...parts } = await createMap("map", { ...firstView(), basemap });
    Object.assign(demo, parts);
    demo.clock.set("map", demo.map);

    await loaded;
    for (const feature of features) await feature(demo);
  };
});
