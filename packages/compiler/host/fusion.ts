// All that the compiler knows of fusion. A host that passes none gets the same values from unfused code.
import type { Analysis } from "../analyse/analyse";
import type { Item } from "../analyse/Item";
import type { Emitter, Lowered } from "../lower/Emitter";
import type { Term } from "../lower/operation";
import type { Span } from "./layout";

/** Decides what is fused in a file that has been analysed. */
export type Fuser = <N>(analysis: Analysis<N>, spanOf: (node: N) => Span) => FileFusion<N>;

export interface FileFusion<N> {
  /** The nodes that fused code computes. The lowering leaves those alone. */
  readonly covered: ReadonlySet<Item<N>>;
  /** For each overloaded expression: that it is fused, or why not. */
  readonly notes: readonly { readonly item: Item<N>; readonly text: string }[];
  /** Whether a node is a whole fused expression. */
  isRoot(item: Item<N>): boolean;
  /** Whether `after` puts other code in the place of this name. */
  replaces(name: Item<N>): boolean;
  /** Writes such an expression. `termOf` gives what is lowered of an operand. */
  write<E>(emit: Emitter<N, E>, root: Item<N>, termOf: (item: Item<N>) => Term<N, E>): Lowered<E>;
  /** Called for each node before it is lowered. True if this has changed a child of the node. */
  before<E>(emit: Emitter<N, E>, item: Item<N>): boolean;
  /** Called for each node after it is lowered. True if this has changed the node. */
  after<E>(emit: Emitter<N, E>, item: Item<N>): boolean;
  /** Called once every node is lowered. */
  finish(): void;
}
