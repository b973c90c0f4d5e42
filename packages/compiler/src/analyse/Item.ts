import type { Operator } from "../../../operators/src";
import type { Shape } from "../host/reader";
import type { Guess, Knowledge, OperandType } from "./knowledge";
import type { Binding, Scope } from "./Scope";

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
  readonly scope: Scope;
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
  binding: Binding | undefined;
  /** For a name: whether its variable has certainly been initialised, by the function that reads it. */
  isLocal = false;
  /** Whether it assigns a variable, or holds code that does. */
  assignsVariable = false;
  /** For an operand: what a type checker says of it. */
  type: OperandType | undefined;
  /** The binding that is given this node's value. */
  stores: Binding | undefined;
  /** For a program, function or `with`: the variables that it declares. */
  frame: Frame<N> | undefined;
  /** What is certain of its value before anything is proved: see `platform.ts` and `records.ts`. */
  fixed: Knowledge | undefined;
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

  /** The node that takes this one's value: the nearest ancestor that is not parentheses or a cast. */
  get consumer(): Item<N> | undefined {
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

  /** Whether it is a name that the file does not declare, and that nothing can declare at run time. */
  get isGlobal(): boolean {
    if (this.shape.is !== "name") return false;
    const { binding, certain } = this.place.scope.resolve(this.shape.name);
    return certain && !binding;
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
