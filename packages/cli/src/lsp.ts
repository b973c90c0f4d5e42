export { runLanguageServer as run } from "../../editor/src";
