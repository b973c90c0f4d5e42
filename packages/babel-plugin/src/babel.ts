import type { Options } from "../../compiler/src";
import { plugin } from "./plugin";

/** The Babel plugin. Its types name nothing of Babel's, which differ between versions 7 and 8. */
const symops = plugin as (api: never, options: Options) => { name?: string; visitor: object };

export = symops;
