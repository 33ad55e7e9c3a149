import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: "error" },
    // Tests hand functions to the browser, and so use its names too.
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: ["error", "always", { null: "ignore" }], "no-var": "error", "prefer-const": "error", "no-eval": "error" },
  },
  { ignores: ["**/src/main/**"], languageOptions: { globals: globals.node } },
];
