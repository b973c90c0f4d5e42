// What VS Code's own tsserver loads as `symops/editor`. It hands each project to the symops that the project has.
import { join } from "node:path";
import type TS from "typescript";
import { findPackage, load } from "./installed";

const init: TS.server.PluginModuleFactory = (modules) => ({
  create(info) {
    const symops = findPackage("symops", info.project.getCurrentDirectory());
    if (!symops) return info.languageService;
    return load<TS.server.PluginModuleFactory>(join(symops, "editor"))(modules).create(info);
  },
});

export = init;
