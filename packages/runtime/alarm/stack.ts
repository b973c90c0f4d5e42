// Reads the call stack. Its text differs between engines, and an engine that is not understood gives no frames.

export interface StackFrame {
  /** The frame as the engine prints it. */
  readonly text: string;
  /** A path or a URL. A function of the engine's own, such as `Number`, has none. */
  readonly file?: string;
  readonly line?: string;
  readonly column?: string;
}

interface Tracing {
  captureStackTrace?(holder: object, entry: object): void;
}

/** `at name (file:1:2)` and `at file:1:2`. Firefox and Safari print others, and leave out `Number` and its kin. */
const PLACED = [/^\s*at .*? \((.+):(\d+):(\d+)\)$/, /^\s*at (.+):(\d+):(\d+)$/];

/** Passes over the source maps of Node and of test runners, which are slow, and have nothing for injected code. */
function printAsRun(_error: unknown, frames: unknown[]): string {
  return frames.map((frame) => `at ${frame}`).join("\n");
}

/** The first frames below the call of `entry`, at their places in the code that runs. */
export function framesBelow(entry: object, count: number): StackFrame[] {
  return withSetting("prepareStackTrace", printAsRun, () => mappedFramesBelow(entry, count));
}

/** The same, at their places in the source if something here reads source maps. */
export function mappedFramesBelow(entry: object, count: number): StackFrame[] {
  const holder: { stack?: unknown } = {};
  const stack = withSetting("stackTraceLimit", count, () => {
    (Error as Tracing).captureStackTrace?.(holder, entry);
    return holder.stack;
  });
  const lines = typeof stack === "string" ? stack.split("\n") : [];
  return lines.filter((line) => /^\s*at /.test(line)).map(readFrame);
}

function readFrame(text: string): StackFrame {
  for (const pattern of PLACED) {
    const match = pattern.exec(text);
    if (match) return { text, file: match[1], line: match[2], column: match[3] };
  }
  return { text };
}

/** Where `Error` is frozen, the setting stays as it is. */
function withSetting<R>(name: string, value: unknown, action: () => R): R {
  const [wasSet, before] = [name in Error, Reflect.get(Error, name)];
  Reflect.set(Error, name, value);
  try {
    return action();
  } finally {
    if (wasSet) Reflect.set(Error, name, before);
    else Reflect.deleteProperty(Error, name);
  }
}
