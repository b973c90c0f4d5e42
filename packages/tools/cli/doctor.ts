export { doctor as run } from "../setup";
