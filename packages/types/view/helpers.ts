import { HELPER, keyNames } from "../../compiler";
import { operators } from "../../runtime";
import { RULES } from "./rules";

const probes = operators.flatMap(({ group, name, reverse, token }) => {
  const key = `typeof Symbol.${name}`;
  if (group === "unary")
    return [
      `probe_${name}: UnaryProbe<${key}, "unary ${token}" | "${token === "~" ? token : ""}">;`,
      `loop_${name}: Helper["probe_${name}"];`,
      `members_${name}: UnaryMembers<${key}>;`,
    ];
  if (group === "update") return `members_${name}: UnaryMembers<${key}>;`;
  if (group !== "arithmetic") return [];
  const keys = `${key}, typeof Symbol.${reverse}, ${token === "+" ? "string" : "never"}`;
  return [
    `probe_${name}: Probe<${keys}, "${token}">;`,
    `loop_${name}: NotYet & Helper["probe_${name}"];`,
    `members_${name}: Members<${keys}>;`,
  ];
});

/** The declaration file that the view's program has beside the user's files. It never reaches the output. */
export const HELPER_DECLARATIONS = `
export {};

interface Miss { readonly __miss: true }
/** Every value. Naming the primitives keeps an argument's literal type. */
type Operand = string | number | bigint | boolean | symbol | {} | null | undefined | void;

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Without<U, M> = U extends unknown ? (Same<U, M> extends true ? never : U) : never;
type Last<U> = (U extends unknown ? (get: () => U) => void : never) extends (get: infer All) => void
  ? All extends () => infer M ? M : never
  : never;
type Nth<U, N, Passed extends 0[] = []> = Passed["length"] extends N ? Last<U> : Nth<Without<U, Last<U>>, N, [...Passed, 0]>;

type Or<A, B> = [A] extends [never] ? B : A;
type First<Signatures, A> = Signatures extends [[infer P, infer R], ...infer Rest] ? ([A] extends [P] ? R : First<Rest, A>) : never;
type Apply<M, A> = M extends { (a: infer P1): infer R1; (a: infer P2): infer R2; (a: infer P3): infer R3; (a: infer P4): infer R4 }
  ? First<[[P1, R1], [P2, R2], [P3, R3], [P4, R4]], A>
  : never;
type Call<O, K, A> = O extends object ? (K extends keyof O ? Apply<O[K], A> : never) : never;
type Coerced<O, K> = typeof Symbol.coerce extends keyof O ? Call<O, K, O> : never;
type Native<L, R, Text> = L extends Text ? string : R extends Text ? string : L extends object ? any : R extends object ? any : L extends bigint ? bigint : number;
type Pairing<L, R, K, Reverse, Text, Token = never> = L extends Text ? string : R extends unknown
  ? Or<Call<L, K, R>, Or<Call<R, Reverse, L>, Or<Ruled<Token, L, R>, Or<Coerced<L, K>, Or<Coerced<R, K>, Native<L, R, Text>>>>>>
  : never;

type Parts = { left: unknown; right: unknown; methods: unknown };
type PartsOf<Entry> = Entry extends () => { types?: infer P } ? Extract<P, Parts> : never;
type Gives<M, Self> = (M extends keyof Self ? Self[M] : M) extends (...operands: never) => infer R ? R : never;
type Fits<V, T, Exact> = V extends T ? (Exact extends false ? true : V extends object ? (keyof V extends keyof T ? true : never) : true) : never;
type Matching<P, Token, L, R, Exact> = P extends Parts
  ? [Token & keyof P["methods"]] extends [never] ? never
    : [Fits<L, P["left"], Exact> & ([R] extends [never] ? true : Fits<R, P["right"], Exact>)] extends [never] ? never
    : Gives<P["methods"][Token & keyof P["methods"]], P["left"]>
  : never;
type ByRule<Token, L, R, P = PartsOf<${RULES}[keyof ${RULES}]>> =
  Or<Matching<P, Token, L, R, true>, Or<Matching<P, Token, R, L, true>, Matching<P, Token, L, R, false>>>;
/** Roughly what the rules give. Of classes with one shape, it prefers that whose members are all of the operand's. */
type Ruled<Token, L, R> = [Token] extends [never] ? never : [Extract<L | R, object>] extends [never] ? never : ByRule<Token, L, R>;
/** Each side keeps an operand's own type if that fits. */
interface Rule<P extends Parts> {
  methods: P["methods"];
  left<T extends P["left"]>(operand: T): T;
  left(operand: unknown): P["left"];
  right<T extends P["right"]>(operand: T): T;
  right(operand: unknown): P["right"];
}

type WithAny<Other, Text> = Other extends object ? any : Other extends Text ? string : [Text] extends [never] ? number : any;
type Rest<L, K, Reverse, Text, Token> = <R = never>(right: R) => 0 extends 1 & R ? WithAny<L, Text> : Pairing<L, R, K, Reverse, Text, Token>;

/** Types a site before its operands' types are known. It only has to find the right class.
 * The checker types an argument again for each overload that it tries, so the first one takes numbers too. */
interface Probe<K extends symbol, Reverse extends symbol, Text, Token> {
  <L extends { [P in K]: unknown }>(left: L): L[K] & Rest<L, K, Reverse, Text, Token>;
  <L>(left: L): Rest<L, K, Reverse, Text, Token>;
}
interface UnaryProbe<K extends symbol, Token> {
  <R = never>(operand: { [P in K]: () => R }): R;
  <T>(operand: T): 0 extends 1 & T ? number : T extends { [P in K]: () => infer R } ? R : Or<Ruled<Token, T, never>, number>;
}

/** In the first pass over a loop, a variable may have no type yet. */
type NotYet = (left: never) => (right: unknown) => never;

type Members<K, Reverse, Text> = <L = never, R = never>(left: L, right: R) => Pairing<L, R, K, Reverse, Text>;
type UnaryMembers<K extends symbol> = <T = never>(operand: T) => T extends bigint ? bigint : T extends { [P in K]: () => infer R } ? R : number;

interface Helper {
  ${[...keyNames].map((name) => `readonly $${name}: typeof Symbol.${name};`).join("\n  ")}
  ${probes.join("\n  ")}

  readonly rules: ${RULES};
  rule<Id extends keyof ${RULES}>(id: Id): Rule<PartsOf<${RULES}[Id]>>;
  readonly string: string;
  readonly number: number;
  readonly boolean: boolean;
  value<T extends Operand = never>(value: T): T;
  old<T>(old: T, assignment: unknown): T;
  any(...operands: unknown[]): any;
  truth(result: unknown): boolean;
  pair<L extends Operand, R extends Operand, T>(left: L, right: R, cases: (left: L, right: R) => T): T;
  member<U, N extends number>(union: U, index: N): Nth<U, N>;

  // A method's own overloads, then one that gives Miss. The checker first looks for a signature whose
  // parameters are supertypes, and \`any\` is no subtype of 1, so the last signature is truly the last resort.
  ask<O, K extends keyof O>(owner: O, key: K): O & { __ask: O[K] & ((this: { __loose: 1 }, operand?: any) => Miss); __loose: any };
  ask(owner: unknown, key: symbol): { __ask(operand?: any): Miss };
  or<B>(first: Miss, second: B): B;
  or<A>(first: A, second: unknown): A;
  found(result: Miss): {};
  found<T>(result: T): { result: T };
  truthOrMiss(result: Miss): Miss;
  truthOrMiss(result: unknown): boolean;
  inPlace(left: unknown, result: never): never;
  inPlace(left: unknown, result: Miss): Miss;
  inPlace<L>(left: L, result: void): L;
  inPlace<R extends {} | null>(left: unknown, result: R): R;
  inPlace<L, R>(left: L, result: R): L | Exclude<R, void>;
}

declare global {
  const ${HELPER}: Helper;
  interface ${RULES} {}
}
`;
