import { checkOptions, type Options } from "../../compiler";
import { definePlugin } from "../../syntax";
import { guessesFrom } from "./babel-types";
import { checkTypesOption } from "./options";

interface BabelOptions extends Options {
  /** Fuse with the types of the nearest tsconfig, or of the one at this path. */
  types?: boolean | string;
}

const plugin = definePlugin((given: BabelOptions) => {
  const options = checkOptions(given, ["types"]);
  const types = checkTypesOption(given.types);
  return [options, types ? guessesFrom(types === true ? undefined : types, options) : undefined];
});

// Its type names nothing of Babel's, whose types differ between versions 7 and 8.
/** The Babel plugin. */
const symops = plugin as (api: never, options: BabelOptions) => { name?: string; visitor: object };

export = symops;
