/** A syntax error in the user's file. Bundlers read `loc`, whose column counts from 0. */
export class SourceError extends SyntaxError {
  readonly lineText: string;

  constructor(
    readonly reason: string,
    readonly loc: { file: string; line: number; column: number },
    code: string,
  ) {
    super(`${loc.file}:${loc.line}:${loc.column + 1}: ${reason}`);
    this.lineText = code.split(/\r\n?|[\n\u2028\u2029]/)[loc.line - 1];
  }
}
