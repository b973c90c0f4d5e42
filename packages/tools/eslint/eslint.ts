// `symops/eslint`: overloaded types for typescript-eslint's rules, and rules of our own.
import type { ESLint, Linter } from "eslint";
import { VERSION } from "../../system";
import { parser } from "./parser";
import { processor } from "./processor";
import { checkOperand } from "./rules/check-operand";
import { directive } from "./rules/directive";
import { noFloatOperand } from "./rules/no-float-operand";
import { noStrictEquals } from "./rules/no-strict-equals";
import { preferOperators } from "./rules/prefer-operators/rule";
import { suggestOverloads } from "./rules/suggest-overloads/rule";

const recommended = {
  "check-operand": checkOperand,
  "no-float-operand": noFloatOperand,
  "no-strict-equals": noStrictEquals,
  directive,
};
const rules = { ...recommended, "prefer-operators": preferOperators, "suggest-overloads": suggestOverloads };

/** The ESLint plugin. */
const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config } } = {
  meta: { name: "symops", version: VERSION },
  rules: rules as unknown as ESLint.Plugin["rules"],
  configs: { recommended: {} },
};

plugin.configs.recommended = {
  name: "symops/recommended",
  files: ["**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"],
  plugins: { symops: plugin },
  languageOptions: { parser: parser as Linter.Parser },
  processor,
  rules: Object.fromEntries(Object.keys(recommended).map((name) => [`symops/${name}`, "error"])),
};

export = plugin;
