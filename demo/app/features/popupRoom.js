// Keeps popups small enough for the room between the map's controls, and pans a clicked one into that room.
define([], function () {
  const GAP = 8;
  /** Below a popup hang its pointer and the feature that it is about. */
  const TAIL = 24;
  /** With less room than this, a popup is better off over a control than unreadable. */
  const LEAST = { width: 220, height: 120 };
  const LOOK_MS = 100;
  /** A popup comes once a service has answered, and is filled later still. */
  const MOST_LOOKS = 100;

  const POPUP = ".esriPopupVisible .esriPopupWrapper, .esri-popup__main-container";
  const AT_LEFT = ".esriSimpleSlider, .esri-zoom, .page-day-night";
  const AT_RIGHT = ".page-clock > *";
  const ALONG_EDGE = ".page-time-zones, .page-scale-bar";

  const stage = document.getElementById("stage");
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const boxesOverMap = (selector) =>
    [...document.querySelectorAll(selector)]
      .map((node) => node.getBoundingClientRect())
      .filter((box) => box.height && meet(box, stage.getBoundingClientRect()));

  /** The part of the map that lies between all controls. */
  function freeRoom() {
    const { left, right, top, bottom } = stage.getBoundingClientRect();
    const alongEdge = boxesOverMap(ALONG_EDGE);
    const isAtTop = (box) => box.top - top < bottom - box.bottom;
    return {
      left: Math.max(left, ...boxesOverMap(AT_LEFT).map((box) => box.right)) + GAP,
      right: Math.min(right, ...boxesOverMap(AT_RIGHT).map((box) => box.left)) - GAP,
      top: Math.max(top, ...alongEdge.filter(isAtTop).map((box) => box.bottom)) + GAP,
      bottom: Math.min(bottom, ...alongEdge.filter((box) => !isAtTop(box)).map((box) => box.top)) - GAP,
    };
  }

  function limitSize() {
    const { left, right, top, bottom } = freeRoom();
    stage.style.setProperty("--popup-width", `${Math.max(LEAST.width, right - left)}px`);
    stage.style.setProperty("--popup-height", `${Math.max(LEAST.height, bottom - top - TAIL)}px`);
  }

  /** How far to the right and down a popup has to go. If it is too large, its title and close button stay in sight. */
  function wayClear({ left, right, top, bottom }) {
    const box = { left, right, top, bottom: bottom + TAIL };
    const map = stage.getBoundingClientRect();
    // The user has left this one behind.
    if (!meet(box, map)) return [0, 0];
    const isInside = left >= map.left && right <= map.right && top >= map.top && box.bottom <= map.bottom;
    if (isInside && !boxesOverMap([AT_LEFT, AT_RIGHT, ALONG_EDGE].join()).some((cover) => meet(box, cover)))
      return [0, 0];
    const room = freeRoom();
    return [
      Math.min(Math.max(0, room.left - left), room.right - right),
      Math.max(Math.min(0, room.bottom - box.bottom), room.top - top),
    ].map(Math.round);
  }

  // The area query does the same by itself for a row that is chosen in its table.
  return function popupRoom({ map, panBy }) {
    let timer;
    const stop = () => clearInterval(timer);

    function watchPopup() {
      let [looks, lastLook, pannedAt] = [0];
      stop();
      limitSize();
      // A 3.x popup does not notice that its width has changed.
      if (map.infoWindow?.isShowing) map.infoWindow.reposition();
      timer = setInterval(() => {
        if (++looks > MOST_LOOKS) return stop();
        const box = stage.querySelector(POPUP)?.getBoundingClientRect();
        const look = JSON.stringify(box);
        const isStill = look === lastLook && map.stationary !== false;
        lastLook = look;
        if (!box?.height || !isStill || look === pannedAt) return;
        const way = wayClear(box);
        if (!way.some(Boolean)) return;
        pannedAt = look;
        panBy(...way);
      }, LOOK_MS);
    }

    map.on("click", watchPopup);
    // The user's next move has the last word.
    for (const type of ["pointerdown", "wheel", "keydown"])
      addEventListener(type, stop, { capture: true, passive: true });
    // A screen reader presses a card with a click alone.
    document.getElementById("drawer").addEventListener("click", stop);
    new ResizeObserver(() => (stage.querySelector(POPUP) ? watchPopup() : limitSize())).observe(stage);
  };
});
