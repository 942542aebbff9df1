import { bitLength, type Computation } from "./arithmetic";

/** Lehmer's method: the steps that the leading 50 bits of a > b make certain, all at once. */
function leap(a: bigint, b: bigint, bits: number): [bigint, bigint] {
  const shift = BigInt(bits - 50);
  let [x, y] = [Number(a >> shift), Number(b >> shift)];
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y + r > 0 && y + s > 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    // WebKit would build an array for [p, r] = [r, nextR], which takes longer than the step.
    const nextR = p - quotient * r;
    const nextS = q - quotient * s;
    const nextY = x - quotient * y;
    p = r;
    q = s;
    x = y;
    r = nextR;
    s = nextS;
    y = nextY;
  }
  return q ? [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b] : [b, a % b];
}

/** The last two numbers of Euclid's algorithm, when it is left off at the first remainder ≤ limit. */
function* descend(first: bigint, second: bigint, limit: bigint): Computation<[bigint, bigint]> {
  let [a, b] = [first, second];
  const near = (limit + 1n) << 64n;
  if (b > limit) [a, b] = [b, a % b];
  for (let bits = bitLength(a), i = 1; b > near; i++) {
    const top = Number(a >> BigInt(bits - 53));
    bits = top ? bits - 52 + Math.floor(Math.log2(top)) : bitLength(a);
    const [c, d] = leap(a, b, bits);
    [a, b] = c > limit ? [c, d] : [b, a % b];
    if (i % 256 === 0) yield 0;
  }
  while (b > limit) [a, b] = [b, a % b];
  return [a, b];
}

export function* euclidUntil(a: bigint, b: bigint, limit: bigint): Computation<bigint> {
  return (yield* descend(a, b, limit))[1];
}

export function gcd(a: bigint, b: bigint): bigint {
  const steps = descend(a < 0n ? -a : a, b, 0n);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value[0];
}
