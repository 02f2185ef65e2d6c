// What a board says of a layer that it could not read.
import { Problem } from "../../base/Problems";
import { quote } from "../../base/text";
import { QueryFault } from "../../map/features/types";
import { Outage } from "../placeList";
import { LAYER } from "../sources";

export const notALayer = (value: string): Problem => new Problem("notALayer", { value, examples: LAYER.hints[0] });

export const isSignInFault = (error: unknown): error is QueryFault<"signInRefused"> =>
  error instanceof QueryFault && error.key === "signInRefused";

/** For any error but a refused sign-in. `name` is the layer's, for an error that names no URL. */
export function layerProblem(error: unknown, name: string): Problem {
  if (error instanceof Problem) return error;
  if (!(error instanceof QueryFault))
    return new Problem("notLoaded", { value: name, cause: quote(Object(error).message ?? error) });
  const { url: value = name, message, status } = error.values as Record<string, string | undefined>;
  const Kind = error.retry ? Outage : Problem;
  switch (error.key) {
    case "notALayer":
      return notALayer(value);
    case "cannotLoad":
      return new Outage("noMapCode");
    case "serverError":
    case "httpError":
      return Object.assign(new Kind("notLoaded", { value, cause: message ?? `HTTP ${status}` }), { cause: error });
    default:
      return new Kind("unreachable", { value });
  }
}
