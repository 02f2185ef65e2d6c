import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";
import imports from "./build/lint/imports.mjs";

const NO_ESRI_IMPORT = {
  selector: "ImportDeclaration[source.value=/^esri\\x2f/]",
  message: "Load Esri's modules when they are first needed.",
};
const NO_ESRI_NAME = {
  selector: ":matches(Literal[value=/^esri\\x2f/], TemplateElement[value.raw=/^esri\\x2f/])",
  message: "Only map/ and files whose names end in 3 or 4 name an Esri module.",
};
const NO_DOJO = { patterns: [{ regex: "^(dojo|dijit|dojox)/", message: "This folder runs without Dojo." }] };

export default ts.config(
  { ignores: ["dist/", "release/", ".build/", "**/node_modules/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.browser } },
  { files: ["**/*.{mjs,cjs}"], languageOptions: { globals: globals.node } },
  { files: ["**/nls/**", "demo/**/*.js", "bench/**", "dojoConfig.js"], languageOptions: { globals: globals.amd } },
  {
    files: ["tests/**", "bench/**", "docs/**"],
    languageOptions: {
      globals: { ...globals.amd, intern: false, load: false, host: false, drive: false, reportResult: false },
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    extends: [ts.configs.recommended],
    plugins: { imports },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // Dojo's this.inherited(arguments) needs the real arguments object.
      "prefer-rest-params": "off",
      "no-restricted-syntax": ["error", NO_ESRI_NAME],
    },
  },
  { files: ["custom/**"], rules: { "imports/direction": "error", "imports/no-circle": "error" } },
  { files: ["custom/map/**", "custom/**/*[34].ts"], rules: { "no-restricted-syntax": ["error", NO_ESRI_IMPORT] } },
  {
    files: ["custom/{element,clock,follow,map,earth,time,base}/**"],
    rules: { "no-restricted-imports": ["error", NO_DOJO] },
  },
  {
    files: ["custom/{earth,time}/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "navigator"] },
  },
);
