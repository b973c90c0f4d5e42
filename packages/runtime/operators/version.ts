/** Compiled code runs only on the runtime that it was compiled for. The build puts a hash of the runtime's code here. */
export const RUNTIME_VERSION = "unbuilt";

/** The global under which the body of a `with` finds that runtime. */
export const WITH_KEY = `symops.${RUNTIME_VERSION}`;
