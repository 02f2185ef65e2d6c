// A bar of a round length, true at the latitude of the map's centre.
define(["../basemap/formatLength", "../basemap/frame", "../basemap/mercator", "../controls"], function (
  formatLength,
  { watchFrame },
  { metresAcross },
  { element },
) {
  const MOST_PX = 120;
  /** So close together that the bar is always wider than its text. */
  const ROUND_LENGTHS = [5, 3, 2, 1];

  return function scaleBar({ map }) {
    const bar = element("div", { className: "page-scale-bar", role: "img" });
    document.getElementById("stage").append(bar);
    watchFrame(map, (frame) => {
      if (!frame) return;
      const metresPerPixel = metresAcross(frame.y) / frame.worldPx;
      const mostMetres = MOST_PX * metresPerPixel;
      const unit = 10 ** Math.floor(Math.log10(mostMetres));
      const metres = unit * (ROUND_LENGTHS.find((count) => count * unit <= mostMetres) ?? 1);
      const text = formatLength(metres);
      bar.style.width = `${Math.round(metres / metresPerPixel)}px`;
      if (text !== bar.textContent) Object.assign(bar, { textContent: text, ariaLabel: `Scale: ${text}` });
    });
  };
});
