// What the hooked compiler calls in place of its `createProgram`.
import type TS from "typescript";
import { during } from "../../../system";
import {
  extendProgram,
  innermostEmit,
  optionsInTsconfig,
  refuseUncompiled,
  replaceEmit,
  UNDEFINED_PAIRING,
} from "../../../types";

type Given = [TS.CreateProgramOptions] | [readonly string[], TS.CompilerOptions, TS.CompilerHost?];

/** Each compiler, without what the hook, and Volar around it, have made of its `createProgram`. The views need that. */
const stockCompilers = new WeakMap<typeof TS, typeof TS>();

type Listener = (rootNames: readonly string[], options: TS.CompilerOptions) => void;
let listener: Listener | undefined;

export function beforeEachProgram(given: Listener): void {
  listener = given;
}

export function createProgram(ts: typeof TS, stock: typeof TS.createProgram, given: Given): TS.Program {
  if (!stockCompilers.has(ts))
    stockCompilers.set(ts, Object.create(ts, { createProgram: { value: stock } }) as typeof TS);
  const { rootNames, options, host } =
    "rootNames" in given[0] ? given[0] : { rootNames: given[0], options: given[1]!, host: given[2] };
  listener?.(rootNames, options);
  refuseUncompiled(options);
  const program = during("reading the project", () => stock(...(given as [TS.CreateProgramOptions])));
  extendProgram(stockCompilers.get(ts)!, program, host, optionsInTsconfig(options));
  refuseUndefinedPairings(program);
  return program;
}

/** A bundler of declarations may check no types. It would publish an undefined pairing's result as `any`. */
function refuseUndefinedPairings(program: TS.Program): void {
  const emit = innermostEmit(program);
  replaceEmit(program, (file, write, cancellation, only, ...rest) => {
    const errors = file && only === true ? program.getSemanticDiagnostics(file, cancellation) : [];
    const diagnostics = errors.filter(({ code }) => code === UNDEFINED_PAIRING);
    return diagnostics.length
      ? { emitSkipped: true, diagnostics }
      : emit(file, write, cancellation, only, ...rest);
  });
}
