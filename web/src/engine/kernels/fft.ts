/**
 * A complex Fourier transform on interleaved (re, im) doubles, for exact integer products.
 *
 * Exactness rests on two things. Digit sizes are chosen so that the worst-case error, after Percival
 * ("Rapid multiplication modulo the sum and difference of highly composite numbers", 2003), is below 1/2.
 * And every product measures its distance from the integers; beyond MAX_ERROR the kernel throws, and
 * Python computes the same call exactly.
 */
import type { Workspace } from "./workspace";

const MAX_ERROR = 0.125;

/** Adding and then subtracting this rounds a double below 2^51 to the nearest integer. */
export const ROUNDER = 1.5 * 2 ** 52;

/**
 * The error of a convolution of this size is at most ‖x‖ ‖y‖ times this.
 *
 * Each level of the three transforms costs one addition (ε), one complex product (√5 ε) and one root of
 * unity, for which 9ε covers both the rounded angle and the library's sine. Three more levels stand for
 * the weights and the pointwise product.
 */
export const relativeError = (size: number): number =>
  3 * (Math.log2(size) + 3) * (1 + Math.sqrt(5) + 9) * 2 ** -53;

export function checkError(error: number): void {
  if (!(error <= MAX_ERROR)) throw new RangeError("a transform was not exact");
}

/** Write a complex number the way that assembly/fft.ts multiplies by it. */
export function putFactor(table: Float64Array, index: number, re: number, im: number): void {
  table[4 * index] = table[4 * index + 1] = re;
  table[4 * index + 2] = -im;
  table[4 * index + 3] = im;
}

export class Fft {
  readonly roots: number;

  /** A transform of `size` complex numbers, a power of two. It takes 4 · size doubles of the workspace. */
  constructor(
    private readonly workspace: Workspace,
    readonly size: number,
  ) {
    const table = workspace.doubles(4 * size);
    this.roots = table.byteOffset;
    for (let length = size, index = 0; length >= 4; length /= 4) {
      for (let i = 0; i < (3 * length) / 4; i++) {
        const angle = (-2 * Math.PI * Math.floor(i / 3) * ((i % 3) + 1)) / length;
        putFactor(table, index++, Math.cos(angle), Math.sin(angle));
      }
    }
  }

  /** In place, on an array of the workspace, leaving the result in bit-reversed order. */
  forward(z: Float64Array): void {
    this.workspace.wasm.forward(z.byteOffset, this.size, this.roots);
  }

  /** Undoes `forward`, apart from a factor `size`. */
  inverse(z: Float64Array): void {
    this.workspace.wasm.inverse(z.byteOffset, this.size, this.roots);
  }
}
