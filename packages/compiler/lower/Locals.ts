import type { Repeatable } from "./Emitter";

/** The parameters and variables of a generated function: a, b, … z, a26, a27 … */
export class Locals<E> {
  readonly declared = { parameters: [] as string[], variables: [] as string[] };
  private count = 0;

  constructor(private readonly use: (name: string) => E) {}

  parameter(): Repeatable<E> {
    return this.add(this.declared.parameters);
  }

  variable(): Repeatable<E> {
    return this.add(this.declared.variables);
  }

  private add(list: string[]): Repeatable<E> {
    const index = this.count++;
    const name = index < 26 ? String.fromCharCode(97 + index) : `a${index}`;
    list.push(name);
    return () => this.use(name);
  }
}
