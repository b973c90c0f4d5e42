/** The module that users import. */
export const RUNTIME = "symops";

/** The module that compiled code imports. */
export const INTERNAL = "symops/internal";

/** The function that gives the runtime to a plain script, which can load nothing. Its host appends it. */
export const INLINE_LOADER = "_$loadSymops";

/** What the name of every stamp starts with. */
export const STAMP_PREFIX = "symops$";

/** The one global name in the text that is generated for the type checker. */
export const HELPER = "__symops";
