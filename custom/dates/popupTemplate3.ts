// A `PopupTemplate`, which is also what a web map's `popupInfo` becomes. Esri still renders it, from the stored values.
import registry from "dijit/registry";
import Deferred from "dojo/Deferred";
import { asHtml } from "../base/html";
import { fill } from "../base/text";
import { isSameField } from "../map/fieldNames";
import type { FeatureDates3 } from "./FeatureDates3";
import { type Graphic3, type Layer3, layerOf, type Template3 } from "./features3";
import { standIn } from "./intercept";
import { dojoStyle, popupStyle } from "./styles3";

/** All that the popup's renderer shows. */
interface Components {
  editSummary?: string;
}

interface DojoPromise<Value> {
  then<Next>(use: (value: Value) => Next | DojoPromise<Next>): DojoPromise<Next>;
}

interface PopupTemplate extends Template3 {
  getComponents(graphic: Graphic3, options?: object): DojoPromise<Components>;
  /** Gives the HTML of a value. Links, pictures, charts and Arcade do not come through here. */
  _formatValue(value: unknown, name: string, ...rest: unknown[]): unknown;
}

interface EditInfo {
  action: string;
  userId?: string;
  timeValue: number;
  displayPattern?: string;
}

interface TrackedLayer extends Layer3 {
  editSummaryCallback?: unknown;
  i18n: { layers: { FeatureLayer: Record<string, string> } };
  getEditInfo(graphic: Graphic3): EditInfo | undefined;
}

/** "Edited by Ann on Monday at 8:00 PM"; undefined for a line that has no time of day, or that the app words itself. */
function editSummary(dates: FeatureDates3): string | undefined {
  const layer = layerOf(dates.graphic) as TrackedLayer;
  const edit = layer.editSummaryCallback ? undefined : layer.getEditInfo(dates.graphic);
  if (!edit || !["WeekDay", "Full"].includes(edit.displayPattern!)) return undefined;
  const isEdit = edit.action === "edit";
  const time = dates.timeIn(layer.editFieldsInfo![isEdit ? "editDateField" : "creationDateField"]!, edit.timeValue);
  const sentence = `${isEdit ? "edit" : "create"}${edit.userId ? "User" : ""}${edit.displayPattern}`;
  return (
    time &&
    fill(layer.i18n.layers.FeatureLayer[sentence], {
      userId: asHtml(edit.userId ?? ""),
      weekDay: dates.part("date", time, dojoStyle({ selector: "date", datePattern: "EEEE" })),
      formattedDate: dates.part("date", time, dojoStyle({ selector: "date" })),
      formattedTime: dates.part("time", time, dojoStyle({ selector: "time" })),
    })
  );
}

/** What `write`, the template's own title or content, gives with the dates converted. */
export function writePopup(original: Template3, write: (graphic: Graphic3) => unknown, dates: FeatureDates3): unknown {
  const template = original as PopupTemplate;
  const { graphic } = dates;
  const fieldInfos = template.info!.fieldInfos ?? [];
  const infoOf = (name: string): (typeof fieldInfos)[number] | undefined =>
    fieldInfos.find(({ fieldName }) => isSameField(name, fieldName));
  const dateNames = Object.entries(graphic.attributes ?? {}).flatMap(([name, value]) =>
    dates.timeIn(name, value) ? name : [],
  );
  if (!dateNames.length && !fieldInfos.some(({ format }) => format?.dateFormat)) return write.call(template, graphic);

  const converting: PopupTemplate = standIn(template, {
    // Early versions format only the fields that are listed.
    info: {
      ...template.info,
      fieldInfos: [...fieldInfos, ...dateNames.filter((name) => !infoOf(name)).map((fieldName) => ({ fieldName }))],
    },

    _formatValue(value, name, ...rest) {
      const own = template._formatValue.call(converting, value, name, ...rest);
      const format = infoOf(name)?.format?.dateFormat;
      const time = dates.timeIn(name, value, !!format);
      if (!time) return own;
      const html = dates.html(time, popupStyle(format));
      // This class keeps a date in order in a right-to-left popup.
      return `${own}`.includes("esriDateValue") ? `<span class="esriDateValue">${html}</span>` : html;
    },

    getComponents(...args) {
      const zone = new Deferred();
      const waiting = dates.waitForZone();
      // The user may have gone on to the next feature, and early versions fail if a renderer that is gone gets its answer.
      if (waiting) void waiting.then(() => registry.byNode(written as HTMLElement) && zone.resolve(null));
      else zone.resolve(null);
      return (zone as unknown as DojoPromise<unknown>)
        .then(() => template.getComponents.apply(converting, args))
        .then((parts) =>
          parts?.editSummary ? { ...parts, editSummary: editSummary(dates) ?? parts.editSummary } : parts,
        );
    },
  });
  const written = write.call(converting, graphic);
  return written;
}
