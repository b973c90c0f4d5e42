export { runHooked as run } from "../../tsc/src";
