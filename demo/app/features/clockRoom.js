// A clock that the settings have made too large for the map is drawn smaller, so that all of it stays in sight.
define([], function () {
  /** The scale bar and the attribution lie below the clock. */
  const FOOT_PX = 56;
  /** The map's centre stays clear. */
  const WIDEST_SHARE = 0.45;

  return function clockRoom({ clock }) {
    const stage = document.getElementById("stage");
    const { domNode } = clock;

    function fit() {
      domNode.style.scale = "";
      const room = stage.getBoundingClientRect();
      const { top, width, height } = domNode.getBoundingClientRect();
      // On a small screen the clock has a strip of its own, and the page's own size has its own rules.
      if (top < room.top || clock.get("size") === clock.params.size) return;
      const scale = Math.min((room.bottom - FOOT_PX - top) / height, (WIDEST_SHARE * room.width) / width);
      if (scale < 1) Object.assign(domNode.style, { scale, transformOrigin: "top right" });
    }

    const observer = new ResizeObserver(fit);
    for (const node of [stage, domNode]) observer.observe(node);
  };
});
