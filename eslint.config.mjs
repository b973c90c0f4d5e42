import { readdirSync } from "node:fs";
import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/**
 * The folders of packages/, and the subfolders that have an order. Each may import only from those before it:
 * from another folder by its index, and within a folder by file.
 */
const LAYERS = {
  runtime: [],
  adapters: [],
  compiler: [],
  system: [],
  fusion: ["follow", "formulas", "link", "write"],
  syntax: ["estree", "babel-plugin", "typescript", "transform"],
  types: ["view", "checker", "project", "typescript-5", "typescript-7"],
  hosts: ["tsc", "bundlers", "node", "exec", "editor"],
  tools: ["eslint", "setup", "eject", "cli"],
};
const FOLDERS = Object.keys(LAYERS);
/** These run in browsers too, or are kept free to. */
const WITHOUT_NODE = ["runtime", "adapters", "compiler", "fusion/follow", "fusion/write", "types/view"];

const foldersIn = (path) =>
  readdirSync(new URL(path, import.meta.url), { withFileTypes: true }).flatMap((each) =>
    each.isDirectory() ? each.name : [],
  );
const unlisted = foldersIn("packages").flatMap((folder) => {
  if (!LAYERS[folder]) return folder;
  return LAYERS[folder].length
    ? foldersIn(`packages/${folder}`).filter((name) => !LAYERS[folder].includes(name))
    : [];
});
if (unlisted.length) throw new Error(`Add to LAYERS in eslint.config.mjs: ${unlisted.join(", ")}`);

function layerRules(folder, subfolder) {
  const layer = subfolder ? `${folder}/${subfolder}` : folder;
  const later = [
    ...FOLDERS.slice(FOLDERS.indexOf(folder) + 1),
    ...(subfolder ? LAYERS[folder].slice(LAYERS[folder].indexOf(subfolder) + 1) : []),
  ];
  const patterns = [
    {
      regex: `^(\\.\\./)+(${later.join("|") || "$^"})(/|$)`,
      message: `${layer} may import only the layers before it.`,
    },
    // An adapter uses the runtime as its users do.
    {
      regex: `^(\\.\\./)+(${FOLDERS.join("|")})/(?!(main|internal|rule-types|operators/table)$)`,
      message: "Import a folder by its index.",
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
  FOLDERS.flatMap((folder) => [undefined, ...LAYERS[folder]].map((each) => layerRules(folder, each))),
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
        "@typescript-eslint/no-unsafe-declaration-merging",
        "@typescript-eslint/no-wrapper-object-types",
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
