import { binaryOperators, compoundOperators, type Operator, unaryOperators } from "./operators";
import { isEnabled, type ResolvedOptions } from "./options";
import type { OperandType } from "./prove";
import { type Binding, type Guess, type Knowledge, Scope } from "./scope";
import type { Reader, Shape } from "./syntax";

/** Where temporary variables are declared. */
export interface Frame<N> {
  /** The program, function or `with` that declares them. A parameter or a field has none. */
  readonly owner: Item<N> | undefined;
  readonly variables: Set<string>;
}

/** A function's body or a loop, without those inside it: the unit whose share of operators is measured. */
export interface Stretch {
  readonly kind: "once" | "function" | "loop";
  nodes: number;
  sites: number;
}

/** What the nodes of one place in a file have in common. */
export interface Place<N> {
  readonly scope: Scope<N>;
  readonly frame: Frame<N>;
  readonly stretch: Stretch;
  /** Whether operators are rewritten here. */
  readonly enabled: boolean;
  readonly insideWith: boolean;
  /** Whether this is inside a function that declares its return type. */
  readonly sealed: boolean;
}

/** A host's node, with what the analysis found out about it. */
export class Item<N> {
  parts: Item<N>[] = [];
  /** For an operator that can be overloaded, in code that is rewritten. */
  operator: Operator | undefined;
  /** For a name that certainly means this binding. */
  binding: Binding<N> | undefined;
  /** For a name: whether its variable has certainly been initialised, by the function that reads it. */
  isLocal = false;
  /** Whether it assigns a variable, or holds code that does. */
  assignsVariable = false;
  /** For an operand: what a type checker says of it. */
  type: OperandType | undefined;
  /** The binding that is given this node's value. */
  stores: Binding<N> | undefined;
  /** For a program, function or `with`: the variables that it declares. */
  frame: Frame<N> | undefined;
  known: Knowledge | undefined;
  guess: Guess | undefined;
  /** For an operator: whether a method may be called, so that it has to be rewritten. */
  isSite = false;
  /** How many sites deep the code inside this node goes, itself included. */
  height = 0;
  /** The same, without the sites that are the direct operand of another: those come out flat. */
  nesting = 0;

  constructor(
    readonly node: N,
    readonly shape: Shape<N>,
    readonly parent: Item<N> | undefined,
    readonly place: Place<N>,
  ) {}

  /** This node without the parentheses and casts around it. */
  get bare(): Item<N> {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the walk starts here
    let item: Item<N> = this;
    while (item.shape.is === "wrapper") item = item.parts[0];
    return item;
  }

  /** The nearest ancestor that is not parentheses or a cast. */
  get user(): Item<N> | undefined {
    let item = this.parent;
    while (item?.shape.is === "wrapper") item = item.parent;
    return item;
  }

  get token(): string | undefined {
    return this.shape.is === "binary" || this.shape.is === "unary" ? this.shape.token : undefined;
  }

  get name(): string | undefined {
    return this.shape.is === "name" ? this.shape.name : undefined;
  }

  /** Whether reading this gives the same value, with no effect, before and after any method runs. */
  get isSteady(): boolean {
    const { shape, isLocal, binding } = this.bare;
    return shape.is === "literal" || (isLocal && !binding!.isShared);
  }

  /** Whether this is a compound assignment, `++` or `--` that can be overloaded. */
  get isUpdate(): boolean {
    return !!this.operator && (this.operator.group === "update" || this.token !== this.operator.token);
  }
}

/** Reads a file. Children come before their parents. Nothing recurses, so no expression is too long. */
export function readTree<N>(root: N, reader: Reader<N>, options: Pick<ResolvedOptions, "scope">): Item<N>[] {
  const outermost: Place<N> = {
    scope: new Scope(undefined, "block"),
    frame: { owner: undefined, variables: new Set() },
    stretch: { kind: "once", nodes: 0, sites: 0 },
    enabled: options.scope === "all",
    insideWith: false,
    sealed: false,
  };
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
      const part = new Item(
        node,
        reader.read(node),
        item,
        index < outside ? place : index < bodyStart ? inner : body,
      );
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
  const scope = (kind: Scope<N>["kind"], dynamic = false): Scope<N> =>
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
