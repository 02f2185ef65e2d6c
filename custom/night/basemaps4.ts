import { type Class, loadEsri } from "../map/esri";
import { type BasemapChoice, type Basemaps, visibilities } from "./Basemaps";
import type { Basemap4, Layer4, LayeredView4, Map4 } from "./layers4";
import { layerPicture, loadPicture } from "./thumbnail";

const isLayer = (choice: BasemapChoice): choice is Layer4 => !!choice && typeof choice === "object" && "listMode" in choice;

/** Resolves to a function that takes charge of the basemap of a ready 4.x view. */
export async function loadBasemaps4(view: LayeredView4): Promise<() => Basemaps> {
  const { map } = view;
  const [EsriMap, Basemap] = await loadEsri<[Class<Map4>, Class<Basemap4>]>("esri/Map", "esri/Basemap");
  return () => {
    const setVisible = visibilities<Layer4>((layer, visible) => (layer.visible = visible));
    const made = new Map<BasemapChoice, Basemap4 | null>();
    let own = map.basemap;
    let shown = own;

    function basemapOf(choice: BasemapChoice): Basemap4 | null {
      if (!choice) return own;
      if (choice instanceof Basemap) return choice;
      if (made.has(choice)) return made.get(choice)!;
      if (isLayer(choice) && (map.allLayers.includes(choice) || own?.baseLayers.includes(choice))) return own;
      // Only a map knows every kind of name. It answers null for one that it does not know.
      made.set(choice, isLayer(choice) ? new Basemap({ baseLayers: [choice] }) : new EsriMap({ basemap: choice }).basemap ?? null);
      return made.get(choice)!;
    }

    /** A basemap that the app has set since is the one to go back to. */
    function noticeApp(): void {
      if (map.basemap !== shown) own = map.basemap;
    }

    return {
      accepts: (choice) => (typeof choice === "string" ? !!basemapOf(choice) : isLayer(choice) || choice instanceof Basemap),
      show(choice, other) {
        noticeApp();
        const wanted = new Map<Layer4, boolean>();
        if (isLayer(other)) wanted.set(other, false);
        if (isLayer(choice)) wanted.set(choice, true);
        map.basemap = shown = basemapOf(choice);
        setVisible(wanted);
      },
      async picture(choice) {
        const basemap = isLayer(choice) ? null : basemapOf(choice);
        const thumbnail = await loadPicture(basemap?.thumbnailUrl);
        if (thumbnail) return thumbnail;
        await basemap?.load();
        const layer = isLayer(choice) ? choice : basemap?.baseLayers.toArray()[0];
        await layer?.load();
        return layerPicture(layer, view.center!);
      },
      remove() {
        if (map.destroyed) return;
        noticeApp();
        map.basemap = own;
        for (const [choice, basemap] of made) if (isLayer(choice)) basemap!.baseLayers.removeAll();
        setVisible(new Map());
      },
    };
  };
}
