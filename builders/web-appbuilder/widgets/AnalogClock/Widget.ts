import ClockWidget from "../../../../custom/ClockWidget";
import { wrap } from "../../parts/widget";

export default wrap(ClockWidget);
