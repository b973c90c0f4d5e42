// The lines that set symops up in a project's tools.
import { basename } from "node:path";
import { CONFIG_FILE, readText } from "../../../system";
import type { ChangeSet } from "../../setup/Project";

const CONFIG =
  /^(package|project|angular|nest-cli|settings|deno|[jt]sconfig(\..+)?)\.jsonc?$|\.(config|conf)(\..+)?\.\w+$|^\.\w+rc(\.\w+)?$|^bunfig\.toml$|\.ya?ml$|^(Dockerfile|Makefile)$/;
/** The entry points that compile or check. The runtime, the adapters and `symops/adapt` are not among them. */
const HOST = /\bsymops\/([\w./-]+)/g;
const COMMAND = /\bsymops (tsc|exec|doctor|lsp|show)\b|\b(tspc|ts-patch)\b/;
const BINDING = /\b(?:import|const|let|var)\s+(?:\*\s+as\s+)?([\w$]+|\{[^}]*\})\s*(?:from|=)/;

/** Each as `file:line: text`. `isRuntime` tells the entry points that ejected code may still import. */
export function configLines(
  changeSet: ChangeSet,
  files: readonly string[],
  isRuntime: (entry: string) => boolean,
): string[] {
  const namesHost = (line: string): boolean =>
    [...line.matchAll(HOST)].some(([entry]) => !isRuntime(entry) && !entry.endsWith("schema.json"));
  return files.flatMap((file) => {
    const name = basename(file);
    if (name === CONFIG_FILE) return `${changeSet.nameOf(file)}: the whole file`;
    const isBuildScript = /(^|\/)(scripts\/[^/]+|(es)?build|bundle|gulpfile|main)\.[cm]?[jt]s$/.test(file);
    if ((!CONFIG.test(name) && !isBuildScript) || /lock/.test(name)) return [];
    const lines = readText(file).split(/\r\n?|\n/);
    // import operators from "symops/vite"  →  the lines that use `operators`
    const names = lines
      .filter(namesHost)
      .flatMap((line) => BINDING.exec(line)?.[1].match(/[\w$]+(?=\s*[,}]|$)/g) ?? []);
    const isOurs = (line: string): boolean =>
      namesHost(line) ||
      COMMAND.test(line) ||
      /"symops"\s*:\s*\{|"transformProgram"/.test(line) ||
      withoutStrings(line)
        .split(/[^\w$]+/)
        .some((word) => names.includes(word));
    return lines.flatMap((line, index) =>
      isOurs(line) ? `${changeSet.nameOf(file)}:${index + 1}: ${line.trim()}` : [],
    );
  });
}

function withoutStrings(line: string): string {
  return line.replace(/"[^"]*"|'[^']*'|\/\/.*/g, "");
}
