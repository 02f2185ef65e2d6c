// A 3.x map takes the keys of the whole page while the mouse is over it, and none otherwise. This one goes by the focus.
define([], function () {
  const STEP_PX = 80;
  const PANS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
  const ZOOMS = { "+": 1, "=": 1, "-": -1 };

  return function addKeys(map) {
    const { container } = map;
    map.disableKeyboardNavigation();
    // Esri's drawing tools switch all navigation on again when they end.
    map.enableKeyboardNavigation = () => {};
    container.tabIndex = 0;
    container.setAttribute("role", "application");
    container.setAttribute("aria-label", "Map. The arrow keys pan it, and plus and minus zoom.");

    // The map cancels the mouse's own way of giving it the focus.
    map.on("mouse-down", () => container.focus({ preventScroll: true, focusVisible: false }));

    let isMoving = false;
    /** The map takes one move at a time, so keys that come during a move add up to the next. */
    let waiting = { east: 0, north: 0, levels: 0 };

    function move() {
      const { east, north, levels } = waiting;
      waiting = { east: 0, north: 0, levels: 0 };
      const zoom = Math.max(map.getMinZoom(), Math.min(map.getZoom() + levels, map.getMaxZoom()));
      isMoving = !!(east || north) || zoom !== map.getZoom();
      if (!isMoving) return;
      const step = (STEP_PX * map.extent.getWidth()) / map.width;
      const next = () => void setTimeout(move);
      map.centerAndZoom(map.extent.getCenter().offset(east * step, north * step), zoom).then(next, next);
    }

    container.addEventListener("keydown", (event) => {
      const { key, target, altKey, ctrlKey, metaKey } = event;
      if (target !== container || altKey || ctrlKey || metaKey || !(key in PANS || key in ZOOMS)) return;
      event.preventDefault();
      // A held key would pile up moves that go on after its release.
      if (isMoving && event.repeat && Object.values(waiting).some(Boolean)) return;
      const [east, north] = PANS[key] ?? [0, 0];
      waiting.east += east;
      waiting.north += north;
      waiting.levels += ZOOMS[key] ?? 0;
      if (!isMoving) move();
    });
  };
});
