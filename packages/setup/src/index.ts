// Finds a project's tools, sets symops up in each, and checks that it works there.
export { confirm } from "./confirm";
export { describeChanges, indent } from "./describe";
export { doctor } from "./doctor";
export { init } from "./init";
export { type Plan, Project, readFromDisk } from "./Project";
export { save } from "./save";
