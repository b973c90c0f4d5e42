/**
 * A mistake of the user's, or something that symops cannot do. Hosts tell it from a fault, and print it without a stack.
 * It is a TypeError, which is what callers catch for a bad option.
 */
export class SymopsError extends TypeError {
  readonly reason: string;

  constructor(reason: string, { file, ...options }: ErrorOptions & { file?: string } = {}) {
    const place = file ? `${file}: ` : "";
    super(`${place}symops: ${reason}`, options);
    this.reason = place + reason;
  }
}
