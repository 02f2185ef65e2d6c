import { type Lazy, loadOnce } from "../../base/lazy";
import { problemFrom } from "../placeList";

/** Loads the code that reads a format. A failure that may pass is an `Outage`, so that the list is read again. */
export const readerFor = <Module>(format: string, module: Lazy<Module>): Promise<Module> =>
  loadOnce(module).catch((error) => {
    throw problemFrom(error, "cannotLoad", { property: format });
  });
