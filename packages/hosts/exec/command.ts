import { basename } from "node:path";
import { SymopsError } from "../../compiler";
import { PRELOADS } from "../../runtime";
import { checkVersion, installedVersion, LOADER_ROOT, withLocalCommands, workspaceOf } from "../../system";
import { withHook, withPreload } from "../tsc/exec/environment";
import { runInForeground } from "./foreground";

/** The commands that are run for their types, and so are wrong if they do not get ours. */
const NEEDS_TYPES =
  /^(?:npx )?((vue-)?tsc|svelte-check|tsdown|tsup|ng|nest|api-extractor|typedoc|astro check|nux[ti] typecheck)( |$)/;

/** `tsc` becomes `symops tsc`, and API Extractor brings a compiler of its own. */
const WORK_ON_7 = ["tsc", "api-extractor"];

export async function exec([command, ...args]: string[]): Promise<void> {
  if (!command || command.startsWith("-")) throw new SymopsError("Usage: symops exec <command> [arguments]");
  const typeTool = NEEDS_TYPES.exec([basename(command), ...args].join(" "))?.[1];
  if (typeTool) checkTypeScriptFor(typeTool);
  await runInForeground(command, args, {
    ...withLocalCommands(process.cwd()),
    NODE_OPTIONS: withPreload(withHook(process.env.NODE_OPTIONS), PRELOADS.loader),
    // What such a command runs, it has compiled itself, and the options of the sources would not apply there.
    [LOADER_ROOT]: typeTool ? undefined : workspaceOf(process.cwd()),
  });
}

function checkTypeScriptFor(tool: string): void {
  const version = installedVersion("typescript", process.cwd());
  if (!version) return;
  checkVersion("typescript", version);
  if (version.startsWith("7.") && !WORK_ON_7.includes(tool))
    throw new SymopsError(
      `${tool} cannot be shown overloaded types on TypeScript ${version}. Install typescript@6, and keep 7 as @typescript/native@npm:typescript@7.`,
    );
}
