export { runTsc as run } from "../../tsc/src";
