import DayNight from "../../../../custom/DayNight";
import { wrap } from "../../parts/widget";

export default wrap(DayNight);
