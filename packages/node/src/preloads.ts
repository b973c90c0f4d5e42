import { isMainThread } from "node:worker_threads";

/** Whether the command line loads symops first and nothing else, so that no hook can have been registered yet. */
export function isOnlyPreload(): boolean {
  const words = [...process.execArgv, process.env.NODE_OPTIONS ?? ""].join(" ").split(/[\s="]+/);
  const preloads = words.flatMap((word, index) =>
    /^(-r|--(require|import|(experimental[-_])?loader))$/.test(word) ? words[index + 1] : [],
  );
  return isMainThread && preloads.length > 0 && preloads.every((name) => name === "symops/register");
}
