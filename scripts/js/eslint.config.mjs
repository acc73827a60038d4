// Paths are from the top of the repository, where scripts/lint-seeds.sh runs ESLint.
import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    files: ["forsp-src/0-seeds/minimal.js"],
    languageOptions: { sourceType: "script", globals: globals.node },
  },
  {
    files: ["host/study/pages/templates/trace.js"],
    languageOptions: { sourceType: "script", globals: globals.browser },
  },
  {
    // These are joined into one script, so the type checker is what finds a name that is undefined.
    files: ["host/study/book/scripts/*.js"],
    languageOptions: { sourceType: "script" },
    rules: { "no-undef": "off", "no-unused-vars": ["error", { vars: "local" }] },
  },
];
