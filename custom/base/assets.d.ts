// The build inlines templates and stylesheets as text.
declare module "*.html" {
  const markup: string;
  export default markup;
}
declare module "*.css" {
  const rules: string;
  export default rules;
}
