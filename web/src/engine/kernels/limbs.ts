import { bitLength, mod } from "./arithmetic";
import { ROUNDER } from "./fft";

/**
 * Vectors of residues modulo n, held as signed digits in doubles: plane j has digit j of every residue.
 * Every value is an integer below 2^53, so all of this is exact.
 */
export class Limbs {
  private readonly base: number;
  private readonly digitsOfN: number[];
  /** base^j / n */
  private readonly weights: number[];
  /** The digits of base^k mod n, for k ≥ count. */
  private readonly folds: number[][] = [];
  private readonly quotients: Float64Array;

  /** `count` digits of `bits` bits must hold 2n. A wide vector has `wide` planes. */
  constructor(
    private readonly n: bigint,
    readonly count: number,
    private readonly bits: number,
    private readonly length: number,
    wide: number,
  ) {
    if (count * bits <= bitLength(n)) throw new RangeError("too few digits");
    const place = (j: number) => 1n << BigInt(bits * j);
    this.base = 2 ** bits;
    this.digitsOfN = this.split(n);
    this.weights = Array.from({ length: count }, (_, j) => Number((place(j) << 80n) / n) / 2 ** 80);
    for (let k = count; k < wide; k++) this.folds.push(this.digits(place(k)));
    this.quotients = new Float64Array(length);
  }

  planes(count = this.count): Float64Array[] {
    return Array.from({ length: count }, () => new Float64Array(this.length));
  }

  /** The digits of the representative that is nearest to zero. */
  digits(value: bigint): number[] {
    const rest = mod(value, this.n);
    return this.split(2n * rest > this.n ? rest - this.n : rest);
  }

  private split(value: bigint): number[] {
    let rest = value;
    return Array.from({ length: this.count }, (_, j) => {
      const digit = j === this.count - 1 ? rest : BigInt.asIntN(this.bits, rest);
      rest = (rest - digit) >> BigInt(this.bits);
      return Number(digit);
    });
  }

  value(planes: Float64Array[], i: number): bigint {
    if (planes.every((plane) => plane[i] === 0)) return 0n;
    const shift = BigInt(this.bits);
    return mod(
      planes.reduceRight((sum, plane) => (sum << shift) + BigInt(plane[i]), 0n),
      this.n,
    );
  }

  /** Bring every plane but the last within half the base. */
  carry(planes: Float64Array[], count: number): void {
    const { base, length } = this;
    const scale = 1 / base;
    for (let j = 0; j + 1 < count; j++) {
      const low = planes[j];
      const high = planes[j + 1];
      for (let i = 0; i < length; i++) {
        const carried = low[i] * scale + ROUNDER - ROUNDER;
        low[i] -= carried * base;
        high[i] += carried;
      }
    }
  }

  /** Move plane k of a carried wide vector into the low planes, as a multiple of base^k mod n. */
  fold(planes: Float64Array[], k: number): void {
    const digits = this.folds[k - this.count];
    for (let j = 0; j < this.count; j++) addMultiple(planes[j], planes[k], digits[j]);
    planes[k].fill(0);
  }

  /** Subtract the nearest multiple of n. An estimated quotient is enough: any multiple keeps the residue. */
  reduce(planes: Float64Array[]): void {
    const { quotients, count } = this;
    quotients.fill(0);
    for (let j = 0; j < count; j++) addMultiple(quotients, planes[j], this.weights[j]);
    for (let i = 0; i < quotients.length; i++) quotients[i] = quotients[i] + ROUNDER - ROUNDER;
    for (let j = 0; j < count; j++) addMultiple(planes[j], quotients, -this.digitsOfN[j]);
    this.carry(planes, count);
  }
}

function addMultiple(target: Float64Array, source: Float64Array, factor: number): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}
