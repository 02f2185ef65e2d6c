import ClockBoard from "../../../../custom/ClockBoard";
import { loadList } from "../../parts/list";
import { wrap } from "../../parts/widget";

export default wrap(ClockBoard, (board, { list, url }) => {
  if (list && !url) void loadList(board, `${list}`);
});
