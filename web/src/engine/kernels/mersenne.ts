import { type Computation, mod } from "./arithmetic";
import { checkError, Fft, putFactor, relativeError } from "./fft";
import { type Workspace, withWorkspace } from "./workspace";

/** Below this exponent, or for a few squarings, BigInt is faster than setting up a transform. */
const TRANSFORM_BITS = 2000;
const TRANSFORM_COUNT = 16;

/** Words are within half their base and weights below 2. Packing two reals in a complex is given a factor 4. */
function wordsFor(p: number): number {
  let length = 16;
  while (4 * length * 4 ** Math.ceil(p / length) * relativeError(length) >= 0.5) length *= 2;
  return length;
}

/**
 * A residue modulo 2^p − 1 in Crandall and Fagin's irrational base: word j starts at bit ⌈pj/N⌉, and with
 * the right weights a cyclic convolution of length N is the product modulo 2^p − 1, with no padding.
 */
class Residue {
  readonly squareMinusTwo: () => void;
  private readonly starts: number[];
  private readonly words: Float64Array;

  constructor(workspace: Workspace, value: bigint, p: number, length: number) {
    const size = length / 2;
    const { roots } = new Fft(workspace, size);
    const [words, weights, unweights, bytes] = [0, 1, 2, 3].map(() => workspace.doubles(length));
    const widths = new Uint8Array(bytes.buffer, bytes.byteOffset, length);
    const starts = Array.from({ length: length + 1 }, (_, j) => Math.ceil((p * j) / length));
    const bits = value.toString(2).padStart(p, "0");
    let carried = 0;
    for (let j = 0; j < length; j++) {
      widths[j] = starts[j + 1] - starts[j];
      weights[j] = 2 ** (starts[j] - (p * j) / length);
      unweights[j] = 1 / (weights[j] * size);
      const word = Number.parseInt(bits.slice(p - starts[j + 1], p - starts[j]), 2) + carried;
      carried = Number(word >= 2 ** (widths[j] - 1));
      words[j] = word - carried * 2 ** widths[j];
    }
    words[0] += carried;

    const factors = workspace.doubles(4 * size);
    const reversed = new Int32Array(size);
    for (let i = 0; i < size; i++) {
      reversed[i] = (reversed[i >> 1] >> 1) | (i & 1 ? size >> 1 : 0);
      const angle = (-2 * Math.PI * reversed[i]) / size;
      putFactor(factors, i, (1 + Math.cos(angle)) / 4, Math.sin(angle) / 4);
    }

    const tables = [factors, weights, unweights, widths].map((table) => table.byteOffset);
    this.squareMinusTwo = () =>
      checkError(workspace.wasm.squareMersenne(words.byteOffset, length, roots, ...tables));
    [this.starts, this.words] = [starts, words];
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

function* repeat(count: number, step: () => void): Computation<void> {
  for (let i = 0; i < count; i++) {
    step();
    if (i % 8 === 7) yield i / count;
  }
}

export function* mersenneSquarings(start: bigint, times: bigint, exponent: bigint): Computation<bigint> {
  const [count, p] = [Number(times), Number(exponent)];
  const n = (1n << exponent) - 1n;
  let s = mod(start, n);
  if (p < TRANSFORM_BITS || count < TRANSFORM_COUNT) {
    yield* repeat(count, () => {
      s = s * s + n - 2n;
      while (s > n) s = (s & n) + (s >> exponent);
    });
    return s % n;
  }
  const length = wordsFor(p);
  return yield* withWorkspace(8 * length, function* (workspace) {
    const residue = new Residue(workspace, s, p, length);
    yield* repeat(count, residue.squareMinusTwo);
    return mod(residue.value(), n);
  });
}
