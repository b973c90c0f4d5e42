import { dirname, isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { configuredOptions, systemOfPackage } from "../../environment/src";
import { compile, isUserFile, languageOf } from "../../transform/src";

/**
 * The code that Node should run for a file, with its source map. Returns nothing if that is the file's own.
 * `format` is Node's name for the file's kind, if it has decided.
 */
export function rewrite(code: string, file: string, format: string | null | undefined): string | undefined {
  if (!isAbsolute(file) || !isUserFile(file)) return undefined;
  const source = {
    file,
    language: languageOf(file) ?? "js",
    system: "commonjs",
    isModule: format ? format.startsWith("module") : systemOfPackage(file) === "module",
    url: pathToFileURL(file).href,
  } as const;
  const compiled = compile(code, source, configuredOptions(dirname(file)));
  if (!compiled) return undefined;
  const map = Buffer.from(JSON.stringify(compiled.map)).toString("base64");
  // The comment is in two pieces so that no tool takes it for this file's own.
  return `${compiled.code}\n//# source` + `MappingURL=data:application/json;base64,${map}\n`;
}
