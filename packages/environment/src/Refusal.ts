/** Something that symops cannot do. The command prints it without a stack. */
export class Refusal extends Error {
  constructor(reason: string) {
    super(`symops: ${reason}`);
  }
}
