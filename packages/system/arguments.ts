import { parseArgs, type ParseArgsConfig } from "node:util";
import { SymopsError } from "../compiler";

type Flags = NonNullable<ParseArgsConfig["options"]>;

/** A command's flags and its other arguments. A flag that is unknown, or lacks its value, is refused with `usage`. */
export function parseCommand<Options extends Flags>(
  args: string[],
  options: Options,
  usage: string,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new SymopsError(`${(error as Error).message.split(". ")[0]}. ${usage}`);
  }
}
