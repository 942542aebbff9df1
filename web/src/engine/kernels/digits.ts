/**
 * Residues on L signed digits in radix B.
 *
 * Nothing is rounded: a digit is little more than B/2, and B is such that a column of a sum stays below 2^53.
 * A reduced residue is below B^L/2^16 in size, so its L digits are determined by its value modulo B^L.
 */
import { bitLength, type Computation, inverse, mod } from "./arithmetic";
import { checkError, plan, planDoubles } from "./fft";
import {
  barrettParts,
  type Form,
  formOf,
  isExact,
  isTall,
  largestDigit,
  sizeFor,
  uncarried,
  WIDEST_FOLDED,
} from "./long";
import type { Needs, Place, Residues } from "./places";
import { hasFusedProduct, type Workspace, withWorkspace } from "./workspace";

const HEADROOM = 16;
const PADDING = 32;

/** From these sizes on, transforms beat the school method: with a fold, and with Barrett's reduction. */
const transformsFrom = (): [number, number] => (hasFusedProduct() ? [2800, 6000] : [1800, 2200]);

interface Layout {
  bits: number;
  length: number;
  /** Of the transform, if there is one. */
  size?: number;
  form?: Form;
}

const evenLength = (size: number, bits: number) => 2 * Math.ceil((size + HEADROOM) / (2 * bits));

/** n, shifted until its power of 2 is one of the radix: k B^place + c. */
function aligned({ k, m, c }: Form, bits: number) {
  const place = Math.ceil(m / bits);
  const constant = Number(c) * 2 ** (place * bits - m);
  return { k: Number(k), place, c: constant, weight: Number(k) + Math.abs(constant) };
}

/** A folded product is below (k + |c|) B^place. */
function longLayout(size: number, form?: Form): Layout {
  for (let bits = WIDEST_FOLDED; ; bits--) {
    const fold = form && aligned(form, bits);
    const length = evenLength(fold ? fold.place * bits + Math.log2(fold.weight) + 1 : size, bits);
    if (isExact(bits, length, !!form)) return { bits, length, size: sizeFor(length), form };
  }
}

/** A column adds up products below B²/4, or with a fused product their two halves, which are below 3B/4 together. */
function layout(n: bigint, terms: number): Layout {
  const [size, [folded, long]] = [bitLength(n), transformsFrom()];
  // Transforms serve for single products only.
  const form = terms === 1 && size > folded ? formOf(n) : undefined;
  if (form || (terms === 1 && size > long)) return longLayout(size, form);
  for (let bits = hasFusedProduct() ? 48 : 25; ; bits--) {
    const length = evenLength(size, bits);
    const column = hasFusedProduct()
      ? Math.max(1, 0.76 * terms) * 2 ** bits
      : terms * (2 ** (bits - 1) + 2 ** 10) ** 2;
    if ((length + 4) * column < 2 ** 53) return { bits, length };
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
  private readonly bits: number;
  private readonly length: number;
  private readonly room: number;
  /** A fold multiplies by k, so a residue is held divided by that. */
  private readonly k: bigint;
  /** A residue, a place for its square, and the value of that. */
  private readonly probe: [Place, Place, bigint];
  /** The bytes that stay as they are from call to call. */
  private readonly fixed: number;

  constructor(
    private readonly workspace: Workspace,
    private readonly n: bigint,
    readonly layout: Layout,
  ) {
    const { bits, length, size, form } = layout;
    const { wasm } = workspace;
    ({ combine: this.combine, reduce: this.reduce, addProduct: this.addProduct, addSum: this.addSum } = wasm);
    this.multiply = form ? wasm.multiplyFolded : size ? wasm.multiplyLong : wasm.multiply;
    [this.bits, this.length, this.room, this.k] = [bits, length, size ?? length, form?.k ?? 1n];
    this.small = Math.min(1024, 2 ** (53 - bits));
    this.memory = workspace.memory;
    const scratch = [0, 1].map(() => this.place(2 * this.room + 2));
    wasm.setModulus(length, 2 ** bits, ...(size ? [0, 0] : this.barrettConstants()), ...scratch);
    if (size) this.setTransforms(size);
    this.probe = [this.make(n / 3n), this.make(), (n / 3n) ** 2n % n];
    this.fixed = workspace.used;
  }

  /** The next computation starts from the same tables, unless this one fails or is dropped. */
  *lend<T>(use: (residues: Residues) => Computation<T>): Computation<T> {
    this.workspace.used = this.fixed;
    const value = yield* use(this);
    this.check();
    this.workspace.left = this;
    return value;
  }

  /** By now the browser may have compiled the loops again. One more product shows that they are still exact. */
  private check(): void {
    const [x, square, expected] = this.probe;
    this.multiply(square, x, x);
    if (this.value(square) !== expected) throw new RangeError("a product was not exact");
    if (this.layout.size) checkError(this.workspace.wasm.takeError());
  }

  private setTransforms(size: number): void {
    const { workspace, bits, length } = this;
    const [{ wasm }, { form }] = [workspace, this.layout];
    wasm.setTransforms(plan(workspace, size), workspace.reserve(4 * size), Number(isTall(bits, length)));
    wasm.takeError();
    if (form) {
      const { k, place, c, weight } = aligned(form, bits);
      wasm.setFolding(k, place, c, Number(3 * weight * largestDigit(bits, length) > 2 ** (2 * bits + 9)));
    } else {
      const [half, spectra, digits] = [
        plan(workspace, size / 2),
        workspace.reserve(4 * size),
        workspace.doubles(size),
      ];
      barrettParts(this.modulus(), bits, length).forEach(([value, count], i) => {
        // A fraction of nearly 1/2 leaves something above its digits.
        const over = this.split(value, digits.fill(0).byteOffset / 8, count);
        digits[count - 1] += Number(over) * 2 ** bits;
        wasm.spectrum(spectra + 8 * size * i, digits.byteOffset, 1, half);
      });
      wasm.setBarrettTransforms(half, spectra, uncarried(length));
    }
  }

  /** The multiple M of n that is just below B^L/2^16. */
  private modulus(): bigint {
    return this.n << BigInt(this.length * this.bits - HEADROOM - bitLength(this.n));
  }

  /**
   * −M and B^(2L)/M.
   * For a sum below 2^28 M², Barrett's quotient is within 0.6 of the true one. So the rest is below M in size.
   */
  private barrettConstants(): Place[] {
    const [{ length, bits }, modulus] = [this, this.modulus()];
    const reciprocal = this.place(this.room + 2);
    this.split((1n << BigInt(2 * length * bits)) / modulus, reciprocal / 8, length + 2);
    return [this.holding(-modulus), reciprocal];
  }

  private place(count: number): Place {
    return this.workspace.reserve(count + 2 * PADDING) + 8 * PADDING;
  }

  private holding(value: bigint): Place {
    const at = this.place(this.room);
    this.split(value, at / 8, this.length);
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
    if (!value) return this.place(this.room);
    const { n, k } = this;
    const rest = value % n;
    return this.holding(k > 1n ? (rest - ((rest * inverse(n, k)) % k) * n) / k : rest);
  }

  makeSum(): Place {
    return this.place(2 * this.length);
  }

  value(a: Place): bigint {
    return mod(this.k * this.join(a / 8, this.length), this.n);
  }
}

let latest: { n: bigint; terms: number; layout: Layout } | undefined;

/** Calls come in runs with one modulus, and setting that up can take longer than a short power. */
export function digitResidues<T>(
  n: bigint,
  { places, terms }: Needs,
  use: (residues: Residues) => Computation<T>,
): Computation<T> {
  if (latest?.n !== n || latest.terms !== terms) latest = { n, terms, layout: layout(n, terms) };
  const chosen = latest.layout;
  const { length, size } = chosen;
  const transforms = size ? 9 * size + planDoubles(size) + planDoubles(size / 2) : 0;
  const doubles = (places + 12) * ((size ?? length) + 3 * PADDING) + transforms;
  return withWorkspace(doubles, (workspace, left) =>
    (left instanceof Digits && left.layout === chosen ? left : new Digits(workspace, n, chosen)).lend(use),
  );
}
