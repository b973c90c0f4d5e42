import type * as Babel from "@babel/core";
import { checkOptions, type Options } from "../../compiler/basics";
import { hasPeer, requirePeer } from "../../system";

/** Babel 8 has only the synchronous name, which the types of 7 lack. */
type Loader = { loadPartialConfigSync: typeof Babel.loadPartialConfig };

/** Our options for a file, if the user's Babel configuration lists the plugin. */
export function optionsInBabelConfig(filename: string): Options | undefined {
  if (!hasPeer("@babel/core")) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it loads the analysis, which the index must not
  const { isOurPlugin } = require("../babel-plugin") as typeof import("../babel-plugin");
  const config = requirePeer<Loader>("@babel/core", "symops").loadPartialConfigSync({ filename });
  const ours = ((config?.options.plugins ?? []) as Babel.ConfigItem[]).find(({ value }) =>
    isOurPlugin(value),
  );
  return ours && checkOptions(ours.options || undefined, ["types"]);
}
