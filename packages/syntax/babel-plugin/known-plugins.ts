// The Babel plugins that are known to leave a method computing what its source says. Beside any other, nothing is fused.

/** Those of Babel's own presets, without their `transform-`. Other people's plugins use that prefix too. */
const TRANSFORMS = new Set(
  `arrow-functions async-generator-functions async-to-generator block-scoped-functions block-scoping
  class-properties class-static-block classes computed-properties destructuring dotall-regex
  duplicate-keys duplicate-named-capturing-groups-regex dynamic-import explicit-resource-management
  exponentiation-operator export-namespace-from flow-strip-types for-of function-name json-strings
  literals logical-assignment-operators member-expression-literals modules-amd modules-commonjs
  modules-systemjs modules-umd named-capturing-groups-regex new-target nullish-coalescing-operator
  numeric-separator object-rest-spread object-super optional-catch-binding optional-chaining parameters
  private-methods private-property-in-object property-literals regenerator regexp-modifiers reserved-words
  runtime shorthand-properties spread sticky-regex template-literals typeof-symbol typescript
  unicode-escapes unicode-property-regex unicode-regex unicode-sets-regex`.split(/\s+/),
);

/** A plugin with no name has its path for one. */
const OTHERS = /^(symops$|syntax-|(plugin-)?bugfix-|transform-react-|inject-polyfills$)|[\\/]@babel[\\/]/;

export function keepsMeaning(name: string): boolean {
  return OTHERS.test(name) || TRANSFORMS.has(name.replace(/^transform-/, ""));
}
