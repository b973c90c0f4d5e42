import { readText } from "../../../system";

/** The flags that only `--build` has, which the API does not parse. */
export interface BuildFlags {
  verbose?: boolean;
  force?: boolean;
  dry?: boolean;
  clean?: boolean;
  stopBuildOnErrors?: boolean;
}

const SWITCHES = new Map<string, keyof BuildFlags>([
  ["verbose", "verbose"],
  ["v", "verbose"],
  ["force", "force"],
  ["f", "force"],
  ["dry", "dry"],
  ["d", "dry"],
  ["clean", "clean"],
  ["stopbuildonerrors", "stopBuildOnErrors"],
]);

/** The arguments in a response file. As in tsc, white space parts them, and quotes count only around a whole one. */
function argumentsIn(file: string): string[] {
  return [...readText(file).matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
}

/** Takes them out of the arguments that follow `--build`, which tsc's own parser has accepted. */
export function splitBuildFlags(args: readonly string[]): { flags: BuildFlags; rest: string[] } {
  const flags: BuildFlags = {};
  const rest: string[] = [];
  const pending = [...args];
  for (let arg = pending.shift(); arg !== undefined; arg = pending.shift()) {
    const name = /^--?(\w+)$/.exec(arg)?.[1].toLowerCase() ?? "";
    const flag = SWITCHES.get(name);
    if (flag) flags[flag] = /^(true|false|null)$/.test(pending[0] ?? "") ? pending.shift() === "true" : true;
    // Projects are built one at a time, which is within any limit.
    else if (name === "builders") pending.shift();
    else if (arg.startsWith("@")) pending.unshift(...argumentsIn(arg.slice(1)));
    else rest.push(arg);
  }
  return { flags, rest };
}
