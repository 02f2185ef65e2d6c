/* eslint-disable no-restricted-syntax -- Web AppBuilder always has the 3.x API */
import basemaps from "esri/basemaps";
import { Problem } from "../../../../custom/base/Problems";
import { refusal } from "../../../../custom/base/property";
import { quote } from "../../../../custom/base/text";
import { DAY_NIGHT_PROPERTIES, itemIdOf, type Side } from "../../../../custom/night/properties";
import { loadPicture } from "../../../../custom/night/thumbnail";
import { type Field, fieldsOf, FormModel, readInput } from "../../../../custom/settings/formModel";
import { list, type Option } from "../../parts/controls";
import { Form } from "../../parts/Form";
import { settingPage } from "../../parts/setting";
import { locale, strings } from "../../parts/strings";
import { OWN_PROPERTIES } from "./properties";

const THUMBNAILS = ["dayThumbnail", "nightThumbnail"];
/** How long OK waits for a picture. */
const PATIENCE_MS = 5000;

/** The API's named basemaps by their titles. Some share one, as a vector map does with its tiled twin. */
function namedBasemaps(): Option[] {
  const known = Object.entries(basemaps as unknown as Record<string, { title?: string; baseMapLayers?: unknown }>)
    .filter(([, { baseMapLayers }]) => baseMapLayers)
    .map(([name, { title }]): Option => [name, title || name]);
  const isShared = (title: string): boolean => known.filter(([, other]) => other === title).length > 1;
  return known
    .map(([name, title]): Option => [name, isShared(title) ? `${title} (${name})` : title])
    .sort(([, a], [, b]) => a.localeCompare(b, locale));
}

const basemapField = (side: Side): Partial<Field> => ({
  read(input) {
    const reading = readInput("", DAY_NIGHT_PROPERTIES[`${side}Basemap`], input);
    const name = `${reading.value ?? ""}`;
    const names = namedBasemaps().map(([known]) => known);
    return !name || names.includes(name) || itemIdOf(name) ? reading : { fault: refusal("", name, names.slice(0, 3)) };
  },
});

const thumbnailField = (side: Side): Partial<Field> => ({
  caption: `${strings[`${side}Basemap`]} – ${strings.thumbnail} (URL)`,
  example: () => "https://….png",
});

export default settingPage((page) => {
  const model = new FormModel(
    [
      {
        fields: fieldsOf(
          { ...DAY_NIGHT_PROPERTIES, ...OWN_PROPERTIES },
          {
            shade: {},
            opacity: { control: "slider", caption: `${strings.shade} – ${strings.opacity}` },
            fade: {},
            shadeButton: {},
            timeZones: {},
            mapTime: {},
          },
        ),
      },
      {
        title: "toggle",
        fields: fieldsOf(DAY_NIGHT_PROPERTIES, {
          dayBasemap: basemapField("day"),
          nightBasemap: basemapField("night"),
          mode: {},
        }),
      },
      {
        title: "advanced",
        fields: fieldsOf(DAY_NIGHT_PROPERTIES, {
          dayThumbnail: thumbnailField("day"),
          nightThumbnail: thumbnailField("night"),
        }),
      },
    ],
    page.config,
  );
  const basemap = list(() => [["", strings.ownBasemap], ...namedBasemaps()]);
  const mode = list(() => [
    ["auto", strings.bySun],
    ["day", strings.dayBasemap],
    ["night", strings.nightBasemap],
  ]);
  const form = new Form(page, model, {
    controls: { dayBasemap: basemap, nightBasemap: basemap, mode },
    onEdit: (name) => THUMBNAILS.includes(name) && void checkPicture(name),
  });
  if (page.config.dayBasemap || page.config.nightBasemap) form.reveal("mode");

  async function checkPicture(name: string): Promise<void> {
    const url = model.config[name];
    const isBroken = url && !(await loadPicture(`${url}`));
    if (url !== model.config[name]) return;
    const problem = isBroken ? new Problem("badPicture", { value: quote(url) }) : undefined;
    // A relative address starts from the app's folder, which is not the builder's.
    model.remark(name, /^(\/|\w+:)/.test(`${url}`) ? { fault: problem } : { doubt: problem });
    form.draw();
  }

  const checkPictures = (): Promise<unknown> => Promise.all(THUMBNAILS.map(checkPicture));
  void checkPictures();
  return async () => {
    await Promise.race([checkPictures(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
    return model.isRefused() ? undefined : model.config;
  };
});
