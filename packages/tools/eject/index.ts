// `symops eject`: rewrites a project's overloaded operators as calls, which need no plugin.
export { eject } from "./eject";
