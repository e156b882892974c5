import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: { curly: "error", eqeqeq: "error", "no-var": "error", "prefer-const": "error", "no-shadow": "error" },
  },
  // The reports join these into one plain script, after D3.
  { files: ["**/report/*.js"], languageOptions: { sourceType: "script", globals: { d3: "readonly" } } },
];
