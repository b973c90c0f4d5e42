export { runLanguageServer as run } from "../../hosts/editor";
