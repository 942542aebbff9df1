import { bitLength, type Computation, mod, roundsPerYield, slidingPower, windowFor } from "./arithmetic";
import { BARRETT_BITS, barrettPower } from "./barrett";

export function* power(a: bigint, e: bigint, n: bigint): Computation<bigint> {
  if (e === 0n) return 1n % n;
  const bits = bitLength(n);
  if (bits >= BARRETT_BITS.least && bits <= BARRETT_BITS.most) return yield* barrettPower(a, e, n);
  return yield* slidingPower(
    mod(a, n),
    e,
    windowFor(bitLength(e)),
    roundsPerYield(n, 1),
    (x, y) => (x * y) % n,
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
