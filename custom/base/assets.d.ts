// The build inlines templates and stylesheets as text.
declare module "*.html" {
  const markup: string;
  export default markup;
}
declare module "*.css" {
  const rules: string;
  export default rules;
}
/** What tells this build's files from those of any other. */
declare module "build:id" {
  const id: string;
  export default id;
}
