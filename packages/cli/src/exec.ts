export { exec as run } from "../../exec/src";
