import code from "../../../../assembly/quadratic-sieve.ts?wasm";
import { type Computation, inverse } from "../arithmetic";
import { primesUpTo } from "../sieve";

interface Exports {
  memory: WebAssembly.Memory;
  setTables(start: number, count: number): void;
  begin(terms: number, count: number, middle: number): void;
  move(term: number, up: boolean): void;
  sieve(from: number, count: number, width: number): void;
  nextHit(from: number, width: number, threshold: number): number;
  divisors(place: number, list: number): number;
}

const LEAST_SIEVED = 64;
const MOST_TERMS = 20;

/** Exact for p below 2^26, and much faster than % on doubles. */
const times = (a: number, b: number, p: number) => a * b - Math.floor((a * b) / p) * p;

function power(a: number, e: number, p: number): number {
  let x = 1;
  for (let square = a, rest = e; rest; rest >>= 1, square = times(square, square, p))
    if (rest & 1) x = times(x, square, p);
  return x;
}

function leastRoot(a: number, p: number): number {
  const twos = 31 - Math.clz32((p - 1) & (1 - p));
  const odd = p >> twos;
  let [root, error] = [power(a, (odd + 1) / 2, p), power(a, odd, p)];
  if (error > 1) {
    let z = 2;
    while (power(z, p >> 1, p) === 1) z++;
    for (let level = twos - 2, generator = power(z, odd, p); level >= 0; level--) {
      const square = (generator * generator) % p;
      if (power(error, 1 << level, p) !== 1) [root, error] = [(root * generator) % p, (error * square) % p];
      generator = square;
    }
  }
  return Math.min(root, p - root);
}

/** The odd primes of a factor base, in an instance of the WebAssembly. Their places in the base start at 2. */
class Base {
  readonly wasm: Exports;
  readonly primes: number[] = [];
  readonly longPrimes: bigint[];
  readonly roots: number[] = [];
  readonly logarithms: Uint32Array;
  /** Room for the terms of a family, and later for the divisors of a value. */
  readonly list: Uint32Array;

  constructor(
    readonly key: string,
    width: number,
    bound: number,
    kn: bigint,
  ) {
    const { primes, roots } = this;
    for (const p of primesUpTo(bound).subarray(1)) {
      const residue = Number(kn % BigInt(p));
      if (power(residue, p >> 1, p) === p - 1) continue;
      primes.push(p);
      roots.push(leastRoot(residue, p));
    }
    this.longPrimes = primes.map(BigInt);
    compiled ??= new WebAssembly.Module(code);
    this.wasm = new WebAssembly.Instance(compiled).exports as unknown as Exports;
    const { memory, setTables } = this.wasm;
    const [count, start] = [8 * Math.ceil(primes.length / 8), width + 2048];
    memory.grow(Math.ceil((start + 4 * count * (8 + MOST_TERMS)) / 65_536));
    setTables(start, count);
    const table = (i: number) => new Uint32Array(memory.buffer, start + 4 * count * i, count);
    const [moduli, inverses, limits] = [table(0).fill(primes[primes.length - 1]), table(2).fill(1), table(3)];
    for (const [i, p] of primes.entries()) {
      let over = p;
      for (let k = 0; k < 4; k++) over = Math.imul(over, 2 - Math.imul(p, over));
      [moduli[i], inverses[i], limits[i]] = [p, over, Math.floor(0xffffffff / p)];
    }
    table(4).set(roots);
    this.logarithms = table(1);
    this.list = new Uint32Array(memory.buffer, start + 4 * count * (7 + MOST_TERMS));
  }

  /** The terms B_q. The primes of A are left out of the sieving, as are those of the multiplier. */
  begin(factors: bigint[], a: bigint, width: number): bigint[] {
    const { primes, roots, logarithms, list } = this;
    for (let i = 0; i < primes.length; i++) logarithms[i] = roots[i] && Math.round(Math.log2(primes[i]));
    const terms = factors.map((q, k) => {
      const i = primes.indexOf(Number(q));
      const share = (BigInt(roots[i]) * inverse(a / q, q)) % q;
      [logarithms[i], list[2 * k], list[2 * k + 1]] = [0, Number(q), Number(share)];
      return (a / q) * share;
    });
    this.wasm.begin(list.byteOffset, factors.length, width / 2);
    return terms;
  }

  /** If (u² − kn)/A, which is the value at this place, is smooth but for a rest of at most `large`. */
  relation(value: bigint, place: number, ofA: number[], large: bigint): bigint[] | undefined {
    const { list, longPrimes } = this;
    const places = value < 0n ? [0] : [];
    let rest = value < 0n ? -value : value;
    for (; !(rest & 1n); rest >>= 1n) places.push(1);
    const count = this.wasm.divisors(place, list.byteOffset);
    for (let k = -ofA.length; k < count; k++) {
      const i = k < 0 ? ofA[~k] : list[k];
      const p = longPrimes[i];
      for (; p && rest % p === 0n; rest /= p) places.push(i + 2);
    }
    if (rest > large) return undefined;
    const ascending = new Uint16Array([...places, ...ofA.map((i) => i + 2)]).sort();
    return [rest, ascending.reduceRight((packed, each) => (packed << 16n) | BigInt(each), 0n)];
  }
}

let compiled: WebAssembly.Module | undefined;
let spare: Base | undefined;

export function* sieveFamily(
  factors: bigint[],
  longWidth: bigint,
  longThreshold: bigint,
  large: bigint,
  bound: bigint,
  kn: bigint,
): Computation<bigint[]> {
  if (bound > 2 ** 20 || factors.length > MOST_TERMS) throw new RangeError("beyond this kernel's tables");
  const [width, threshold, key] = [Number(longWidth), Number(longThreshold), `${longWidth} ${bound} ${kn}`];
  // Jobs take turns in one thread, so a base serves one computation at a time.
  const base = spare?.key === key ? spare : new Base(key, width, Number(bound), kn);
  spare = undefined;
  const { wasm, primes } = base;
  const a = factors.reduce((product, q) => product * q);
  const terms = base.begin(factors, a, width);
  const ofA = factors.map((q) => primes.indexOf(Number(q)));
  const from = primes.findIndex((p) => p >= LEAST_SIEVED);
  const [relations, count] = [[] as bigint[], 2 ** (factors.length - 1)];
  let b = terms.reduce((sum, term) => sum + term);
  for (let i = 0; i < count; i++) {
    if (i) {
      const changed = 31 - Math.clz32(i & -i);
      const up = !((i >> changed) & 2);
      b += (up ? -2n : 2n) * terms[changed];
      wasm.move(changed, up);
    }
    wasm.sieve(from, primes.length, width);
    for (let place = wasm.nextHit(0, width, threshold); place < width; ) {
      const u = a * BigInt(place - width / 2) + b;
      const relation = base.relation((u * u - kn) / a, place, ofA, large);
      if (relation) relations.push(u < 0n ? -u : u, ...relation);
      place = wasm.nextHit(place + 1, width, threshold);
    }
    if (i % 16 === 15) yield i / count;
  }
  spare = base;
  return relations;
}
