import type { Operator } from "../../../operators/src";
import { isEnabled, nativeStarts } from "../directives";
import type { Reader, Shape } from "../host/reader";
import { binaryOperators, compoundOperators, unaryOperators } from "../operators";
import type { ResolvedOptions } from "../options";
import { type Frame, Item, type Place, type Stretch } from "./Item";
import { Scope } from "./Scope";

export interface SourceTree<N> {
  readonly root: N;
  readonly text: string;
}

/** Reads a file. Children come before their parents. Nothing recurses, so no expression is too long. */
export function readTree<N>(
  { root, text }: SourceTree<N>,
  reader: Reader<N>,
  options: Pick<ResolvedOptions, "scope">,
): Item<N>[] {
  const outermost: Place<N> = {
    scope: new Scope(undefined, "block"),
    frame: { owner: undefined, variables: new Set() },
    stretch: { kind: "once", nodes: 0, sites: 0 },
    enabled: options.scope === "all",
    insideWith: false,
    sealed: false,
  };
  const marked = nativeStarts(text);
  const items: Item<N>[] = [];
  const pending = [new Item(root, reader.read(root), undefined, outermost)];
  for (let item = pending.pop(); item; item = pending.pop()) {
    items.push(item);
    const { shape, place } = item;
    place.stretch.nodes++;
    if (place.enabled) item.operator = operatorOf(shape);
    const inner = enter(item);
    if (shape.declares) declare(item, inner);

    const outside = shape.outside ?? 0;
    const bodyStart = shape.is === "function" ? outside + shape.parameters : Infinity;
    const body = shape.is === "function" ? enterBody(item, inner) : inner;
    for (let index = 0; index < shape.parts.length; index++) {
      const node = shape.parts[index];
      let where = index < outside ? place : index < bodyStart ? inner : body;
      // The outermost node that starts after the comment is met first.
      if (marked.size && marked.delete(reader.start(node, root))) where = { ...where, enabled: false };
      const part = new Item(node, reader.read(node), item, where);
      item.parts.push(part);
      pending.push(part);
    }
  }
  return items.reverse();
}

function operatorOf<N>(shape: Shape<N>): Operator | undefined {
  if (shape.is === "binary") return binaryOperators.get(shape.token) ?? compoundOperators.get(shape.token);
  return shape.is === "unary" ? unaryOperators.get(shape.token) : undefined;
}

function ownFrame<N>(owner: Item<N>): Frame<N> {
  return (owner.frame = { owner, variables: new Set() });
}

/** The place inside a node. For a function, that of its parameters. */
function enter<N>(item: Item<N>): Place<N> {
  const { shape, place } = item;
  const scope = (kind: Scope["kind"], dynamic = false): Scope =>
    Object.assign(new Scope(place.scope, kind), { open: dynamic, exposed: dynamic });
  const stretch = (kind: Stretch["kind"]): Stretch => ({ kind, nodes: 0, sites: 0 });
  const noFrame = (): Frame<N> => ({ owner: undefined, variables: new Set() });
  switch (shape.is) {
    case "program":
      return {
        ...place,
        scope: scope("body"),
        frame: ownFrame(item),
        enabled: isEnabled(shape.directives, place.enabled),
      };
    case "function":
      return {
        ...place,
        scope: scope("parameters"),
        frame: noFrame(),
        stretch: stretch("function"),
        enabled: isEnabled(shape.directives, place.enabled),
      };
    case "field":
      return { ...place, scope: scope("parameters"), frame: noFrame(), stretch: stretch("function") };
    case "loop":
      return { ...place, scope: scope("block"), stretch: stretch("loop") };
    case "block":
    case "class":
      return { ...place, scope: scope("block") };
    case "switch":
      return { ...place, scope: scope("switch") };
    case "with":
      return { ...place, scope: scope("block", true), frame: ownFrame(item), insideWith: true };
    case "namespace":
      return { ...place, scope: scope("body", true) };
    case "enum":
      return { ...place, scope: scope("enum", true) };
    default:
      return place;
  }
}

function enterBody<N>(item: Item<N>, parameters: Place<N>): Place<N> {
  const sealed = parameters.sealed || (item.shape.is === "function" && item.shape.sealed);
  return { ...parameters, scope: new Scope(parameters.scope, "body"), frame: ownFrame(item), sealed };
}

function declare<N>({ shape, place }: Item<N>, inner: Place<N>): void {
  for (const declaration of shape.declares!) {
    const { scope, name } = declaration;
    (scope === "inner" ? inner.scope : scope === "var" ? place.scope.body : place.scope).declare(declaration);
    if (scope === "function" && place.scope.kind !== "body") place.scope.body.hoisted.add(name);
  }
}
