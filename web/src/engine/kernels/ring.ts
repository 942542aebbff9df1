import { bitLength, type Computation, mod, roundsPerYield, slidingPower, windowFor } from "./arithmetic";

export function* ringPower(f: bigint[], e: bigint, monic: bigint[], n: bigint): Computation<bigint[]> {
  const degree = monic.length - 1;
  const lower = [...monic.keys()].filter((i) => i < degree && monic[i] !== 0n);
  const cyclotomic = lower.every((i) => monic[i] === 1n);

  const reduce = (full: bigint[]): bigint[] => {
    for (let top = full.length - 1; top >= degree; top--) {
      const lead = cyclotomic ? full[top] : full[top] % n;
      for (const i of lower) full[top - degree + i] -= cyclotomic ? lead : lead * monic[i];
    }
    const rest = new Array<bigint>(degree);
    for (let i = 0; i < degree; i++) rest[i] = (full[i] ?? 0n) % n;
    return rest;
  };
  const square = (x: bigint[]): bigint[] => {
    const full = new Array<bigint>(2 * degree - 1);
    for (let k = 0; k < full.length; k++) {
      let sum = 0n;
      for (let i = Math.max(0, k - degree + 1); 2 * i < k; i++) sum += x[i] * x[k - i];
      full[k] = k % 2 ? sum + sum : sum + sum + x[k / 2] * x[k / 2];
    }
    return reduce(full);
  };
  const multiply = (x: bigint[], y: bigint[]): bigint[] => {
    if (x === y) return square(x);
    const full = new Array<bigint>(2 * degree - 1).fill(0n);
    for (let j = 0; j < degree; j++) {
      if (y[j]) for (let i = 0; i < degree; i++) full[i + j] += x[i] * y[j];
    }
    return reduce(full);
  };

  if (e === 0n) return reduce([1n]);
  // Multiplying by a linear base is nearly free, so a window would gain nothing.
  const window = f.length <= 2 && degree > 2 ? 1 : windowFor(bitLength(e));
  const x = yield* slidingPower(reduce([...f]), e, window, roundsPerYield(n, degree * degree), multiply);
  return x.map((c) => mod(c, n));
}
