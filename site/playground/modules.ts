// CommonJS in a browser. It loads symops as it is published, and the user's compiled program.
import { dirname, join } from "pathe";
import type { Modules } from "./messages";

export interface Require {
  (name: string): unknown;
  resolve(name: string): string;
}

interface Module {
  exports: unknown;
}

/** How many lines a stack counts above a script's first. */
export const WRAPPER_LINES = 1;

export class Loader {
  private readonly loaded = new Map<string, Module>();

  /** `builtins` are modules that are given whole, and `globals` are names that each file sees. */
  constructor(
    private readonly modules: Modules,
    private readonly builtins: Record<string, unknown> = {},
    private readonly globals: Record<string, unknown> = {},
  ) {}

  requireFrom(folder: string): Require {
    const resolve = (name: string): string => this.resolve(name, folder);
    const require = (name: string): unknown => {
      if (Object.hasOwn(this.builtins, name)) return this.builtins[name];
      const file = resolve(name);
      if (!this.loaded.has(file)) this.evaluate(file, "function");
      return this.loaded.get(file)!.exports;
    };
    return Object.assign(require, { resolve, cache: {} });
  }

  /** The main file may use `await` at its top level. */
  async runMain(file: string): Promise<unknown> {
    await this.evaluate(file, "async function");
    return this.loaded.get(file)!.exports;
  }

  private resolve(name: string, folder: string): string {
    const { scripts, entries } = this.modules;
    if (Object.hasOwn(entries, name)) return entries[name];
    const path = name.startsWith("/") ? name : join(folder, name);
    const candidates = /^[./]/.test(name) ? [path, `${path}.js`, `${path}/index.js`] : [];
    const file = candidates.find((each) => Object.hasOwn(scripts, each));
    if (file) return file;
    throw Object.assign(new Error(`The playground has no module "${name}".`), { code: "MODULE_NOT_FOUND" });
  }

  private evaluate(file: string, keyword: "function" | "async function"): unknown {
    const text = this.modules.scripts[file];
    const module: Module = { exports: file.endsWith(".json") ? JSON.parse(text) : {} };
    this.loaded.set(file, module);
    if (file.endsWith(".json")) return;
    const names = {
      ...this.globals,
      module,
      exports: module.exports,
      require: this.requireFrom(dirname(file)),
      __filename: file,
      __dirname: dirname(file),
    };
    // The inner function lets the file declare any of those names itself.
    const wrapped = `(${Object.keys(names).join()}) => (${keyword} () {\n${text}\n})()\n//# sourceURL=${file}`;
    return (0, eval)(wrapped)(...Object.values(names));
  }
}
