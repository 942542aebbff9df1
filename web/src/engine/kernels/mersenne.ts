import { type Computation, mod } from "./arithmetic";
import { checkError, Fft, ROUNDER, relativeError } from "./fft";

/** Below this exponent, or for a few squarings, BigInt is faster than setting up a transform. */
const TRANSFORM_BITS = 4000;
const TRANSFORM_COUNT = 16;

/**
 * A residue modulo 2^p − 1 in Crandall and Fagin's irrational base: word j starts at bit ⌈pj/N⌉, and with
 * the right weights a cyclic convolution of length N is the product modulo 2^p − 1, with no padding.
 */
class Residue {
  private readonly fft: Fft;
  private readonly starts: number[];
  private readonly words: Float64Array;
  private readonly bases: Float64Array;
  private readonly scales: Float64Array;
  private readonly weights: Float64Array;
  private readonly unweights: Float64Array;
  /** For each position of the transform, where the opposite frequency is, and (1 + w^k)/4. */
  private readonly partners: Int32Array;
  private readonly factors: Float64Array;

  constructor(value: bigint, p: number) {
    let length = 16;
    // Words are within half their base and weights below 2. Packing two reals in a complex is given a factor 4.
    while (4 * length * 4 ** Math.ceil(p / length) * relativeError(length) >= 0.5) length *= 2;
    const size = length / 2;
    this.fft = Fft.of(size);
    this.starts = Array.from({ length: length + 1 }, (_, j) => Math.ceil((p * j) / length));
    this.bases = Float64Array.from({ length }, (_, j) => 2 ** (this.starts[j + 1] - this.starts[j]));
    this.scales = this.bases.map((base) => 1 / base);
    this.weights = this.bases.map((_, j) => 2 ** (this.starts[j] - (p * j) / length));
    this.unweights = this.weights.map((weight) => 1 / (weight * size));

    const reversed = new Int32Array(size);
    for (let i = 1; i < size; i++) reversed[i] = (reversed[i >> 1] >> 1) | (i & 1 ? size >> 1 : 0);
    this.partners = reversed.map((k) => reversed[(size - k) % size]);
    this.factors = this.bases.map((_, i) => {
      const angle = (-2 * Math.PI * reversed[i >> 1]) / size;
      return (i & 1 ? Math.sin(angle) : 1 + Math.cos(angle)) / 4;
    });

    const bits = value.toString(2).padStart(p, "0");
    this.words = this.bases.map((_, j) =>
      Number.parseInt(bits.slice(p - this.starts[j + 1], p - this.starts[j]), 2),
    );
    this.carry(0);
  }

  squareMinusTwo(): void {
    const { words, weights, unweights } = this;
    for (let j = 0; j < words.length; j++) words[j] *= weights[j];
    this.fft.forward(words);
    squareSpectrum(words, this.partners, this.factors);
    this.fft.inverse(words);
    let error = 0;
    for (let j = 0; j < words.length; j++) {
      const exact = words[j] * unweights[j];
      const rounded = exact + ROUNDER - ROUNDER;
      if (!(Math.abs(exact - rounded) <= error)) error = Number.isNaN(exact) ? 1 : Math.abs(exact - rounded);
      words[j] = rounded;
    }
    checkError(error);
    this.carry(-2);
  }

  /** Add a small number, and bring each word within half its base. What leaves the top comes in at the bottom. */
  private carry(added: number): void {
    const { words, bases, scales } = this;
    let carried = added;
    for (let i = 0; i < words.length || carried !== 0; i++) {
      const j = i & (words.length - 1);
      const sum = words[j] + carried;
      carried = sum * scales[j] + ROUNDER - ROUNDER;
      words[j] = sum - carried * bases[j];
    }
  }

  /** The sum of the words from `first` up to `end`, relative to the first. */
  value(first = 0, end = this.words.length): bigint {
    if (end - first === 1) return BigInt(this.words[first]);
    const middle = (first + end) >> 1;
    return (
      this.value(first, middle) +
      (this.value(middle, end) << BigInt(this.starts[middle] - this.starts[first]))
    );
  }
}

/** With even words as real parts and odd ones as imaginary, squaring is Z_k² − (1 + w^k)/4 · (Z_k − conj Z_−k)². */
function squareSpectrum(z: Float64Array, partners: Int32Array, factors: Float64Array): void {
  for (let i = 0; i < partners.length; i++) {
    if (partners[i] < i) continue;
    const a = 2 * i;
    const b = 2 * partners[i];
    const aRe = z[a];
    const aIm = z[a + 1];
    const bRe = z[b];
    const bIm = z[b + 1];
    const gapRe = (aRe - bRe) * (aRe - bRe) - (aIm + bIm) * (aIm + bIm);
    const gapIm = 2 * (aRe - bRe) * (aIm + bIm);
    const re = factors[a] * gapRe - factors[a + 1] * gapIm;
    const im = factors[a] * gapIm + factors[a + 1] * gapRe;
    z[a] = aRe * aRe - aIm * aIm - re;
    z[a + 1] = 2 * aRe * aIm - im;
    z[b] = bRe * bRe - bIm * bIm - re;
    z[b + 1] = 2 * bRe * bIm + im;
  }
}

export function* mersenneSquarings(start: bigint, times: bigint, exponent: bigint): Computation<bigint> {
  const [count, p] = [Number(times), Number(exponent)];
  const n = (1n << exponent) - 1n;
  let s = mod(start, n);
  const residue = p >= TRANSFORM_BITS && count >= TRANSFORM_COUNT ? new Residue(s, p) : undefined;
  for (let i = 0; i < count; i++) {
    if (residue) {
      residue.squareMinusTwo();
    } else {
      s = s * s + n - 2n;
      while (s > n) s = (s & n) + (s >> exponent);
    }
    if (i % 8 === 7) yield i / count;
  }
  return mod(residue?.value() ?? s, n);
}
