// oxc parses by recursion, on the stack of its caller, and kills the process if that runs out. So a text that may be
// deep is parsed in a thread with a stack to match.
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { ESTree } from "./nodes";

/** Any thread has room for this many levels. */
export const SHALLOW = 2_000;
export const DEEPEST = 100_000;
const STACK_MB = 1024;
const PATIENCE_MS = 120_000;

/** The pieces of a text that matter for its depth. Each kind is a group. */
const PIECE = new RegExp(
  [
    /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|`[^`\\$;,]*`/,
    // Opening and closing brackets
    /([([{])|([)\]}])/,
    // The end of a list's item or of a statement, which may have no semicolon
    /(,|(?:;|\n(?<=[\w$)\]}"'`]\r?\n)(?=\s*[\w$]))(?!\s*(?:else|in|instanceof|as)\b))/,
    // What else may add a level
    /([-+*/%&|^<>=!~?.]+|\b(?:else|new|typeof|void|await|yield|as|in|instanceof)\b)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** Where a text's tree may first be more than `limit` levels deep. The count is rough, and errs on the high side. */
export function placeDeeperThan(limit: number, code: string): number | undefined {
  /** The depth inside each open bracket. */
  const open: number[] = [];
  let depth = 0;
  for (const match of code.length > limit ? code.matchAll(PIECE) : []) {
    const [, opens, closes, ends, operators] = match;
    if (opens) open.push(++depth);
    else if (closes) depth = open.pop() ?? depth;
    else if (ends) depth = open.at(-1) ?? 0;
    else if (operators) depth += /^[!~]{2}/.test(operators) ? operators.length : 1;
    if (depth > limit) return match.index;
  }
  return undefined;
}

/** It sends the tree as a list, since copying one is recursive too. `[index]` stands for an object in the list. */
const THREAD = `
const { workerData: { parser, code, options, port, done } } = require("node:worker_threads");
try {
  const { program, errors, comments } = require(parser).parseSync("", code, options);
  const objects = [{ program, errors, comments }];
  const flat = (value) =>
    typeof value === "bigint" ? null : value && typeof value === "object" ? [objects.push(value) - 1] : value;
  for (const object of objects) for (const key in object) object[key] = flat(object[key]);
  port.postMessage({ json: JSON.stringify(objects) });
} catch (error) {
  port.postMessage({ failure: String(error) });
} finally {
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
}`;

export function parseInThread(code: string, options: ESTree.ParserOptions): ESTree.ParseResult {
  const { port1, port2: port } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  new Worker(THREAD, {
    eval: true,
    execArgv: [],
    env: {},
    workerData: { parser: require.resolve("oxc-parser"), code, options, port, done },
    transferList: [port],
    resourceLimits: { stackSizeMb: STACK_MB },
  }).unref();
  Atomics.wait(done, 0, 0, PATIENCE_MS);
  const answer = receiveMessageOnPort(port1)?.message as { json?: string; failure?: string } | undefined;
  port1.close();
  if (!answer?.json)
    throw new Error(`symops: the parser's thread failed: ${answer?.failure ?? "it gave no answer"}`);
  const objects = JSON.parse(answer.json) as Record<string, unknown>[];
  for (const object of objects)
    for (const [key, value] of Object.entries(object))
      if (Array.isArray(value)) object[key] = objects[value[0] as number];
  return objects[0] as unknown as ESTree.ParseResult;
}
