import { findSourceMap, type SourceMapping } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";

/**
 * Makes stacks point at the user's source. Node's own way of doing that words each frame anew, often with a
 * wrong name, so here only the place in the engine's wording is changed.
 */
export function mapStacks(): void {
  process.setSourceMapsEnabled(true);
  const earlier = Error.prepareStackTrace as typeof Error.prepareStackTrace | undefined;
  const isNodes = !earlier || earlier.name === "ErrorPrepareStackTrace";
  if (!isNodes) return;
  // `Reflect.set` does nothing where the intrinsics are frozen.
  Reflect.set(Error, "prepareStackTrace", (error: Error, frames: NodeJS.CallSite[]) => {
    const heading: unknown = earlier ? earlier(error, []) : Error.prototype.toString.call(error);
    return [heading, ...frames.map(describe)].join("\n    at ");
  });
}

function describe(frame: NodeJS.CallSite): string {
  const [file, line, column] = [frame.getFileName(), frame.getLineNumber(), frame.getColumnNumber()];
  const entry = file && line && column ? findSourceMap(file)?.findEntry(line - 1, column - 1) : undefined;
  if (!(entry as Partial<SourceMapping> | undefined)?.originalSource) return String(frame);

  const { originalSource, originalLine, originalColumn } = entry as SourceMapping;
  const isSameFile = originalSource === file || originalSource === pathToFileURL(file!).href;
  const source = isSameFile
    ? file
    : originalSource.startsWith("file:")
      ? fileURLToPath(originalSource)
      : originalSource;
  return String(frame).replace(
    `${file}:${line}:${column}`,
    () => `${source}:${originalLine + 1}:${originalColumn + 1}`,
  );
}
