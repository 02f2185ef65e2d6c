import ClockBoard from "../../../../custom/ClockBoard";
import { joinClock } from "../../../../custom/follow/appClocks";
import { loadList, restoreFile, sourceOf, type StoredFile } from "../../parts/list";
import { wrap } from "../../parts/widget";

export default wrap(ClockBoard, {
  prepare(board, config, map) {
    // Cards that have a time server of their own keep it.
    if (!board.get("clockProps")?.timeServer)
      board.own(joinClock({ map, mapTime: board.get("mapTime"), time: config.time }, (clock) => board.set({ clock })));
    const source = sourceOf(config);
    if (source === "file") void board.load(restoreFile(config.file as StoredFile));
    else if (source === "list") void loadList(board, `${config.list}`);
  },
});
