/** Arithmetic modulo n, in place, for the kernels to be written on. `residues.ts` chooses how it is done. */

/** The place of a residue, or of a sum of products that has not been reduced. */
export type Place = number;

export interface Residues {
  /** The factors of `combine` may add up to this in size. What it gives may be 2^12 times a reduced residue. */
  readonly small: number;
  make(value?: bigint): Place;
  value(a: Place): bigint;
  multiply(out: Place, a: Place, b: Place): void;
  /** out = x a + y b, not reduced. */
  combine(out: Place, a: Place, x: number, b: Place, y: number): void;
  makeSum(): Place;
  /** sum = keep · sum + a b. */
  addProduct(sum: Place, a: Place, b: Place, keep: number): void;
  /** sum = keep · sum + times · other */
  addSum(sum: Place, keep: number, other: Place, times: number): void;
  reduce(out: Place, sum: Place): void;
}

export interface Needs {
  /** How many residues are made, a sum counting as two. */
  places: number;
  /** How many products a sum may hold. */
  terms: number;
}
