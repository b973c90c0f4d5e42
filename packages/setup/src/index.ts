// Finds a project's tools, sets symops up in each, and checks that it works there.
export { doctor } from "./doctor";
export { init } from "./init";
