import { bitLength, type Computation, mod, roundsPerYield, slidingPower, windowFor } from "./arithmetic";

/** From here on, Montgomery's two extra products cost less than BigInt's division. */
export const MONTGOMERY_BITS = 1600;

/** −1/n modulo 2^bits, for odd n, by Newton's iteration. */
export function negativeInverse(n: bigint, bits: number): bigint {
  let x = 1n;
  for (let known = 2; known < 2 * bits; known *= 2) {
    x = BigInt.asUintN(known, x * (2n - BigInt.asUintN(known, n) * x));
  }
  return BigInt.asUintN(bits, -x);
}

export function* power(a: bigint, e: bigint, n: bigint): Computation<bigint> {
  if (e === 0n) return 1n % n;
  const bits = bitLength(n);
  let base = mod(a, n);
  let reduce = (product: bigint) => product % n;
  if (bits >= MONTGOMERY_BITS && n & 1n) {
    // With R = 2^width ≥ 4n, values stay below 2n with no conditional subtraction.
    const width = 64 * Math.ceil((bits + 2) / 64);
    const shift = BigInt(width);
    const factor = negativeInverse(n, width);
    base = (base << shift) % n;
    reduce = (product) =>
      (product + BigInt.asUintN(width, BigInt.asUintN(width, product) * factor) * n) >> shift;
  }
  const square = (x: bigint) => reduce(x * x);
  const multiply = (x: bigint, y: bigint) => reduce(x * y);
  return (
    reduce(yield* slidingPower(base, e, windowFor(bitLength(e)), roundsPerYield(n, 1), square, multiply)) % n
  );
}

export function* lucasSequence(p: bigint, q: bigint, k: bigint, n: bigint): Computation<bigint[]> {
  const d = p * p - 4n * q;
  const half = (x: bigint) => ((x & 1n ? x + n : x) >> 1n) % n;
  const bits = k.toString(2);
  const stride = roundsPerYield(n, 3);
  let [u, v, qk] = [0n, 2n, 1n];
  for (let i = 0; i < bits.length; i++) {
    u = (u * v) % n;
    v = (v * v - 2n * qk) % n;
    qk = (qk * qk) % n;
    if (bits[i] === "1") [u, v, qk] = [half(p * u + v), half(d * u + p * v), (qk * q) % n];
    if (i % stride === 0) yield i / bits.length;
  }
  return [u, v, qk].map((x) => mod(x, n));
}
