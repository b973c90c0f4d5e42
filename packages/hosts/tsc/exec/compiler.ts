// A copy of the user's TypeScript with the hook on it, for a tool that can be told which compiler to load.
import { findInstallation } from "../../../types";
import { loadHookedCompiler } from "./internals";

export = loadHookedCompiler(findInstallation());
