import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(
  { ignores: ["**/dist/", "test/output/*/{babel,typed,spliced,view}.*"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.{ts,tsx,mts,cts}"], extends: [tseslint.configs.recommended] },
  {
    files: ["packages/**/*.{ts,mts}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["test/**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.jest } },
  { files: ["examples/orbits/**"], languageOptions: { globals: globals.browser } },
  {
    // Fixtures spell out the odd corners of the language on purpose.
    files: ["test/fixtures/**", "test/output/*/input.*"],
    rules: Object.fromEntries(
      [
        "no-const-assign",
        "no-constant-binary-expression",
        "no-shadow-restricted-names",
        "no-unused-vars",
        "no-useless-assignment",
        "no-unassigned-vars",
        "no-with",
        "no-redeclare",
        "no-global-assign",
        "prefer-const",
        "no-var",
        ...[
          "no-explicit-any",
          "no-unused-expressions",
          "no-unused-vars",
          "no-namespace",
          "ban-ts-comment",
          "prefer-literal-enum-member",
        ].map((rule) => `@typescript-eslint/${rule}`),
      ].map((rule) => [rule, "off"]),
    ),
  },
);
