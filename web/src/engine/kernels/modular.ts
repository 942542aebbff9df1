import { bitLength, type Computation, mod, roundsPerYield, slidingPower, windowFor } from "./arithmetic";
import type { Place, Residues } from "./places";
import { asSmall, modulo, scaler } from "./residues";

function* raise(residues: Residues, a: bigint, e: bigint, n: bigint, window: number): Computation<bigint> {
  if (e === 0n) return 1n % n;
  const small = asSmall(a, n, residues.small);
  const base = residues.make(small === undefined ? a : BigInt(small));
  const running = residues.make();
  const multiply = (x: Place, y: Place, keep?: boolean) => {
    const out = keep ? residues.make() : running;
    if (small !== undefined && y === base) residues.combine(out, x, small, x, 0);
    else residues.multiply(out, x, y);
    return out;
  };
  const stride = roundsPerYield(n, 1);
  return residues.value(yield* slidingPower(base, e, small === undefined ? window : 1, stride, multiply));
}

/** Short powers come in thousands, and making a new generator function for each would take as long as some of them. */
export function power(a: bigint, e: bigint, n: bigint): Computation<bigint> {
  const window = windowFor(bitLength(e));
  const needs = { places: 2 ** (window - 1) + 3, terms: 1 };
  return modulo(n, needs, (residues) => raise(residues, a, e, n, window));
}

/**
 * On the pair U_k, U_(k+1), from which V_k and q^k follow. The next pair has U_(2k+1) = U_(k+1)² − q U_k², and
 * either U_2k = U_k (2 U_(k+1) − p U_k) or U_(2k+2) = U_(k+1) (p U_(k+1) − 2q U_k).
 * With the limits on a small p and q, no factor exceeds (128 + 2 · 16) · 17 reduced residues.
 */
export function lucasSequence(p: bigint, q: bigint, k: bigint, n: bigint): Computation<bigint[]> {
  return modulo(n, { places: 6, terms: 1 }, function* (residues) {
    const timesP = scaler(residues, p, n, Math.min(128, residues.small));
    const [timesQ, smallQ] = [scaler(residues, q, n, 16), asSmall(q, n, 16) !== undefined];
    let [u, next, even, qu] = [0n, 1n, 0n, 0n].map((value) => residues.make(value));
    const bits = k.toString(2);
    const stride = roundsPerYield(n, 3);
    for (let i = 0; i < bits.length; i++) {
      const up = bits[i] === "1";
      timesP(even, up ? next : u);
      if (up) timesQ(qu, u);
      residues.combine(even, even, up ? 1 : -1, up ? qu : next, up ? -2 : 2);
      residues.multiply(even, even, up ? next : u);
      if (up && !smallQ) {
        residues.multiply(u, u, qu);
      } else {
        residues.multiply(u, u, u);
        timesQ(u, u);
      }
      residues.multiply(next, next, next);
      residues.combine(next, next, 1, u, -1);
      if (up) [u, next, even] = [next, even, u];
      else [u, even] = [even, u];
      if (i % stride === 0) yield i / bits.length;
    }
    const [x, y] = [residues.value(u), residues.value(next)];
    return [x, mod(2n * y - p * x, n), mod(y * y - p * x * y + q * x * x, n)];
  });
}

export function lucasDoublings(v0: bigint, q0: bigint, count: bigint, n: bigint): Computation<bigint[]> {
  return modulo(n, { places: 2, terms: 1 }, function* (residues) {
    const [v, q] = [residues.make(v0), residues.make(q0)];
    const [end, stride] = [Number(count), roundsPerYield(n, 2)];
    // The square of ±1 stays as it is.
    const squarings = asSmall(q0, n, 1) === undefined ? end : 1;
    for (let i = 0; i < end; i++) {
      residues.multiply(v, v, v);
      residues.combine(v, v, 1, q, -2);
      if (i < squarings) residues.multiply(q, q, q);
      if (i % stride === 0) yield i / end;
    }
    return [residues.value(v), residues.value(q)];
  });
}
