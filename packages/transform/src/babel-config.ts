import type * as Babel from "@babel/core";
import { plugin } from "../../babel-plugin/src";
import { type ResolvedOptions, resolveOptions } from "../../compiler/src";
import { loadBabel } from "./compile";

/** Babel 8 has only the synchronous name, which the types of 7 lack. */
type Loader = { loadPartialConfigSync: typeof Babel.loadPartialConfig };

/** Our options for a file, if the user's Babel configuration lists the plugin. */
export function optionsInBabelConfig(filename: string): ResolvedOptions | undefined {
  const config = (loadBabel() as unknown as Loader).loadPartialConfigSync({ filename });
  const ours = ((config?.options.plugins ?? []) as Babel.ConfigItem[]).find(({ value }) => value === plugin);
  return ours && resolveOptions(ours.options || undefined);
}
