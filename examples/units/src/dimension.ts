/** The powers of the metre, the kilogram and the second. A speed is [1, 0, -1]. */
export type Dimension = [metre: number, kilogram: number, second: number];

export type Times<A extends Dimension, B extends Dimension> = [
  Sum<A[0], B[0]>,
  Sum<A[1], B[1]>,
  Sum<A[2], B[2]>,
];
export type Over<A extends Dimension, B extends Dimension> = Times<
  A,
  [Negative<B[0]>, Negative<B[1]>, Negative<B[2]>]
>;

// Types cannot add, so they count along these tables. A power beyond 4 is `never`.
type Next = { [-4]: -3; [-3]: -2; [-2]: -1; [-1]: 0; 0: 1; 1: 2; 2: 3; 3: 4 };
type Previous = { [-3]: -4; [-2]: -3; [-1]: -2; 0: -1; 1: 0; 2: 1; 3: 2; 4: 3 };
type Opposite = { [-4]: 4; [-3]: 3; [-2]: 2; [-1]: 1; 0: 0; 1: -1; 2: -2; 3: -3; 4: -4 };

type Step<Table, N> = Table[N & keyof Table] & number;
type Negative<N> = Step<Opposite, N>;

// prettier-ignore
type Sum<A extends number, B extends number> =
  B extends 0 ? A :
  B extends 1 | 2 | 3 | 4 ? Sum<Step<Next, A>, Step<Previous, B>> :
  B extends -1 | -2 | -3 | -4 ? Sum<Step<Previous, A>, Step<Next, B>> :
  never;
