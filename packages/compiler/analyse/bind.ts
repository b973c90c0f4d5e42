import { keyNames } from "../operators";
import type { Item } from "./Item";
import { ASSIGNMENTS, keyOf, memberOn } from "./members";
import type { Binding, Scope } from "./Scope";

/** What a host needs to know of a file to load the runtime into it. */
export interface FileFacts {
  /** Every identifier in the file. */
  readonly names: ReadonlySet<string>;
  /** Whether it mentions `Symbol.add` or another key. */
  readonly namesKey: boolean;
  /** The module system that its own code needs, if any. */
  readonly system: "module" | "commonjs" | undefined;
  /** Whether it declares a `require` of its own at the top. */
  readonly shadowsRequire: boolean;
}

const COMMONJS_NAMES = new Set(["require", "module", "exports", "__dirname", "__filename"]);
const SPECIAL_NAMES = new Set(["eval", "arguments", "Symbol", "globalThis", ...COMMONJS_NAMES]);

interface Bound<N> {
  readonly facts: FileFacts;
  /** The names that the file does not declare, and each `import.meta`. */
  readonly free: readonly Item<N>[];
  /** The nodes that declare names. */
  readonly declarations: readonly Item<N>[];
}

/** Links each name to its binding, and each binding to what is assigned to it. */
export function bind<N>(items: readonly Item<N>[]): Bound<N> {
  const names = new Set<string>();
  const top = items.at(-1)!.parts[0]?.place.scope;
  let [isModule, isCommonJS, namesKey] = [false, false, false];

  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const { kind, place, name } = item;
    if (name === undefined) {
      if (kind === "module" || (kind === "await" && place.scope.body === top)) isModule = true;
      continue;
    }
    names.add(name);
    if (!SPECIAL_NAMES.has(name)) continue;
    if (name === "eval" && item.consumer?.kind === "call") exposeToEval(place.scope);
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

  const { free, declarations } = linkAll(items);
  for (const { shape } of declarations) for (const { name } of shape.declares!) names.add(name);
  const system = isModule ? "module" : isCommonJS ? "commonjs" : undefined;
  const shadowsRequire = !!top?.bindings.has("require");
  return { facts: { names, namesKey, system, shadowsRequire }, free, declarations };
}

function linkAll<N>(items: readonly Item<N>[]): Omit<Bound<N>, "facts"> {
  const free: Item<N>[] = [];
  const declarations: Item<N>[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const { kind, name, parent } = item;
    if (name !== undefined) {
      if (!linkName(item, name)) free.push(item);
    } else if (kind !== "member" && kind !== "call" && kind !== "literal" && kind !== "statement") {
      linkAssignments(item);
      if (item.shape.declares) declarations.push(item);
      else if (kind === "module" && memberOn(item)) free.push(item);
    }
    if (item.assignsVariable && parent) parent.assignsVariable = true;
  }
  return { free, declarations };
}

/** False if the file does not declare the name. */
function linkName<N>(item: Item<N>, name: string): boolean {
  const from = item.place.scope;
  const { binding, scope, certain } = from.resolve(name);
  if (!binding) return false;
  if (scope!.exposed || !certain) binding.isExposed = true;
  const isOutOfSight = scope!.exposed || scope!.hoisted?.has(name);
  if (isOutOfSight && !binding.declaration.constant) forget(binding);
  if (certain) {
    const isParameter = scope!.kind === "parameters" && from.kind !== "parameters";
    item.isLocal = scope!.activation === from.activation && (isParameter || binding.isDeclared);
    item.binding = binding;
    binding.uses.push(item);
  }
  return true;
}

function linkAssignments<N>(item: Item<N>): void {
  const { assigns, declares } = item.shape;
  const { scope } = item.place;
  if (assigns) for (const name of assigns) assign(scope, name, undefined);
  if (declares) {
    for (const { name, value, constant } of declares) {
      // A `case` can jump over a declaration.
      if (constant !== undefined && scope.kind !== "switch") scope.resolve(name).binding!.isDeclared = true;
      if (value === "lastPart") assign(scope, name, item);
    }
  }
  const target = item.token && ASSIGNMENTS.has(item.token) ? item.parts[0].bare.name : undefined;
  if (target !== undefined) assign(scope, target, item);
  if (target !== undefined || assigns) item.assignsVariable = true;
}

/** Records that a name is given the value of `source`, or else a value that cannot be followed. */
function assign<N>(from: Scope<Item<N>>, name: string, source: Item<N> | undefined): void {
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
