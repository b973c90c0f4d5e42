import "symops";
export const key = Symbol.add;
