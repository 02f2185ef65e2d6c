import { Problem } from "../base/Problems";
import { isLasting } from "../base/outage";
import { quote } from "../base/text";
import { AccessError, ProjectionError } from "./basemapCheck";
import { itemIdOf } from "./properties";

/** What to call a basemap. A 3.x layer has no title, but its address holds the service's name. */
function nameOf(choice: string | object): string {
  if (typeof choice === "string") return choice;
  const { title, url, id } = choice as { title?: string; url?: string; id?: string };
  return title || /([^/]+)\/\w+Server\b/.exec(url ?? "")?.[1] || `${id}`;
}

/** Why a basemap is not shown, from the error of its check. */
export function basemapProblem(choice: string | object, error: unknown): Problem {
  const values = { value: quote(nameOf(choice)) };
  if (error instanceof ProjectionError) return new Problem("otherProjection", values);
  if (error instanceof AccessError) return new Problem("needsKey", values);
  const isItem = typeof choice === "string" && itemIdOf(choice);
  return new Problem(isItem && isLasting(error) ? "badItem" : "noBasemap", values);
}
