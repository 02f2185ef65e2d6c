// A copy of a 4.x `PopupTemplate` for one feature, in which the dates are text. Esri still renders it, from the stored values.
import { asHtml } from "../base/html";
import type { Class } from "../map/esri";
import { dateFieldsOf, FeatureDates4, type FieldInfo4 } from "./FeatureDates4";
import { type Graphic4, layerOf } from "./features4";
import type { Intl4 } from "./styles4";
import type { Teller } from "./Teller";

const TEXTS = ["title", "description", "text", "caption", "altText"] as const;

/** An element of a popup's content, or one of its pictures and charts. */
interface Part extends Partial<Record<(typeof TEXTS)[number], string | null>> {
  type?: string;
  fieldInfos?: FieldInfo4[] | null;
  attributes?: Record<string, unknown> | null;
  mediaInfos?: Part[] | null;
  clone(): Part;
}

export interface Template4 {
  title?: unknown;
  content?: unknown;
  fieldInfos?: FieldInfo4[] | null;
  lastEditInfoEnabled: boolean;
}

/** What the copy shares with the template. The app's actions have to be the very same objects. */
const SHARED = ["actions", "overwriteActions", "expressionInfos", "layerOptions", "returnGeometry"];

/** A field within a tag, such as in the address of a link, keeps its stored value. */
const TAG_OR_FIELD = /<[a-z][^>]*>|\{([^{}\r\n]+)\}/gi;

const withDates = (text: string, dates: FeatureDates4): string =>
  text.replace(TAG_OR_FIELD, (whole, name) => dates.html(name) ?? whole);

/** A row of a date gets a name that the layer does not have, as Esri would read the text of a date field as a date. */
function convertRows(part: Part, infos: FieldInfo4[], dates: FeatureDates4): void {
  const texts: Record<string, string> = {};
  part.fieldInfos = infos.map((info, index) => {
    const html = dates.html(info.fieldName, info);
    if (html === undefined) return info;
    const fieldName = `localTime${index}`;
    texts[fieldName] = html;
    return Object.assign(info.clone(), { fieldName, label: dates.labelOf(info), format: null });
  });
  part.attributes = { ...part.attributes, ...texts };
}

function convertPart(original: Part, template: Template4, dates: FeatureDates4): Part {
  // The copy of an element with the app's own content would have nothing to convert.
  if (original.type === "custom") return original;
  const part = original.clone();
  for (const each of [part, ...(part.mediaInfos ?? [])])
    for (const name of TEXTS) if (each[name]) each[name] = withDates(each[name], dates);
  if (part.type === "fields") convertRows(part, part.fieldInfos ?? template.fieldInfos ?? [], dates);
  return part;
}

/** "Last edited by Ann on 7/4/2024, 8:00 PM MST.", in Esri's words; undefined if nobody has edited the feature. */
async function lastEdit(dates: FeatureDates4): Promise<string | undefined> {
  const { editDateField, editorField, creationDateField, creatorField } = layerOf(dates.graphic)!.editFieldsInfo!;
  const edited = dates.html(editDateField, {});
  const date = edited ?? dates.html(creationDateField, {});
  if (!date) return undefined;
  const user = dates.attributes[(edited ? editorField : creatorField) ?? ""];
  const sentences = await dates.intl.fetchMessageBundle("esri/widgets/Feature/t9n/Feature").catch(() => undefined);
  const sentence = sentences?.[`last${edited ? "Edited" : "Created"}${user ? "ByUser" : ""}`] ?? "{date}";
  const text = sentence.replace(/\{(date|user)\}/g, (_, name) => (name === "date" ? date : asHtml(`${user}`)));
  return `<div class="esri-feature__last-edited-info">${text}</div>`;
}

/** The template itself if the feature has no field to convert. */
export function copyFor(graphic: Graphic4, template: Template4, teller: Teller, intl: Intl4): Template4 {
  const PopupTemplate = template.constructor as Class<Template4>;
  const layer = layerOf(graphic);
  const parts: Part[] = Array.isArray(template.content) ? template.content : [];
  // Esri looks for formats and related fields here, and cannot look into content that is a function.
  const fieldInfos = [...(template.fieldInfos ?? []), ...parts.flatMap((part) => part.fieldInfos ?? [])];
  const names = dateFieldsOf(graphic, fieldInfos, teller);
  // A sublayer of a map service has no fields until it has loaded.
  if (!names.length && layer?.fields !== null) return template;
  const { editDateField, creationDateField } = layer?.editFieldsInfo ?? {};
  const tellsLastEdit =
    template.lastEditInfoEnabled && names.some((name) => [editDateField, creationDateField].includes(name));
  let loading: Promise<FeatureDates4> | undefined;

  async function write(part: "title" | "content", event: { graphic: Graphic4 }): Promise<[unknown, FeatureDates4]> {
    const given = template[part];
    const [own, dates] = await Promise.all([
      typeof given === "function" ? given(event) : given,
      (loading ??= new FeatureDates4(event.graphic, fieldInfos, teller, intl).load()),
    ]);
    if (Array.isArray(own)) return [cast(own).map((each) => convertPart(each, template, dates)), dates];
    return [typeof own === "string" ? withDates(own, dates) : own, dates];
  }

  const cast = (content: unknown[]): Part[] => new PopupTemplate({ content }).content as Part[];

  return new PopupTemplate({
    ...Object.fromEntries(SHARED.map((name) => [name, Reflect.get(template, name)])),
    fieldInfos,
    outFields: ["*"],
    lastEditInfoEnabled: template.lastEditInfoEnabled && !tellsLastEdit,
    title: async (event: { graphic: Graphic4 }) => (await write("title", event))[0],
    async content(event: { graphic: Graphic4 }) {
      const [content, dates] = await write("content", event);
      const text = tellsLastEdit && (await lastEdit(dates));
      if (!text) return content;
      const alone =
        typeof content === "string" ? { type: "text", text: content } : { type: "custom", creator: () => content };
      return cast([...(Array.isArray(content) ? content : content ? [alone] : []), { type: "text", text }]);
    },
  });
}
