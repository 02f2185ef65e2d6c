import aspect from "dojo/aspect";
import AreaQuery from "../../../../custom/AreaQuery";
import { type WebMapHolder, whereOf } from "../../parts/mapLayers";
import { wrap } from "../../parts/widget";

export default wrap(AreaQuery, {
  options: ({ showObjectId }) => ({ showObjectId: showObjectId ?? false }),
  prepare(dijit, config) {
    // Other widgets change the layer's filter, and a map service tells nobody.
    const takeFilter = (): void => void dijit.set("where", whereOf(config, dijit.get("map") as WebMapHolder));
    for (const method of ["query", "_askAgain"]) aspect.before(dijit, method, takeFilter);
  },
});
