export { eject as run } from "../eject";
