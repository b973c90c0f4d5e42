// For `require`, bignumber.js is declared with `export =`, and TypeScript extends no class of such a module. It does
// extend one that a module passes on by name.
import BigNumber from "bignumber.js";

export { BigNumber };
