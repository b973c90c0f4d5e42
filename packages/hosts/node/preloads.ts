import { isMainThread } from "node:worker_threads";
import { PRELOADS } from "../../runtime";

const OF_EXEC = new RegExp(`"[^"]*dist/(${Object.values(PRELOADS).join("|")})\\.js"`, "g");

/** Whether the command line loads symops first and nothing else, so that no hook can have been registered yet. */
export function isOnlyPreload(): boolean {
  const options = (process.env.NODE_OPTIONS ?? "").replace(/\\+/g, "/").replace(OF_EXEC, "symops/register");
  const words = [...process.execArgv, options].join(" ").split(/[\s="]+/);
  const preloads = words.flatMap((word, index) =>
    /^(-r|--(require|import|(experimental[-_])?loader))$/.test(word) ? words[index + 1] : [],
  );
  return isMainThread && preloads.length > 0 && preloads.every((name) => name === "symops/register");
}
