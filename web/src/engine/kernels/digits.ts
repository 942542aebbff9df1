/**
 * Residues on L signed digits in radix B, modulo the multiple M of n that is just below B^L/2^16.
 *
 * Nothing is rounded: a digit is at most B/2 + 2^10, and B is such that a column of a sum stays below 2^53.
 * For a sum below 2^28 M², Barrett's quotient is within 0.6 of the true one. So the rest is below M in size, and
 * its L digits are determined by its value modulo B^L.
 */
import { bitLength, type Computation, mod } from "./arithmetic";
import { checkError } from "./fft";
import { isExact, plan, transformSize } from "./long";
import type { Needs, Place, Residues } from "./places";
import { hasFusedProduct, type Workspace, withWorkspace } from "./workspace";

const HEADROOM = 16;
const PADDING = 32;

/** From this size of n on, products on SIMD digits beat BigInt. */
export const digitsSuit = (bits: number): boolean => bits >= (hasFusedProduct() ? 64 : 400);

/** Transforms serve for single products only. */
const isLong = (n: bigint, terms: number) =>
  terms === 1 && bitLength(n) > (hasFusedProduct() ? 17_500 : 12_000);

/** A column adds up products below B²/4, or with a fused product their two halves, which are below 3B/4 together. */
function layout(n: bigint, terms: number): [bits: number, length: number] {
  const size = bitLength(n) + HEADROOM;
  for (let bits = hasFusedProduct() ? 48 : 23; ; bits--) {
    const length = 2 * Math.ceil(size / (2 * bits));
    if (isLong(n, terms)) {
      if (isExact(bits, length)) return [bits, length];
      continue;
    }
    const column = hasFusedProduct()
      ? Math.max(1, 0.76 * terms) * 2 ** bits
      : terms * (2 ** (bits - 1) + 2 ** 10) ** 2;
    if ((length + 4) * column < 2 ** 53) return [bits, length];
  }
}

class Digits implements Residues {
  readonly small: number;
  readonly multiply: Residues["multiply"];
  readonly combine: Residues["combine"];
  readonly addProduct: Residues["addProduct"];
  readonly addSum: Residues["addSum"];
  readonly reduce: Residues["reduce"];
  private readonly memory: Float64Array;

  constructor(
    private readonly workspace: Workspace,
    private readonly n: bigint,
    private readonly bits: number,
    private readonly length: number,
    long: boolean,
  ) {
    const { wasm } = workspace;
    ({ multiply: this.multiply, combine: this.combine, reduce: this.reduce } = wasm);
    ({ addProduct: this.addProduct, addSum: this.addSum } = wasm);
    this.small = Math.min(1024, 2 ** (53 - bits));
    this.memory = new Float64Array(wasm.memory.buffer);
    const modulus = n << BigInt(length * bits - HEADROOM - bitLength(n));
    const reciprocal = this.place(length + 2, (1n << BigInt(2 * length * bits)) / modulus);
    const size = long ? transformSize(length) : length + 1;
    const scratch = [2 * size, 2 * size, 16].map((count) => this.place(count));
    wasm.setModulus(length, 2 ** bits, this.place(length, -modulus), reciprocal, ...scratch);
    if (!long) return;
    wasm.setTransforms(size, plan(workspace, size), plan(workspace, size / 2), workspace.reserve(8 * size));
    wasm.takeError();
    this.multiply = wasm.multiplyLong;
  }

  private place(count: number, value = 0n): Place {
    const at = this.workspace.reserve(count + 2 * PADDING) + 8 * PADDING;
    if (value) this.split(value, at / 8, count);
    return at;
  }

  /** Each digit is within half the radix. Gives what is left above them. */
  private split(value: bigint, first: number, count: number): bigint {
    if (count > 16) {
      const half = count >> 1;
      const width = half * this.bits;
      const over = this.split(BigInt.asUintN(width, value), first, half);
      return this.split((value >> BigInt(width)) + over, first + half, count - half);
    }
    const shift = BigInt(this.bits);
    let rest = value;
    for (let i = first; i < first + count; i++) {
      const digit = BigInt.asIntN(this.bits, rest);
      this.memory[i] = Number(digit);
      rest = (rest - digit) >> shift;
    }
    return rest;
  }

  private join(first: number, count: number): bigint {
    if (count === 1) return BigInt(this.memory[first]);
    const half = count >> 1;
    return this.join(first, half) + (this.join(first + half, count - half) << BigInt(half * this.bits));
  }

  make(value = 0n): Place {
    return this.place(this.length, value % this.n);
  }

  makeSum(): Place {
    return this.place(2 * this.length);
  }

  value(a: Place): bigint {
    return mod(this.join(a / 8, this.length), this.n);
  }
}

export function digitResidues<T>(
  n: bigint,
  { places, terms }: Needs,
  use: (residues: Residues) => Computation<T>,
): Computation<T> {
  const [bits, length] = layout(n, terms);
  const long = isLong(n, terms);
  return withWorkspace((places + (long ? 72 : 10)) * (length + 3 * PADDING), function* (workspace) {
    const digits = new Digits(workspace, n, bits, length, long);
    const value = yield* use(digits);
    // By now the browser may have compiled the loops again. One more product shows that they are still exact.
    const third = digits.make(n / 3n);
    digits.multiply(third, third, third);
    if (digits.value(third) !== (n / 3n) ** 2n % n) throw new RangeError("a product was not exact");
    if (long) checkError(workspace.wasm.takeError());
    return value;
  });
}
