import { writeSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type ResolvedOptions, SymopsError } from "../../compiler";
import { compile, isInside, isUserFile, type Source, withInlineMap } from "../../syntax";
import { foldersUpFrom, LOADER_ROOT, optionsFor, statsOf } from "../../system";

/** What was last handed on for each file. Several of our hooks may see the same code on its way to Node. */
const handedOn = new Map<string, string>();

const warned = new Set<string>();

/** Node reads a file twice if it has to look inside to learn that it is CommonJS. */
function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(message);
  warned.add(message);
}

/** Under `symops exec` the command may be a package manager, which keeps its own code outside node_modules. */
function isInReach(file: string): boolean {
  const root = process.env[LOADER_ROOT];
  if (!root) return true;
  const canImport = (): boolean =>
    foldersUpFrom(dirname(file)).some((folder) => statsOf(join(folder, "node_modules/symops")));
  return !/[\\/]\.(yarn[\\/]|pnp\.)/.test(file) && (isInside(root, file) || canImport());
}

/** A bad config ends the program with its message. Thrown, it would be printed with a stack through our own code. */
function optionsOrExit(file: string): ResolvedOptions {
  try {
    return optionsFor(file);
  } catch (error) {
    if (!(error instanceof SymopsError)) throw error;
    // In the thread of the hooks, `console` would write too late.
    writeSync(2, `${error.message}\n`);
    process.exit(1);
  }
}

/** The code that Node should run for a file, with its source map. Returns nothing if that is `code` itself. */
export function rewrite(
  code: string,
  file: string,
  kind: Pick<Source, "language" | "isModule">,
): string | undefined {
  if (!isAbsolute(file) || !isUserFile(file) || !isInReach(file) || handedOn.get(file) === code)
    return undefined;
  const source: Source = {
    ...kind,
    // Another loader may have made CommonJS of a file whose extension says otherwise.
    file: !kind.isModule && /\.m[jt]s$/.test(file) ? `${file}.js` : file,
    system: "commonjs",
    url: pathToFileURL(file).href,
  };
  const compiled = compile(
    code,
    source,
    {
      ...optionsOrExit(file),
      hasOtherTransformer: true,
      mayMeasureCoverage: !!process.env.NODE_V8_COVERAGE,
    },
    warnOnce,
  );
  const rewritten = compiled && withInlineMap(compiled);
  handedOn.set(file, rewritten ?? code);
  return rewritten;
}
