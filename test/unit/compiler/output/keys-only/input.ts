export const key = Symbol.add;
