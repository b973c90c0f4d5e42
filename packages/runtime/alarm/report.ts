// Tells the user of a conversion that no compiled code meant.
import { overloads } from "../dispatch";
import { OperatorError, typeName } from "../OperatorError";
import { isUsersScript, keepsNative, program } from "./files";
import { framesBelow, mappedFramesBelow, type StackFrame } from "./stack";

/** The places that have had their warning. */
const warned = /* @__PURE__ */ new Set<string>();

/** Whether the stack can tell the user's own code from a package's. */
export function canReport(): boolean {
  const { mode, isBundled } = program();
  return !!mode && !isBundled;
}

/** A native operator is converting `value`, and has called `entry` for that. Throws or warns if it is the user's. */
export function report(value: object, entry: object): void {
  const [caller] = framesBelow(entry, 1);
  if (!isUsersScript(caller?.file) || keepsNative(caller.file) || !overloads(value)) return;
  const line = `${caller.file}:${caller.line}`;
  if (warned.has(line)) return;

  const [mapped] = mappedFramesBelow(entry, 1);
  const place = placeOf(mapped?.file ? mapped : caller);
  const message = `${typeName(value)} has operators, but this code was not compiled by symops, or has the value annotated as a primitive, so JavaScript's own operator has converted it. Run "npx symops doctor" to find the tool that misses the file, or correct the annotation. If a conversion is meant, write \`\${value}\` or Number(value).`;
  if (program().mode === "throw") throw new OperatorError(`${place}: ${message}`);
  warned.add(line);
  console.warn(`symops: ${place}: warning: ${message}`);
}

function placeOf({ file, line, column }: StackFrame): string {
  const url = /^file:\/\/(?:\/(?=\w:))?(.*)/.exec(file!);
  return `${url ? url[1].replace(/(%[\da-f]{2})+/gi, decodeURIComponent) : file}:${line}:${column}`;
}
