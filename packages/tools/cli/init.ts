export { init as run } from "../setup";
