import type { FileFacts } from "../analyse/bind";
import type { Builder, Dispatcher, StatementBuilder, Variable } from "../host/builder";
import { INLINE_LOADER } from "../module-names";

/** A module that a lowered file loads. */
export interface Import {
  readonly source: string;
  /** From each export that is used to its name in this file. */
  readonly names: ReadonlyMap<string, string>;
  /** A name for the module as a whole. */
  readonly whole: string;
}

/** What a lowered file needs beside its own code. */
export interface Prelude<E> {
  readonly imports: readonly Import[];
  readonly variables: string[];
  /** The variable, and its value, by which the file makes itself known to the alarm. */
  readonly announcement?: [string, E];
  /** What must run before the file's own code. */
  readonly steps: E[];
  readonly dispatchers: readonly Dispatcher<E>[];
}

/** How a file loads the runtime. `"module.require"` is for a file that declares a `require` of its own, and `"inline"` for a plain script. */
export type Loading = "import" | "namespace" | "require" | "module.require" | "inline";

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
  const head = prelude.imports.flatMap((each) => load(build, each, loading));
  if (prelude.announcement) head.push(build.variables([prelude.announcement]));
  head.push(...prelude.steps.map(build.expression));
  if (prelude.variables.length) head.push(build.variables(prelude.variables.map((name) => [name])));
  return { head, functions: prelude.dispatchers.map(build.function) };
}

function load<N, E, S>(
  build: Builder<N, E> & StatementBuilder<E, S>,
  { source, names, whole }: Import,
  loading: Loading,
): S[] {
  const aliases = [...names].map(([name, local]): Variable<E> => [
    local,
    build.member(build.name(whole), name),
  ]);

  // import { add as _$add } from "symops/internal"
  if (loading === "import" || (loading === "namespace" && !names.size))
    return [build.importNames(names, source)];
  // import * as _$symops from "symops/internal"; var _$add = _$symops.add
  if (loading === "namespace") return [build.importNamespace(whole, source), build.variables(aliases)];
  // var _$symops = require("symops/internal"), _$add = _$symops.add
  const callee =
    loading === "require" ? build.name("require") : build.member(build.name("module"), "require");
  const call =
    loading === "inline"
      ? build.call(build.name(INLINE_LOADER), [])
      : build.call(callee, [build.literal(source)]);
  return [names.size ? build.variables([[whole, call], ...aliases]) : build.expression(call)];
}

/** The way to `require` in a file. */
export function requireIn({ shadowsRequire, system }: FileFacts): Loading {
  return shadowsRequire && system !== "module" ? "module.require" : "require";
}
