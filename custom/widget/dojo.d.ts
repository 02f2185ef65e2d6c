// What @types/dojo, which describes Dojo 1.9, does not declare.
declare module "dojo/i18n!*" {
  const strings: Record<string, string>;
  export default strings;
}

declare module "dijit/focus" {
  const focus: { registerWin(view: Window): { remove(): void } };
  export default focus;
}

declare module "require" {
  const amdRequire: {
    (ids: string[], callback: (...modules: unknown[]) => void): void;
    /** Throws unless the module has been run. */
    (id: string): unknown;
    /** The settings as the app has given them. */
    rawConfig?: { locale?: string | null };
    toUrl(path: string): string;
    /** Only some builds of the loader have this. */
    undef?(id: string): void;
    on?(type: "error", listener: (error: Error & { info?: unknown }) => void): { remove(): void };
  };
  export default amdRequire;
}
/** The exports of the AMD module that the code ends up in. */
declare module "exports" {
  const own: unknown;
  export default own;
}
