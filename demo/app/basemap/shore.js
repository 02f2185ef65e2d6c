// Natural Earth's coast can be a few kilometres off. Close up, the land's colour therefore reaches past it, and thins out to sea.
define(["./tilePath", "./tiling"], function (tilePath, { TILE_PX }) {
  /** The shore is drawn at this level, where a pixel is 600 m at the equator, and stretched for those beyond. */
  const LEVEL = 8;
  const [SOLID_PX, REACH_PX] = [5, 14];
  /** A stretched pixel blends with its neighbours, also with those of the next tile. */
  const RIM_PX = 2;
  const CACHED_PICTURES = 24;

  const pictures = new Map();

  function drawPicture(land, color, tile) {
    const canvas = document.createElement("canvas");
    canvas.width = canvas.height = TILE_PX + 2 * RIM_PX;
    const context = canvas.getContext("2d", { willReadFrequently: true });
    const { path } = tilePath(land, tile);
    Object.assign(context, { fillStyle: color, strokeStyle: color, lineJoin: "round", lineCap: "round" });
    context.translate(RIM_PX, RIM_PX);
    context.fill(path, "evenodd");
    for (let reachPx = REACH_PX; reachPx >= SOLID_PX; reachPx--) {
      // Each stroke lies on the wider ones, and these alphas add up to even steps.
      context.globalAlpha = 1 / (reachPx - SOLID_PX + 1);
      context.lineWidth = 2 * reachPx;
      context.stroke(path);
    }
    return canvas;
  }

  /** Draws the land with its soft shore on a tile of a level beyond 8. */
  return function drawShore(context, land, color, { level, row, column }) {
    const stretch = 2 ** (level - LEVEL);
    const parent = { level: LEVEL, row: Math.floor(row / stretch), column: Math.floor(column / stretch) };
    // The number of rings tells the fine outlines from the coarse ones that stand in for them.
    const key = [color, land.length, parent.row, parent.column].join();
    if (!pictures.has(key)) {
      if (pictures.size >= CACHED_PICTURES) pictures.delete(pictures.keys().next().value);
      pictures.set(key, drawPicture(land, color, parent));
    }
    const left = (parent.column * stretch - column) * TILE_PX - RIM_PX * stretch;
    const top = (parent.row * stretch - row) * TILE_PX - RIM_PX * stretch;
    const picture = pictures.get(key);
    context.drawImage(picture, left, top, picture.width * stretch, picture.height * stretch);
  };
});
