import { Emitter, Item, remember, type Repeatable } from "../../compiler";
import type { Total } from "../follow/follow";
import { memberOf } from "./GraphWriter";

/** The variables of one file's running totals, and the code that brings its instance up to date. */
export class TotalWriter<N, E> {
  private readonly variables = new Map<Total<N>, Repeatable<E>[]>();

  constructor(private readonly emit: Emitter<N, E>) {}

  /** Its unseen instance, and then its numbers. `use` is any node of its function. */
  variablesOf(total: Total<N>, use: Item<N>): Repeatable<E>[] {
    const { emit } = this;
    emit.variables = use.place.frame.variables;
    return remember(this.variables, total, () =>
      Array.from({ length: 1 + total.fields.length }, () => emit.numberVariable()),
    );
  }

  /** total  →  unseen && total === unseen ? (total.x = x, total.y = y, unseen = 0, total) : total */
  show(total: Total<N>, use: Item<N>): E {
    const { emit } = this;
    const { build } = emit;
    const [unseen, ...numbers] = this.variablesOf(total, use);
    const variable = (): E => build.copy(use.node);
    const stores = total.fields.map((name, index) =>
      build.binary("=", memberOf(build, variable(), name), numbers[index]()),
    );
    return build.conditional(
      emit.all([unseen(), build.binary("===", variable(), unseen())]),
      build.sequence([...stores, emit.save(unseen, build.literal(0)), variable()]),
      variable(),
    );
  }
}
