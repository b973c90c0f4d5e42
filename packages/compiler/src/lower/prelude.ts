import type { FileFacts } from "../analyse/bind";
import type { Builder, StatementBuilder, Variable } from "../host/builder";
import { RUNTIME } from "../operators";

/** A top-level function declaration that returns `body`. */
export interface Dispatcher<E> {
  readonly name: string;
  readonly parameters: string[];
  readonly body: E;
}

/** What a lowered file needs beside its own code. */
export interface Prelude<E> {
  /** From an export of the runtime to its name in this file. */
  readonly imports: ReadonlyMap<string, string>;
  /** A name for the runtime as a whole. */
  readonly runtime: string;
  readonly variables: string[];
  /** What must run before the file's own code. */
  readonly checks: E[];
  readonly dispatchers: readonly Dispatcher<E>[];
}

/** How a file loads the runtime. `"module.require"` is for a file that declares a `require` of its own. */
export type Loading = "import" | "namespace" | "require" | "module.require";

export interface PreludeStatements<S> {
  /** These go right after the file's directives, so that the runtime is ready in an import cycle. */
  readonly head: S[];
  /** These are hoisted, so they may go anywhere at the top level. */
  readonly functions: S[];
}

export function writePrelude<N, E, S>(
  build: Builder<N, E> & StatementBuilder<E, S>,
  prelude: Prelude<E>,
  loading: Loading,
): PreludeStatements<S> {
  const head = [...loadRuntime(build, prelude, loading), ...prelude.checks.map(build.expression)];
  if (prelude.variables.length) head.push(build.variables(prelude.variables.map((name) => [name])));
  const functions = prelude.dispatchers.map(({ name, parameters, body }) =>
    build.function(name, parameters, body),
  );
  return { head, functions };
}

function loadRuntime<N, E, S>(
  build: Builder<N, E> & StatementBuilder<E, S>,
  { imports, runtime }: Prelude<E>,
  loading: Loading,
): S[] {
  const aliases = [...imports].map(([name, local]): Variable<E> => [
    local,
    build.member(build.name(runtime), name),
  ]);

  // import { add as _$add } from "symops"
  if (loading === "import") return [build.importNames(imports, RUNTIME)];
  // import * as _$symops from "symops"; var _$add = _$symops.add
  if (loading === "namespace") return [build.importNamespace(runtime, RUNTIME), build.variables(aliases)];
  // var _$symops = require("symops"), _$add = _$symops.add
  const callee =
    loading === "require" ? build.name("require") : build.member(build.name("module"), "require");
  const load = build.call(callee, [build.literal(RUNTIME)]);
  return [build.variables([[runtime, load], ...aliases])];
}

/** The way to `require` in a file. */
export function requireIn({ shadowsRequire, system }: FileFacts): Loading {
  return shadowsRequire && system !== "module" ? "module.require" : "require";
}
