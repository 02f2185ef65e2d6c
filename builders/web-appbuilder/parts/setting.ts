import BaseWidgetSetting from "jimu/BaseWidgetSetting";
import formRules from "../../../templates/ClockSettings.css";
import { addStyles } from "../../../custom/base/styles";
import { declareWidget } from "../../../custom/widget/declare";
import { type Config, readConfig } from "./config";
import type { WebMapHolder } from "./mapLayers";
import rules from "./setting.css";

/** What a page is built from. */
export interface Page {
  id: string;
  config: Config;
  /** The app's map, which lives in another window than the builder. */
  map?: WebMapHolder;
  formsNode: HTMLElement;
  previewNode: HTMLElement;
  own(...dijits: { destroy(): void }[]): unknown;
}

/** Gives the config, or undefined while a field has a mistake. */
export type Save = () => Config | undefined | Promise<Config | undefined>;

/** A setting page. `build` fills it. */
export function settingPage(build: (page: Page) => Save): unknown {
  return declareWidget<object, object, object, { _save?: Save }, Page>([BaseWidgetSetting], {
    baseClass: "clockSettingPage",
    templateString: `<div>
      <div class="clockSettingForms clockSettings" data-dojo-attach-point="formsNode"></div>
      <div class="clockSettingPreview" data-dojo-attach-point="previewNode"></div>
    </div>`,

    postCreate() {
      this.inherited(arguments);
      addStyles(this.ownerDocument, formRules + rules);
    },

    startup() {
      if (this._save) return;
      this.inherited(arguments);
      this.config = readConfig(this.config);
      this._save = build(this);
    },

    /** False keeps the builder's dialog open. */
    async getConfig(): Promise<Config | false> {
      const { domNode } = this;
      // Leaving a field confirms what was typed.
      domNode.querySelector<HTMLElement>(":focus")?.blur();
      const config = await this._save!();
      if (config) return config;
      const field = domNode.querySelector<HTMLElement>('[data-refused] [aria-invalid="true"]');
      field?.closest("details")?.setAttribute("open", "");
      field?.focus();
      return false;
    },
  });
}
