// Finds a project's tools, sets symops up in each, and says where it is missing. It reads files, and runs none of them.
export { confirm } from "./confirm";
export { describeChanges, indent } from "./describe";
export { doctor } from "./doctor";
export { init } from "./init";
export { type Plan, Project, readFromDisk } from "./Project";
export { save } from "./save";
