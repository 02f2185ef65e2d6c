import { React } from "jimu-core";
import { lazy } from "../../../custom/base/lazy";
import { Message } from "../parts/Message";
import { CustomElement } from "../parts/runtime";

const element = lazy(() => import("../../../custom/zones/time-zones"));

interface Props {
  map: object | null;
  clock: object | null;
  mapTime: boolean;
  /** What to say while the element does not load. */
  failure: string;
}

/** `<time-zones>`, which only an app that shows it has to load. */
export function TimeZones({ failure, ...properties }: Props): React.ReactElement | null {
  const [state, setState] = React.useState<"loading" | "loaded" | "failed">("loading");
  React.useEffect(() => {
    const loading = element(
      () => setState("loaded"),
      () => setState("failed"),
    );
    return () => loading.remove();
  }, []);
  if (state === "loading") return null;
  return (
    <div style={{ marginTop: 6 }}>
      {state === "loaded" ? <CustomElement tag="time-zones" properties={properties} /> : <Message text={failure} />}
    </div>
  );
}
