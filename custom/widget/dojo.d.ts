// What @types/dojo, which describes Dojo 1.9, does not declare.
declare module "dojo/i18n!*" {
  const strings: Record<string, string>;
  export default strings;
}

declare module "require" {
  const amdRequire: {
    (ids: string[], callback: (...modules: unknown[]) => void): void;
    /** The settings as the app has given them. */
    rawConfig?: { locale?: string | null };
    toUrl(path: string): string;
    on?(type: "error", listener: (error: Error & { info?: unknown }) => void): { remove(): void };
  };
  export default amdRequire;
}
