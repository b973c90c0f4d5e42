/** The module that compiled code imports. */
export const RUNTIME = "symops";

/** The function that gives the runtime to a plain script, which can load nothing. Its host appends it. */
export const INLINE_LOADER = "_$loadSymops";
