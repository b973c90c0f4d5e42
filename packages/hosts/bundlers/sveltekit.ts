// SvelteKit 2 builds its service worker in a Vite of its own, to which no plugin can be added.
import { resolve } from "node:path";
import { compile, languageOf, type Source } from "../../syntax";
import { optionsFor, readText, statsOf, withSlashes } from "../../system";
import type { Modules } from "./Modules";
import type { ResolvedConfig } from "./vite-types";

interface KitApi {
  options?: { kit?: { files?: { serviceWorker?: string } } };
}

/** The error for a service worker that symops should rewrite and will not see. */
export function missedServiceWorker(config: ResolvedConfig, modules: Modules): string | undefined {
  // From 3 on, it is an environment of the same build. In 2, it follows the build for the server.
  if (config.command !== "build" || !config.build.ssr || config.environments?.serviceWorker) return undefined;
  const kit = config.plugins.find(({ name }) => name === "vite-plugin-sveltekit-setup");
  const entry = (kit?.api as KitApi | undefined)?.options?.kit?.files?.serviceWorker;
  if (!entry) return undefined;
  const file = ["", ".js", ".ts", "/index.js", "/index.ts"]
    .map((ending) => withSlashes(resolve(entry + ending)))
    .find((each) => statsOf(each)?.isFile());
  if (!file || !modules.includes(file) || optionsFor(file, modules.given).scope === "none") return undefined;
  // Most service workers have no operator, and import only what SvelteKit gives them.
  const code = readText(file);
  const source: Source = { file, language: languageOf(file)!, system: "module" };
  const importsOthers = /\b(from|import)\s*\(?\s*["'`](?!\$(service-worker|env\/))/.test(code);
  if (!importsOthers && !compile(code, source, { ...optionsFor(file, modules.given), uncompiled: "ignore" }))
    return undefined;
  return `the operators of ${file}, and of the files that it imports, are not rewritten in the service worker, which SvelteKit 2 builds without plugins. Upgrade to SvelteKit 3, or call methods there and put the file in "exclude".`;
}
