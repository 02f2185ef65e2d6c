import { toFault } from "../../../custom/map/features/faults";
import { describeLayer, type LayerJson, readAddress } from "../../../custom/map/features/layer";
import { loadRequests3 } from "../../../custom/map/features/requests3";
import { URL_HINT } from "../../../custom/area/properties";
import { type Field, type LayerDescription, QueryFault } from "../../../custom/map/features/types";
import { Problem } from "../../../custom/base/Problems";

type Choices = Parameters<typeof describeLayer>[1];

function problemOf(error: unknown): Problem {
  if (!(error instanceof QueryFault)) return new Problem("noMapCode");
  const { url, field, fields = URL_HINT, ...rest } = error.values as Record<string, string>;
  return new Problem(error.key, { value: field ?? url, examples: fields, ...rest });
}

/** A layer's fields, as Area query will find them. */
export class LayerFields {
  readonly all: Field[];

  constructor(
    private _json: LayerJson | null,
    url: string,
  ) {
    this.all = describeLayer(_json, {}, url).fields;
  }

  /** Asks through the API, so that the builder's proxy and sign-in apply. */
  static async load(address: string): Promise<LayerFields | Problem> {
    try {
      const { url, parameters } = readAddress(address);
      const { send, explain, timeoutMs } = await loadRequests3();
      const json = await send("layer", url, parameters, new AbortController().signal, timeoutMs).catch((error) => {
        throw toFault(explain(error), url, timeoutMs, true);
      });
      return new LayerFields(json as LayerJson | null, url);
    } catch (error) {
      return problemOf(error);
    }
  }

  /** What a query shows with these choices, or what is wrong with them. */
  describe(choices: Choices): LayerDescription | Problem {
    try {
      return describeLayer(this._json, choices, "");
    } catch (error) {
      return problemOf(error);
    }
  }

  /** A field's own name, where a config may have its alias or another case. */
  nameOf(written: string): string {
    const layer = this.describe({ titleField: written });
    return !written || layer instanceof Problem ? written : layer.titleField.name;
  }
}
