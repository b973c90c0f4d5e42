#!/usr/bin/env node
import { SymopsError } from "../../compiler";
import { exec, runLanguageServer, runTsc } from "../../hosts";
import { VERSION } from "../../system";

/** Each loads its code only when it is run. */
const COMMANDS: Record<string, (args: string[]) => unknown> = {
  init: async (args) => (await import("../setup/init.js")).init(args),
  doctor: async (args) => (await import("../setup/doctor.js")).doctor(args),
  eject: async (args) => (await import("../eject/eject.js")).eject(args),
  tsc: (args) => runTsc(args),
  exec: (args) => exec(args),
  show: async (args) => (await import("./show.js")).show(args),
  lsp: (args) => runLanguageServer(args),
};

const HELP = `symops ${VERSION}: operator overloading for JavaScript and TypeScript

Usage:
  symops init            set symops up in this project's tools, after showing the changes
    --yes                  do not ask
    --no-install           do not run the package manager, if a dependency changes
    --no-check             do not run the doctor afterwards
  symops doctor          say which scripts have symops, and whether the tools have the same options
  symops eject [paths]   rewrite overloaded operators as calls that need no plugin, after showing the changes
    --yes                  do not ask
    --all                  list every place that it cannot decide
    --thorough             rewrite those places too, as calls of the runtime
    -p <tsconfig>          the project, if it is not the nearest one
  symops tsc [options]   check and compile as tsc does, with overloaded operators
  symops exec <command>  run any command with the Node loader, and with overloaded types in its TypeScript
  symops show <file>     print what a file compiles to
    --view                 print what the type checker is shown
    --untyped              compile without types, though a tsconfig covers the file
    -p <tsconfig>          the project, if it is not the nearest one
  symops lsp --stdio     the language server for TypeScript 7, which an editor starts
  symops --version
  symops --help

symops tsc uses the typescript package of your project (5.9, 6, or 7.1 and later) and takes tsc's
own options: -p, --noEmit, --pretty, --watch, --build and the rest. See them with: symops tsc --help
Options are read from the nearest symops.config.json.
`;

async function main([command, ...args]: string[]): Promise<void> {
  if (command === "--version" || command === "-v") return console.log(VERSION);
  if (command === undefined || command === "--help" || command === "-h")
    return void process.stdout.write(HELP);
  if (!Object.hasOwn(COMMANDS, command))
    throw new SymopsError(
      `unknown command "${command}". The commands are ${Object.keys(COMMANDS).join(", ")}; see symops --help.`,
    );
  await COMMANDS[command](args);
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error instanceof SymopsError ? error.message : error);
  process.exit(1);
});
