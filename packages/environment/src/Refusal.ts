/** Something that the command cannot do. It is printed without a stack. */
export class Refusal extends Error {
  constructor(reason: string) {
    super(`symops: ${reason}`);
  }
}
