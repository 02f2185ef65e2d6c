import ClockBoard from "../../../../custom/ClockBoard";
import { joinClock } from "../../../../custom/follow/appClocks";
import { followLayer } from "../../parts/boardLayers";
import { loadList, restoreFile, sourceOf, type StoredFile } from "../../parts/list";
import { wrap } from "../../parts/widget";

export default wrap(ClockBoard, {
  // The config's `layer` may stand for one of the web map's, which `prepare` finds.
  options: () => ({ layer: null }),
  prepare(board, config, map) {
    // Cards that have a time server of their own keep it.
    if (!board.get("clockProps")?.timeServer)
      board.own(joinClock({ map, mapTime: board.get("mapTime"), time: config.time }, (clock) => board.set({ clock })));
    const source = sourceOf(config);
    if (source === "layer") board.own(followLayer(board, config, map));
    else if (source === "file") void board.load(restoreFile(config.file as StoredFile));
    else if (source === "list") void loadList(board, `${config.list}`);
  },
});
