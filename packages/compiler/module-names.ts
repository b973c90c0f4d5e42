/** The module that compiled code imports. */
export const RUNTIME = "symops";

/** The function that gives the runtime to a plain script, which can load nothing. Its host appends it. */
export const INLINE_LOADER = "_$loadSymops";

/** What the name of every stamp starts with. */
export const STAMP_PREFIX = "symops$";
