import { add, bitwiseAnd, bitwiseOr } from "symops";
import "symops/collections";
import { typeOf } from "./type-of.js";

declare const fixed: readonly number[];
declare const view: ReadonlySet<number | string>;
let list = [1];
const set = new Set([1]);

typeOf(list + list).is<number[]>(true);
typeOf(list + []).is<number[]>(true);
typeOf(fixed + ["a"]).is<(number | string)[]>(true);
list += [2];
typeOf(set | new Set(["a"])).is<Set<number | string>>(true);
typeOf(view & set).is<Set<number>>(true);
typeOf(set - view).is<Set<number>>(true);
typeOf(set ^ set).is<Set<number>>(true);
typeOf([set <= view, view > set]).is<boolean[]>(true);
typeOf(add(list, list)).is<number[]>(true);
typeOf(bitwiseOr(set, bitwiseAnd(set, set))).is<Set<number>>(true);

// Arrays and sets stay covariant.
export const wider: [readonly unknown[], unknown[], Set<unknown>, ReadonlySet<unknown>] = [
  list,
  list,
  set,
  set,
];

export const mistakes = [
  // @ts-expect-error an item is not an array
  list + 1,
  // @ts-expect-error the result holds strings
  (list += ["a"]),
  // @ts-expect-error an array is not a set
  set | list,
  // @ts-expect-error union is |
  set + set,
];
