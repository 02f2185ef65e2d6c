// The names of countries, states and towns. As text over the map they stay crisp above the shade, and time labels avoid them.
define(["../basemap/countryNames", "../basemap/frame", "../basemap/nameLayout", "../controls"], function (
  loadCountries,
  { addOverLayers, toScreen, watchFrame },
  { candidatesFor, layOut, overlaps },
  { element },
) {
  const FIRST_TOWNS_LEVEL = 4;
  const CONTROLS =
    ".page-clock > *, #stage > :not(#map), .esriSimpleSlider, .esriControlsBR > *, .esri-ui-corner > *, .esri-attribution";

  /** The towns and states of a frame. Without them, the map still has its countries. */
  async function loadPlaces({ level, x, y, width, height }) {
    if (level < FIRST_TOWNS_LEVEL) return {};
    return fetch(`data/places.json?${new URLSearchParams({ level, x, y, width, height })}`)
      .then((response) => response.json())
      .catch(() => ({}));
  }

  function nodeFor({ kind, text, radians }) {
    const node = element("span", { className: "page-name" }, text);
    node.dataset.kind = kind;
    if (radians !== undefined) node.style.setProperty("--direction", `${radians}rad`);
    return node;
  }

  return async function names({ map }) {
    const countries = await loadCountries();
    const sheet = element("div", { className: "page-names", ariaHidden: "true", lang: "en" });
    // The map's frame now, that frame if the map rests, and the one that the names were laid out for.
    let frame, resting, laidOut;
    let asked;
    let placed = [];

    function boxesOf(selector) {
      const origin = map.container.getBoundingClientRect();
      return [...document.querySelectorAll(selector)]
        .map((node) => node.getBoundingClientRect())
        .filter(({ width, height }) => width && height)
        .map(({ x, y, width, height }) => new DOMRect(x - origin.x, y - origin.y, width, height));
    }

    /** The sun moves with each step of the time, so a name in its way only hides, and the others stay where they are. */
    function avoidSun() {
      if (frame !== laidOut) return;
      const [sun] = boxesOf(".page-sun");
      for (const { node, box } of placed) node.style.visibility = sun && overlaps(box, sun, 0) ? "hidden" : "";
    }

    async function layOutAnew() {
      if (!resting) return;
      const wanted = resting;
      const places = await asked.places;
      if (resting === wanted) show(places);
    }

    function show(places) {
      const candidates = candidatesFor(frame, { countries, ...places });
      // All are written before any is measured, so that the browser lays them out once.
      sheet.replaceChildren(...candidates.map((candidate) => (candidate.node = nodeFor(candidate))));
      for (const each of candidates) each.size = { width: each.node.offsetWidth, height: each.node.offsetHeight };
      placed = layOut(frame, candidates, boxesOf(CONTROLS));
      for (const { node, box, side } of placed) {
        Object.assign(node.style, { left: `${Math.round(box.left)}px`, top: `${Math.round(box.top)}px` });
        if (side) node.dataset.side = side;
      }
      sheet.replaceChildren(...placed.map(({ node }) => node));
      laidOut = frame;
      move();
      avoidSun();
    }

    /** The names go along with a pan. At another scale they would lie on the wrong places. */
    function move() {
      const fits = frame && laidOut && Math.abs(frame.worldPx / laidOut.worldPx - 1) < 1e-4;
      if (!fits) return sheet.replaceChildren();
      const { x, y } = toScreen(frame, laidOut);
      sheet.style.translate = `${Math.round(x - laidOut.width / 2)}px ${Math.round(y - laidOut.height / 2)}px`;
    }

    addOverLayers(map, sheet);
    map.container.addEventListener("sunmove", avoidSun);
    watchFrame(map, (next, isAtRest) => {
      frame = next;
      resting = isAtRest ? next : null;
      move();
      // A map tells of one rest more than once.
      const key = JSON.stringify(resting);
      if (resting && asked?.key !== key) asked = { key, places: loadPlaces(resting) };
      layOutAnew();
    });
    // A control that appears or grows must not cover a name.
    const observer = new ResizeObserver(layOutAnew);
    for (const control of document.querySelectorAll(CONTROLS)) observer.observe(control);
  };
});
