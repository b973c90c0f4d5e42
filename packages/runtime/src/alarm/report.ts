// Decides whether a conversion is a mistake, and tells the user.
import { OperatorError } from "../index";
import { typeName } from "../OperatorError";
import { isExcused, meansNativeOperators, program } from "./callers";
import { type Frame, framesBelow, mappedFramesBelow } from "./stack";

/** The functions that the compiler has added to a file. */
const INJECTED = /^(\s*at )?(_|mock)\$+\w+/;
const ADAPTERS = new Map([
  ["Big", '"symops/big.js"'],
  ["BigNumber", '"symops/bignumber.js"'],
  ["Decimal", '"symops/decimal.js", or "symops/prisma" for that of Prisma'],
]);

/** An object with operators is being converted, in `entry`, by no operator of compiled code. */
export function reportConversion(value: object, entry: object): void {
  if (program.isBundled && program.warned.has(classOf(value))) return;
  const [caller] = framesBelow(entry, 1);
  if (caller && (isExcused(caller) || meansNativeOperators(caller))) return;
  report(value, caller, entry, 0, (name, isCertain) =>
    isCertain
      ? `${name} has operators, but this code was not compiled by symops, so JavaScript's own operator has converted it. Run "npx symops doctor" to find the tool that misses the file. If a conversion is meant, write String(value) or Number(value).`
      : `${name} has operators, but JavaScript's own operator has converted it, in a bundle that hides from which file. If that is "text" + value, write a template literal. Otherwise the file was not compiled by symops: run "npx symops doctor" to find the tool that misses it.`,
  );
}

/** Compiled code has called `entry`, which found no method, and is about to work on the text of `value`. */
export function reportText(value: object, token: string, entry: object): void {
  const frames = framesBelow(entry, 3);
  const depth = frames.findIndex(({ file, text }) => file !== undefined && !INJECTED.test(text));
  if (depth >= 0 && isExcused(frames[depth])) return;
  report(value, frames[depth], entry, depth, (name) => {
    const adapter = ADAPTERS.get(name) ?? "its adapter, if it has one";
    return `${name} has no method for ${token}, so it is ${token === "+" ? "joined" : "compared"} as text. Import ${adapter}. If text is meant, write String(value).`;
  });
}

function report(
  value: object,
  caller: Frame | undefined,
  entry: object,
  depth: number,
  describe: (name: string, isCertain: boolean) => string,
): void {
  const isCertain = !!caller && !program.isBundled;
  const subject = isCertain ? `${caller.file}:${caller.line}` : classOf(value);
  if (program.warned.has(subject)) return;
  const mapped = caller && mappedFramesBelow(entry, depth + 1)[depth];
  const place = placeOf(mapped?.file ? mapped : caller);
  const message = describe(typeName(value), isCertain);
  if (isCertain && program.mode === "throw") throw new OperatorError(place + message);
  program.warned.add(subject);
  console.warn(`symops: ${place}warning: ${message}`);
}

function classOf(value: object): unknown {
  return Object.getPrototypeOf(value);
}

function placeOf(frame: Frame | undefined): string {
  if (!frame?.file) return "";
  const url = /^file:\/\/(?:\/(?=\w:))?(.*)/.exec(frame.file);
  const file = url ? url[1].replace(/(%[\da-f]{2})+/gi, decodeURIComponent) : frame.file;
  return `${file}:${frame.line}:${frame.column}: `;
}
