// The build makes these modules from the dojo/i18n bundles in nls/.
declare module "nls-root:*" {
  const english: Record<string, string>;
  export default english;
}
declare module "nls-locales:*" {
  const loaders: Record<string, () => Promise<{ default: Record<string, string> }>>;
  export default loaders;
}
