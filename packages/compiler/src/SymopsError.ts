/** A mistake of the user's, or something that symops cannot do. Hosts tell it from a fault, and print it without a stack. */
export class SymopsError extends Error {
  constructor(
    readonly reason: string,
    options?: ErrorOptions,
  ) {
    super(`symops: ${reason}`, options);
  }
}
