import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error" } },
  // Tests and benchmarks hold functions that run in the page.
  {
    files: ["scripts/**/*.js", "e2e/*.js", "bench/*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  { files: ["static/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
];
