// A week of earthquakes, each in the time where it happened. Choosing one takes the clock to its place and moment.
define(["custom/AreaQuery", "custom/localTime", "../controls", "../earthquakeLayer"], function (
  AreaQuery,
  localTime,
  controls,
  addLayer,
) {
  const URL = "/arcgis/rest/services/Earthquakes/FeatureServer/0";

  return async function earthquakes(demo, node) {
    const { clock, map, lang } = demo;
    demo.areaQuery = new AreaQuery({
      map,
      lang,
      url: URL,
      outFields: ["place", "mag", "magType", "depth"],
    });

    /** The clock's settings from before it went to an earthquake, while it is there. */
    let before;
    demo.settingsBeforeEarthquake = () => before;
    function leave(...names) {
      const settings = before;
      before = undefined;
      for (const name of settings ? names : []) clock.set(name, settings[name]);
    }
    clock.watch("live", (name, was, live) => live && leave("timeZone", "location", "follow"));
    // A world clock's card takes the clock to another place.
    clock.watch("location", () => leave("timeZone", "follow"));

    demo.areaQuery.on("select", ({ time, location }) => {
      if (!time || !location) return;
      const settings = before ?? { timeZone: clock.timeZone, location: clock.location, follow: clock.follow };
      before = undefined;
      clock.set({ follow: "none", timeZone: "", location, time });
      before = settings;
    });

    demo.areaQuery.placeAt(node).startup();
    const source = controls.element("a", { href: "https://earthquake.usgs.gov/" }, "USGS");
    node.append(
      controls.element(
        "p",
        {},
        "One week of 2018, as recorded by the ",
        source,
        ". The dots are those of magnitude 4 or more. Click one to see its local time.",
      ),
    );

    demo.earthquakes = await addLayer(demo, URL);
    localTime.show(map);
  };
});
