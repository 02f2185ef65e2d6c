// What the widgets use of Experience Builder's modules. All of it is in every version from 1.10, unless it is optional.
declare module "jimu-core" {
  import * as React from "react";
  export { React };

  /** The app's language, and the messages of the app and of the widget in it. */
  export interface IntlShape {
    locale: string;
    messages: Record<string, unknown>;
  }

  export interface AllWidgetProps {
    id: string;
    config?: object | null;
    useMapWidgetIds?: readonly string[] | null;
    intl: IntlShape;
    theme: import("./parts/theme").Theme;
    portalUrl: string;
    /** Changes when the user signs in or out. */
    token?: string;
  }

  interface State {
    appContext?: { isInBuilder?: boolean };
    appConfig?: { attributes?: { timezone?: import("./clock/properties").AppZone } };
  }

  export function Immutable<Value>(value: Value): Value;
  export const ReactRedux: { useSelector<Value>(select: (state: State) => Value): Value };
  export const SessionManager: { getInstance(): { getMainSession(): object | null } };
  export const esri: {
    restPortal: {
      getItem(
        id: string,
        options: { portal: string; authentication?: object },
      ): Promise<import("./day-night/item").Item>;
    };
  };
}

declare module "jimu-for-builder" {
  export interface AllWidgetSettingProps extends Omit<import("jimu-core").AllWidgetProps, "theme"> {
    onSettingChange(changes: { id: string; config?: object; useMapWidgetIds?: string[] }): void;
  }
}

declare module "jimu-arcgis" {
  import type { ComponentType } from "react";

  export const JimuMapViewComponent: ComponentType<{
    useMapWidgetId: string;
    onActiveViewChange(active?: { view?: object | null } | null): void;
  }>;
}

declare module "jimu-ui" {
  import type { AriaAttributes, ComponentType, CSSProperties, InputHTMLAttributes, ReactNode, Ref } from "react";

  type Part<Props> = ComponentType<
    Props & AriaAttributes & { className?: string; style?: CSSProperties; children?: ReactNode }
  >;

  export const Alert: Part<{ type: "warning" | "error"; text: string; open: boolean }>;
  export const Button: Part<{ type: "primary"; ref: Ref<HTMLButtonElement>; onClick(): void }>;
  export const Loading: Part<{ type: string }>;
  export const LoadingType: { Donut: string };
  export const Select: Part<{ size: "sm"; value: string; onChange(event: { target: { value: string } }): void }>;
  export const Slider: Part<{
    min: number;
    max: number;
    step: number;
    value: number;
    onChange(event: { target: { value: string } }): void;
  }>;
  export const Switch: Part<{ checked: boolean; onChange(event: { target: { checked: boolean } }): void }>;
  export const TextInput: Part<Omit<InputHTMLAttributes<HTMLInputElement>, "size"> & { size: "sm" }>;
}

declare module "jimu-ui/advanced/setting-components" {
  import type { ComponentType, ReactNode } from "react";

  export const MapWidgetSelector: ComponentType<{
    useMapWidgetIds?: readonly string[] | null;
    onSelect(ids: string[]): void;
  }>;
  export const SettingCollapse: ComponentType<{
    label: string;
    isOpen: boolean;
    onRequestOpen(): void;
    onRequestClose(): void;
    children: ReactNode;
  }>;
  export const SettingRow: ComponentType<{ label?: ReactNode; flow?: "wrap" | "no-wrap"; children: ReactNode }>;
  export const SettingSection: ComponentType<{ title?: string; children: ReactNode }>;
  export const SidePopper: ComponentType<{
    position: "right";
    title: string;
    "aria-label": string;
    isOpen: boolean;
    toggle(): void;
    trigger: HTMLElement | null;
    children: ReactNode;
  }>;
}

declare module "jimu-ui/basic/item-selector" {
  import type { ComponentType } from "react";

  export const ItemSelectorMode: { Simple: string };
  export const ItemSelector: ComponentType<{
    mode: string;
    portalUrl: string;
    itemType: string;
    selectedItems: string[];
    onSelect(all: unknown, latest: { id: string }): void;
    onRemove(): void;
  }>;
}

// The build makes this from the bundles: the English of what it writes to the `translations` folder beside the importer.
declare module "exb-english:*" {
  const english: Record<string, string>;
  export default english;
}
