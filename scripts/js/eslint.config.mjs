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
    files: ["host/study/pages/trace.js"],
    languageOptions: { sourceType: "script", globals: globals.browser },
  },
];
