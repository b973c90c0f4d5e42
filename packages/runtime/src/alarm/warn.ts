// `symops/uncompiled/warn`, which only compiled code imports. Its exports are fixed for good.
import { load } from "./alarm";
import { confirm } from "./callers";

export { alarmOver, arm, notice, setConversion } from "./alarm";

export function start(): void {
  confirm(start, "warn");
}

load("warn");
