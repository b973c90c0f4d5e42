import { existsSync } from "node:fs";
import { SymopsError } from "../../compiler";
import { parseCommand } from "../../system";
import { tsconfigOf } from "../../types";
import { checkPath } from "./files";

const USAGE = "Usage: symops eject [paths] [--yes] [--all] [--thorough] [-p tsconfig]";

export interface Arguments {
  /** Absolute paths of files and folders. With none, the whole project is meant. */
  readonly paths: readonly string[];
  readonly tsconfig: string | undefined;
  readonly isAgreed: boolean;
  readonly showsAll: boolean;
  readonly isThorough: boolean;
}

export function readArguments(args: string[]): Arguments {
  const options = {
    yes: { type: "boolean", short: "y" },
    all: { type: "boolean" },
    thorough: { type: "boolean" },
    project: { type: "string", short: "p" },
  } as const;
  const parsed = parseCommand(args, options, USAGE);
  const { yes = false, all = false, thorough = false, project } = parsed.values;
  const tsconfig = project === undefined ? undefined : tsconfigOf(project);
  if (tsconfig && !existsSync(tsconfig)) throw new SymopsError(`cannot find ${tsconfig}.`);
  return {
    paths: parsed.positionals.map(checkPath),
    tsconfig,
    isAgreed: yes,
    showsAll: all,
    isThorough: thorough,
  };
}
