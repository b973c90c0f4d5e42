import type { Operator } from "../../runtime";
import { isEnabled, nativeStarts } from "../directives";
import type { Span } from "../host/layout";
import type { Reader } from "../host/reader";
import { binaryOperators, compoundOperators, unaryOperators } from "../operators";
import type { ResolvedOptions } from "../options";
import { type Frame, Item, type Place, type Stretch } from "./Item";
import { Scope } from "./Scope";

export interface SourceTree<N> {
  readonly root: N;
  readonly text: string;
}

export interface Tree<N> {
  /** Every node that runs, children before their parents. */
  readonly items: readonly Item<N>[];
  /** No node has more ancestors than this. */
  readonly depth: number;
}

export function spansIn<N>({ root }: SourceTree<N>, reader: Reader<N>): (node: N) => Span {
  return (node) => ({ start: reader.start(node, root), end: reader.end(node) });
}

/** Reads a file. Nothing recurses, so no expression is too long. */
export function readTree<N>(
  { root, text }: SourceTree<N>,
  reader: Reader<N>,
  options: Pick<ResolvedOptions, "scope">,
): Tree<N> {
  const outermost: Place<N> = {
    scope: new Scope(undefined, "block"),
    frame: { owner: undefined, variables: new Set() },
    stretch: { kind: "once", nodes: 0, sites: 0 },
    enabled: options.scope === "all",
    insideWith: false,
    sealed: false,
  };
  const marked = nativeStarts(text, () => reader.comments(root));
  const items: Item<N>[] = [];
  const pending = [new Item(root, reader.read(root), undefined, outermost)];
  const depths = [0];
  let deepest = 0;
  for (let item = pending.pop(); item; item = pending.pop()) {
    items.push(item);
    const depth = depths.pop()! + 1;
    const { shape, place, kind, token } = item;
    const nodes = shape.parts;
    if (kind === "name" && !nodes.length) continue;
    place.stretch.nodes += weightOf(item, nodes.length);
    if (token !== undefined && place.enabled) item.operator = operatorOf(kind, token);

    let inner = place;
    let body = place;
    let outside = 0;
    let bodyStart = 0;
    if (!isPlainExpression(item)) {
      body = inner = enter(item);
      if (shape.declares) declare(item, inner);
      outside = shape.outside ?? 0;
      if (shape.is === "function") {
        bodyStart = outside + shape.parameters;
        body = enterBody(item, inner);
      }
    }
    if (!nodes.length) continue;
    if (depth > deepest) deepest = depth;
    const parts = (item.parts = new Array<Item<N>>(nodes.length));
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      let where = index < outside ? place : index < bodyStart ? inner : body;
      // The outermost node that starts after the comment is met first.
      if (marked.size && marked.delete(reader.start(node, root)))
        where = placeIn(where, where.scope, where.frame, where.stretch, false);
      pending.push((parts[index] = new Item(node, reader.read(node), item, where)));
      depths.push(depth);
    }
  }
  return { items: items.reverse(), depth: deepest };
}

/** Whether a node is of a frequent kind that opens no scope and declares nothing. */
function isPlainExpression<N>({ kind, token }: Item<N>): boolean {
  return (
    token !== undefined || kind === "member" || kind === "call" || kind === "statement" || kind === "literal"
  );
}

/**
 * About how many nodes an item and its leaves stand for. Trees differ in their nodes for names, modifiers and
 * lists, so only what all hosts read alike is counted, and they all choose the same forms.
 */
function weightOf<N>({ kind, token, shape }: Item<N>, parts: number): number {
  switch (kind) {
    case "member":
    case "unary":
    case "call":
      return parts;
    case "binary":
      return token === "," ? 0 : 2;
    case "statement":
    case "loop":
    case "object":
    case "function":
      return 2;
    case "conditional":
    case "block":
      return 3;
    case "objectLiteral":
      return 3 * parts;
    case "other":
      return shape.declares?.[0]?.constant === undefined ? 0 : 4;
    default:
      return 0;
  }
}

function operatorOf(kind: string, token: string): Operator | undefined {
  return kind === "unary"
    ? unaryOperators.get(token)
    : (binaryOperators.get(token) ?? compoundOperators.get(token));
}

function ownFrame<N>(owner: Item<N>): Frame<N> {
  return (owner.frame = { owner, variables: new Set() });
}

function noFrame<N>(): Frame<N> {
  return { owner: undefined, variables: new Set() };
}

function newStretch(kind: Stretch["kind"]): Stretch {
  return { kind, nodes: 0, sites: 0 };
}

/** A scope in which any name may be declared or assigned at run time. */
function dynamicScope<Use>(parent: Scope<Use>, kind: Scope["kind"]): Scope<Use> {
  return Object.assign(new Scope(parent, kind), { open: true, exposed: true });
}

/** A place that is like `around` in all that is not given. */
function placeIn<N>(
  around: Place<N>,
  scope: Place<N>["scope"],
  frame = around.frame,
  stretch = around.stretch,
  enabled = around.enabled,
): Place<N> {
  return { scope, frame, stretch, enabled, insideWith: around.insideWith, sealed: around.sealed };
}

/** The place inside a node. For a function, that of its parameters. */
function enter<N>(item: Item<N>): Place<N> {
  const { shape, place } = item;
  const { scope, frame, stretch, enabled } = place;
  switch (shape.is) {
    case "program":
      return placeIn(
        place,
        new Scope(scope, "body"),
        ownFrame(item),
        stretch,
        isEnabled(shape.directives, enabled),
      );
    case "function":
    case "field": {
      const isOn = shape.is === "field" ? enabled : isEnabled(shape.directives, enabled);
      return placeIn(place, new Scope(scope, "parameters"), noFrame(), newStretch("function"), isOn);
    }
    case "loop":
      return placeIn(place, new Scope(scope, "block"), frame, newStretch("loop"));
    case "block":
    case "class":
      return placeIn(place, new Scope(scope, "block"));
    case "switch":
      return placeIn(place, new Scope(scope, "switch"));
    case "with":
      return { ...placeIn(place, dynamicScope(scope, "block"), ownFrame(item)), insideWith: true };
    case "namespace":
      return placeIn(place, dynamicScope(scope, "body"));
    case "enum":
      return placeIn(place, dynamicScope(scope, "enum"));
    default:
      return place;
  }
}

function enterBody<N>(item: Item<N>, parameters: Place<N>): Place<N> {
  const body = placeIn(parameters, new Scope(parameters.scope, "body"), ownFrame(item));
  return item.shape.is === "function" && item.shape.sealed ? { ...body, sealed: true } : body;
}

function declare<N>(item: Item<N>, inner: Place<N>): void {
  const { shape, place } = item;
  for (const declaration of shape.declares!) {
    const { scope, name } = declaration;
    (scope === "inner" ? inner.scope : scope === "var" ? place.scope.body : place.scope).declare(
      declaration,
      item,
    );
    if (scope === "function" && place.scope.kind !== "body")
      (place.scope.body.hoisted ??= new Set()).add(name);
  }
}
