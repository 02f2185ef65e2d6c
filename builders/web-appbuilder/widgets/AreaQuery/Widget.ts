import AreaQuery from "../../../../custom/AreaQuery";
import { wrap } from "../../parts/widget";

export default wrap(AreaQuery);
