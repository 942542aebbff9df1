/** Legendre's count. primality/arithmetic/kernels/counting.py has the method. */
import type { Computation } from "./arithmetic";
import { primesUpTo } from "./sieve";

export function* crossedOut(bound: bigint): Computation<bigint[]> {
  if (bound > 2n ** 46n) throw new RangeError("beyond this kernel's tables");
  const x = Number(bound);
  const root = Math.floor(Math.sqrt(x));
  const primes = primesUpTo(root);
  // small[v] is S(v), and large[k] is S(x/k), for the k that are kept.
  const small = new Int32Array(root + 1).map((_, v) => v - 1);
  const large = new Float64Array(root + 1).map((_, k) => k && Math.floor(x / k) - 1);
  let kept = new Int32Array(root).map((_, i) => i + 1);
  const crossed: bigint[] = [];
  for (const [smaller, p] of primes.entries()) {
    crossed.push(BigInt(large[p] - smaller));
    if (p * p <= root) kept = kept.filter((k) => k % p !== 0);
    const last = Math.floor(x / (p * p));
    for (const k of kept) {
      if (k > last) break;
      if (k > p) large[k] -= (k * p <= root ? large[k * p] : small[Math.floor(x / (k * p))]) - smaller;
    }
    for (let m = Math.floor(root / p), v = root; m >= p; m--) {
      for (const taken = small[m] - smaller, first = m * p; v >= first; v--) small[v] -= taken;
    }
    if (p <= last) yield Math.min(0.99, ((3 * Math.log(p)) / Math.log(x)) ** 2);
  }
  return crossed;
}
