// What the user is told about a query that has failed or fallen short.
import { Problem } from "../base/Problems";
import { numberFormat } from "../time/format";
import type { QueryFault } from "../map/features/types";
import { URL_HINT } from "./properties";
import type { QueryResult } from "./types";

export function faultProblem(fault: QueryFault): Problem {
  const { url, field, fields = URL_HINT, ...rest } = fault.values as Record<string, string>;
  const missing = rest.property === "timeZone" ? "noBorders" : "noMapCode";
  return new Problem(fault.key === "cannotLoad" ? missing : fault.key, {
    value: field ?? url,
    examples: fields,
    ...rest,
  });
}

export function shortfallProblem({ shortfall, rows }: QueryResult, locale: string): Problem | undefined {
  if (!shortfall) return undefined;
  const { format } = numberFormat(locale);
  return shortfall.counted === undefined
    ? new Problem("incomplete")
    : new Problem("miscounted", { count: format(rows.length), total: format(shortfall.counted) });
}
