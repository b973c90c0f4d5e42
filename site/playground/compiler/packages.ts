// The packages on the disk: symops, and each library from the moment that a program names it.
import type { PluginItem } from "@babel/core";
import type ts from "typescript";
import type { Modules, Pack } from "../messages";
import { Loader } from "../modules";
import { addFiles } from "./disk";
import { download } from "./download";
import { builtins, process } from "./node";

/** The build defines it: each library's pack, and the imports that need it. */
declare const LIBRARIES: Record<string, string[]>;

const everything: Modules = { scripts: {}, entries: {} };
const packs = new Map<string, Promise<Pack>>();

async function unpack(name: string): Promise<Pack> {
  const pack = await download(name).catch((error: unknown) => {
    // The next run tries again.
    packs.delete(name);
    throw error;
  });
  addFiles({ ...pack.files, ...pack.scripts });
  Object.assign(everything.scripts, pack.scripts);
  Object.assign(everything.entries, pack.entries);
  return pack;
}

function install(name: string): Promise<Pack> {
  if (!packs.has(name)) packs.set(name, unpack(name));
  return packs.get(name)!;
}

/** Installs what a source imports, and gives the modules that it can load when it runs. */
export async function installFor(source: string): Promise<Modules> {
  const isImported = (name: string): boolean => source.includes(`"${name}"`) || source.includes(`'${name}'`);
  const libraries = Object.keys(LIBRARIES).filter((name) => LIBRARIES[name].some(isImported));
  const needed = await Promise.all(["runtime", ...libraries].map(install));
  return {
    scripts: Object.assign({}, ...needed.map(({ scripts }) => scripts)),
    entries: Object.assign({}, ...needed.map(({ entries }) => entries)),
  };
}

await Promise.all(["compiler", "runtime"].map(install));
const require = new Loader(everything, builtins, { process }).requireFrom("/node_modules/symops/dist");

export const editorPlugin = require("./hosts/editor/tsserver-plugin") as ts.server.PluginModuleFactory;
export const babelPlugin = require("./hosts/bundlers/babel") as PluginItem;
export const { extendProgram, ProgramViews } =
  require("./types/index") as typeof import("../../../dist/types");
