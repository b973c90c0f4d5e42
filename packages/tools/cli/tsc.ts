export { runTsc as run } from "../../hosts/tsc";
