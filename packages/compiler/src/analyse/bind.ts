import { keyNames } from "../operators";
import type { Item } from "./Item";
import { ASSIGNMENTS, keyOf } from "./members";
import type { Binding, Scope } from "./Scope";

/** What a host needs to know of a file to load the runtime into it. */
export interface FileFacts {
  /** Every identifier in the file. */
  readonly names: ReadonlySet<string>;
  /** Whether it mentions `Symbol.add` or another key. */
  readonly namesKey: boolean;
  /** Whether it has a name of its own called `jest`. */
  readonly shadowsJest: boolean;
  /** Whether it may call `jest.mock`. */
  readonly callsMock: boolean;
  /** The module system that its own code needs, if any. */
  readonly system: "module" | "commonjs" | undefined;
  /** Whether it declares a `require` of its own at the top. */
  readonly shadowsRequire: boolean;
}

const COMMONJS_NAMES = new Set(["require", "module", "exports", "__dirname", "__filename"]);

/** Links each name to its binding, and each binding to what is assigned to it. */
export function bind<N>(items: readonly Item<N>[]): FileFacts {
  const names = new Set<string>();
  const top = items.at(-1)!.parts[0]?.place.scope;
  let [isModule, isCommonJS, namesKey, callsMock] = [false, false, false, false];

  for (const item of items) {
    const { shape, place, name } = item;
    for (const declaration of shape.declares ?? []) names.add(declaration.name);
    if (shape.is === "module" || (shape.is === "await" && place.scope.body === top)) isModule = true;
    if (shape.is === "member" && shape.name === "mock") callsMock = true;
    if (name === undefined) continue;
    names.add(name);
    if (name === "eval" && item.consumer?.shape.is === "call") exposeToEval(place.scope);
    else if (name === "arguments") exposeParameters(place.scope);
    else if (name === "Symbol") namesKey ||= isFree(item) && readsKey(item);
    else if (COMMONJS_NAMES.has(name)) isCommonJS ||= isFree(item) && isUsedAsValue(item);
    else if (name === "globalThis") {
      const member = item.consumer!;
      namesKey ||= member.shape.is === "member" && member.shape.name === "Symbol" && readsKey(member);
    }
  }
  // The variables at the top of a plain script are global.
  if (top && !isModule && !isCommonJS) top.exposed = true;

  for (const item of items) link(item);
  const system = isModule ? "module" : isCommonJS ? "commonjs" : undefined;
  const jest = top?.bindings.get("jest")?.declaration;
  const shadowsJest = !!jest && jest.imported?.source !== "@jest/globals";
  return { names, namesKey, callsMock, system, shadowsJest, shadowsRequire: !!top?.bindings.has("require") };
}

function link<N>(item: Item<N>): void {
  const { shape, place } = item;
  if (shape.is === "name") {
    const { binding, scope, certain } = place.scope.resolve(shape.name);
    if (!binding) return;
    if (scope!.exposed || !certain) binding.isExposed = true;
    const isOutOfSight = scope!.exposed || scope!.hoisted.has(shape.name);
    if (isOutOfSight && !binding.declaration.constant) forget(binding);
    if (certain) {
      const isParameter = scope!.kind === "parameters" && place.scope.kind !== "parameters";
      item.isLocal = scope!.activation === place.scope.activation && (isParameter || !!binding.isDeclared);
      item.binding = binding;
    }
    return;
  }
  for (const name of shape.assigns ?? []) assign(place.scope, name, undefined);
  for (const { name, value, constant } of shape.declares ?? []) {
    // A `case` can jump over a declaration.
    if (constant !== undefined && place.scope.kind !== "switch")
      place.scope.resolve(name).binding!.isDeclared = true;
    if (value === "lastPart") assign(place.scope, name, item);
  }
  const target = ASSIGNMENTS.has(item.token!) ? item.parts[0].bare.name : undefined;
  if (target !== undefined) assign(place.scope, target, item);
  item.assignsVariable =
    target !== undefined || !!shape.assigns || item.parts.some((part) => part.assignsVariable);
}

/** Records that a name is given the value of `source`, or else a value that cannot be followed. */
function assign<N>(from: Scope, name: string, source: Item<N> | undefined): void {
  const { binding, scope, certain } = from.resolve(name);
  if (!binding) return;
  if (scope!.activation !== from.activation) binding.isShared = true;
  if (source && certain) source.stores = binding;
  else binding.known = "unknown";
}

function forget(binding: Binding): void {
  binding.known = "unknown";
  binding.isShared = true;
}

/** In sloppy code, `arguments[0] = 1` assigns a parameter. An arrow function has the `arguments` around it. */
function exposeParameters(from: Scope): void {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (scope.kind === "parameters") scope.exposed = true;
  }
}

/** A direct `eval` can assign every variable that it sees, and declare more beside itself. */
function exposeToEval(from: Scope): void {
  from.body.open = true;
  if (from.kind === "parameters") from.open = true;
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) scope.exposed = true;
}

function isFree<N>(item: Item<N>): boolean {
  return !item.place.scope.resolve(item.name!).binding;
}

/** Hosts also report property names and labels as names. Those are never an operand, a callee or an object. */
function isUsedAsValue<N>(item: Item<N>): boolean {
  const { is } = item.consumer!.shape;
  return is === "member" || is === "call" || is === "binary" || is === "template";
}

/** Whether `Symbol` is the object in `Symbol.add`, `Symbol["add"]` or `const { add } = Symbol`. */
function readsKey<N>(symbol: Item<N>): boolean {
  const { shape, parts } = symbol.consumer!;
  if (shape.is === "member") return keyNames.has(keyOf(symbol.consumer!) ?? "");
  const isDestructured = (shape.declares || shape.assigns) && parts.length === 2 && parts[1].bare === symbol;
  const mentionsKey = (item: Item<N>): boolean =>
    keyNames.has(item.name ?? "") || item.parts.some(mentionsKey);
  return !!isDestructured && parts[0].name === undefined && mentionsKey(parts[0]);
}
