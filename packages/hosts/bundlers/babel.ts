import { definePlugin } from "../../syntax/babel-plugin";
import { checkOptions, type Options } from "../../compiler";
import { checkTypesOption } from "./options";

interface BabelOptions extends Options {
  /** Fuse with the types of the nearest tsconfig, or of the one at this path. */
  types?: boolean | string;
}

const plugin = definePlugin((given: BabelOptions) => {
  const options = checkOptions(given, ["types"]);
  const types = checkTypesOption(given.types);
  if (!types) return [options, {}];
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it loads the code that drives TypeScript
  const { guessesFrom } = require("./babel-types") as typeof import("./babel-types");
  return [options, { guessesFor: guessesFrom(types === true ? undefined : types, options) }];
});

// Its type names nothing of Babel's, whose types differ between versions 7 and 8.
/** The Babel plugin. */
const symops = plugin as (api: never, options: BabelOptions) => { name?: string; visitor: object };

export = symops;
