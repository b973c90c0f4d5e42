/**
 * How a host writes code for the lowering. `N` is a node of the user's file, `E` an expression of the output.
 * Every `E` is used once. The host adds the parentheses that precedence needs.
 */
export interface Builder<N, E> {
  /** A node of the user's as it now is: what has replaced it, or itself with the replacements inside. */
  keep(node: N): E;
  /** A further use of a name, a literal, `this` or `super`. */
  copy(node: N): E;
  /** The user's member expression, on another object and, if it is computed, another key. */
  retarget(member: N, object: E, key?: E): E;

  name(name: string): E;
  /** A variable of the user's, as it is seen inside this node. */
  nameAt(name: string, place: N): E;
  thisValue(): E;
  superValue(): E;
  /** `(function () { return this; })()` */
  globalObject(): E;
  literal(value: string | number | null): E;
  /** The name may be a private one. */
  member(object: E, name: string): E;
  index(object: E, key: E): E;
  call(callee: E, operands: E[]): E;
  /** `new type(…operands)` */
  create(type: E, operands: E[]): E;
  unary(token: string, operand: E): E;
  /** Also `&&`, `||` and `=`. */
  binary(token: string, left: E, right: E): E;
  conditional(test: E, consequent: E, alternate: E): E;
  sequence(expressions: E[]): E;
  arrow(parameters: string[], body: E): E;
  /** Marks a call as one that a bundler may drop. */
  pure(call: E): E;
  /** Maps an expression to the operator of `site`, for source maps. */
  at(site: N, expression: E): E;

  // These change the file, and are called for children before their parents.

  /** A node may be replaced again. */
  replace(node: N, parent: N, expression: E): void;
  /** Something inside this node has changed. */
  refresh(node: N): void;
  /** Declares variables with `let` at the top of a function or a static block, and then `entry`, after `refresh`. */
  declare(owner: N, variables: readonly Variable<E>[], entry?: Entry<E>): void;
  /** Makes these the first members of a class, after `refresh`. */
  addAccessor(type: N, accessor: Accessor<E>): void;
  /** Gives a class `static name(parameter) { return body; }`, after `refresh`. */
  addStatic(type: N, name: string, parameter: string, body: E): void;
  /** Declares a variable with `var`, right after a top-level statement in which all is done. */
  declareAfter(statement: N, program: N, variable: Variable<E>): void;
  /** with (a) b  →  with (a) { let …variables; b }, after `refresh` */
  enterWith(statement: N, variables: readonly Variable<E>[]): void;
}

/** `if (refuses) return declined; var pattern = name;` */
export interface Entry<E> {
  readonly refuses: E;
  readonly declined: E;
  readonly unpacks?: readonly [pattern: E, name: string];
}

/** `get [key]() { return get; } set [key](parameter) { set; }` */
export interface Accessor<E> {
  key(): E;
  readonly get: E;
  readonly parameter: string;
  readonly set: E;
}

/** A variable to declare, with its first value if it has one. */
export type Variable<E> = readonly [name: string, value?: E];

/** How a host writes the statements that go around a file's own. `S` is a statement of the output. */
export interface StatementBuilder<E, S> {
  /** `import { name as local } from "source"`, or with no names `import "source"` */
  importNames(names: ReadonlyMap<string, string>, source: string): S;
  /** `import * as local from "source"` */
  importNamespace(local: string, source: string): S;
  /** `const { name: local } = await promise`. Only a host that sets `mayHoistCode` needs it. */
  awaitNames?(names: ReadonlyMap<string, string>, promise: E): S;
  /** `var a = 1, b` */
  variables(variables: readonly Variable<E>[]): S;
  expression(expression: E): S;
  function(declared: Dispatcher<E>): S;
}

/** `function name(parameters) { "use strict"; var variables; return body; }`, at the top level */
export interface Dispatcher<E> {
  readonly name: string;
  readonly parameters: string[];
  readonly variables?: readonly string[];
  readonly isStrict?: boolean;
  /** `for (first; test; step);`, before the body */
  readonly loop?: readonly [first: E, test: E, step: E];
  readonly body: E;
  /** `try { return body; } catch (name) { return result; }` */
  readonly onError?: readonly [name: string, result: E];
}
