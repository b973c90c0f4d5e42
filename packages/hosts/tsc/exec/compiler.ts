// A copy of the user's TypeScript with the hook on it, for a tool that can be told which compiler to load.
import { findInstallation, loadTypeScript5 } from "../../../types/project";
import { patchCompilerOnLoad } from "./internals";

const installation = findInstallation();
const path = require.resolve(installation.folder);
const stock = require.cache[path];
delete require.cache[path];
patchCompilerOnLoad();
const hooked = loadTypeScript5(installation);
if (stock) require.cache[path] = stock;

export = hooked;
