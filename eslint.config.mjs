import { readdirSync } from "node:fs";
import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** The folders of packages/. Each may import only from those before it, and only by their index. */
const LAYERS = [
  "operators",
  "runtime",
  "adapters",
  "compiler",
  "type-view",
  "environment",
  "estree",
  "babel-plugin",
  "typescript-syntax",
  "transform",
  "checker",
  "project",
  "typescript-5",
  "typescript-7",
  "tsc",
  "bundlers",
  "node",
  "exec",
  "editor",
  "eslint",
  "setup",
  "eject",
  "cli",
];
/** These run in browsers too, or are kept free to. */
const WITHOUT_NODE = LAYERS.slice(0, LAYERS.indexOf("environment"));

const unlisted = readdirSync(new URL("packages", import.meta.url)).filter((name) => !LAYERS.includes(name));
if (unlisted.length) throw new Error(`Add to LAYERS in eslint.config.mjs: ${unlisted.join(", ")}`);

function layerRules(layer, index) {
  const patterns = [
    {
      regex: `^(\\.\\./)+(${LAYERS.slice(index).join("|")})/src\\b`,
      message: `${layer} may import only the layers before it.`,
    },
    {
      regex: `^(\\.\\./)+[\\w-]+/src/(?!(index|basics)$)`,
      message: "Import a layer by its index, or the compiler by its basics.",
    },
  ];
  const rules = { "no-restricted-imports": ["error", { patterns }] };
  if (WITHOUT_NODE.includes(layer)) {
    patterns.push({
      regex: `^(node:|(${builtinModules.join("|")})$)`,
      message: `${layer} uses no Node API.`,
    });
    rules["no-restricted-globals"] = ["error", "process", "Buffer", "require", "__dirname", "__filename"];
  }
  return { files: [`packages/${layer}/**`], rules };
}

export default defineConfig(
  {
    ignores: [
      "**/dist/",
      "site/{public,.vitepress/cache,.vitepress/.temp}",
      "test/unit/compiler/output/*/{babel,typed,spliced,view}.*",
    ],
  },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.{ts,tsx,mts,cts}"], extends: [tseslint.configs.recommended] },
  {
    files: ["packages/**/*.{ts,mts}", "site/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  LAYERS.map(layerRules),
  { files: ["test/**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.jest } },
  // Each function here takes the place of its namesake in a kernel, and uses that kernel's classes.
  { files: ["bench/kernels/scalar/**"], rules: { "no-undef": "off" } },
  // It uses `+=` on a constant. symops/eslint would allow that, but the lint runs before the build.
  {
    files: ["examples/{orbits,shader}/**"],
    languageOptions: { globals: globals.browser },
    rules: { "no-const-assign": "off" },
  },
  {
    // Fixtures spell out the odd corners of the language on purpose.
    files: ["test/fixtures/**", "test/unit/compiler/output/*/input.*"],
    rules: Object.fromEntries(
      [
        "no-const-assign",
        "no-import-assign",
        "no-constant-binary-expression",
        "no-shadow-restricted-names",
        "no-unused-vars",
        "no-useless-assignment",
        "no-unassigned-vars",
        "no-with",
        "no-undef",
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
