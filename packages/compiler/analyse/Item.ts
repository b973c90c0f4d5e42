import type { Operator } from "../../runtime";
import type { Shape } from "../host/reader";
import type { Guess, Knowledge, OperandType } from "./knowledge";
import type { Binding, Scope } from "./Scope";

/** Where temporary variables are declared. */
export interface Frame<N> {
  /** The program, function or `with` that declares them. A parameter or a field has none. */
  readonly owner: Item<N> | undefined;
  readonly variables: Set<string>;
}

/** A function's body or a loop, without those inside it. Where few of its nodes are sites, they get smaller code. */
export interface Stretch {
  readonly kind: "once" | "function" | "loop";
  nodes: number;
  sites: number;
}

/** What the nodes of one place in a file have in common. */
export interface Place<N> {
  readonly scope: Scope<Item<N>>;
  readonly frame: Frame<N>;
  readonly stretch: Stretch;
  /** Whether operators are rewritten here. */
  readonly enabled: boolean;
  readonly insideWith: boolean;
  /** Whether this is inside a function that declares its return type. */
  readonly sealed: boolean;
}

const NO_PARTS: never[] = [];

/**
 * A host's node, with what the analysis found out about it.
 * The fields are only declared, since the engine defines class fields much more slowly than it assigns them.
 */
export class Item<N> {
  declare readonly node: N;
  declare readonly shape: Shape<N>;
  declare readonly parent: Item<N> | undefined;
  declare readonly place: Place<N>;
  /** `shape.is`. Shapes come in many layouts, which makes their members slow to read. */
  declare readonly kind: Shape<N>["is"];
  /** For an operator of any kind. */
  declare readonly token: string | undefined;
  /** For a name. */
  declare readonly name: string | undefined;
  declare parts: readonly Item<N>[];
  /** For an operator that can be overloaded, in code that is rewritten. */
  declare operator: Operator | undefined;
  /** For a name that certainly means this binding. */
  declare binding: Binding<Item<N>> | undefined;
  /** For a name: whether its variable has certainly been initialised, by the function that reads it. */
  declare isLocal: boolean;
  /** Whether it assigns a variable, or holds code that does. */
  declare assignsVariable: boolean;
  /** For an operand: what a type checker says of it. */
  declare type: OperandType | undefined;
  /** The binding that is given this node's value. */
  declare stores: Binding<Item<N>> | undefined;
  /** For a program, function or `with`: the variables that it declares. */
  declare frame: Frame<N> | undefined;
  /** What is certain of its value before anything is proved: see `platform.ts` and `object-literals.ts`. */
  declare fixed: Knowledge | undefined;
  declare known: Knowledge | undefined;
  /** What an annotation in its file suggests. */
  declare hint: Guess | undefined;
  declare guess: Guess | undefined;
  /** For an operator: whether a method may be called, so that it has to be rewritten. */
  declare isSite: boolean;
  /** For a site: whether it is `"text" + value`, where the text cannot spell a number. It only ever joins. */
  declare isJoin: boolean;
  /** How many sites deep the code inside this node goes, itself included. */
  declare height: number;
  /** Like `height`, but a chain such as `a + b + c` counts as one, since its output is not nested. */
  declare nesting: number;

  constructor(node: N, shape: Shape<N>, parent: Item<N> | undefined, place: Place<N>) {
    const { is } = shape;
    this.node = node;
    this.shape = shape;
    this.parent = parent;
    this.place = place;
    this.kind = is;
    this.token = is === "binary" || is === "unary" ? shape.token : undefined;
    this.name = is === "name" ? shape.name : undefined;
    this.parts = NO_PARTS;
    this.operator = this.binding = this.type = this.stores = undefined;
    this.frame = this.fixed = this.known = this.hint = this.guess = undefined;
    this.isLocal = this.assignsVariable = this.isSite = this.isJoin = false;
    this.height = this.nesting = 0;
  }

  /** This node without the parentheses and casts around it. */
  get bare(): Item<N> {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the walk starts here
    let item: Item<N> = this;
    while (item.kind === "wrapper") item = item.parts[0];
    return item;
  }

  /** The node that takes this one's value: the nearest ancestor that is not parentheses or a cast. */
  get consumer(): Item<N> | undefined {
    let item = this.parent;
    while (item?.kind === "wrapper") item = item.parent;
    return item;
  }

  /** Whether it is a name that certainly means a global. */
  get isGlobal(): boolean {
    return this.name !== undefined && !this.binding && this.place.scope.isGlobal(this.name);
  }

  /** Whether reading this gives the same value, with no effect, before and after any method runs. */
  get isSteady(): boolean {
    const { kind, isLocal, binding } = this.bare;
    return kind === "literal" || (isLocal && !binding!.isShared);
  }

  /** Whether this is a compound assignment, `++` or `--` that can be overloaded. */
  get isUpdate(): boolean {
    return !!this.operator && (this.operator.group === "update" || this.token !== this.operator.token);
  }
}
