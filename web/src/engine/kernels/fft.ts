/**
 * A complex Fourier transform on interleaved (re, im) doubles, for exact integer products.
 *
 * Exactness rests on two things. Digit sizes are chosen so that the worst-case error, after Percival
 * ("Rapid multiplication modulo the sum and difference of highly composite numbers", 2003), is below 1/2.
 * And every product measures its distance from the integers; beyond MAX_ERROR the kernel throws, and
 * Python computes the same call exactly.
 */

export const MAX_ERROR = 0.125;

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

export class Fft {
  private static latest: Fft | undefined;

  /** For each radix-4 pass, from the longest: w^j, w^2j and w^3j. */
  private readonly twiddles: Float64Array[] = [];

  /** A transform of `size` complex numbers, a power of two. */
  static of(size: number): Fft {
    if (Fft.latest?.size !== size) Fft.latest = new Fft(size);
    return Fft.latest;
  }

  private constructor(readonly size: number) {
    for (let length = size; length >= 4; length /= 4) {
      const table = new Float64Array(1.5 * length);
      for (let i = 0; i < table.length / 2; i++) {
        const angle = (-2 * Math.PI * Math.floor(i / 3) * ((i % 3) + 1)) / length;
        table[2 * i] = Math.cos(angle);
        table[2 * i + 1] = Math.sin(angle);
      }
      this.twiddles.push(table);
    }
  }

  /** In place, leaving the result in bit-reversed order. */
  forward(z: Float64Array): void {
    for (const table of this.twiddles) forwardPass(z, table);
    if (4 ** this.twiddles.length < this.size) pairPass(z);
  }

  /** Undoes `forward`, apart from a factor `size`. */
  inverse(z: Float64Array): void {
    if (4 ** this.twiddles.length < this.size) pairPass(z);
    for (let i = this.twiddles.length - 1; i >= 0; i--) inversePass(z, this.twiddles[i]);
  }
}

function pairPass(z: Float64Array): void {
  for (let i = 0; i < z.length; i += 4) {
    const re = z[i + 2];
    const im = z[i + 3];
    z[i + 2] = z[i] - re;
    z[i + 3] = z[i + 1] - im;
    z[i] += re;
    z[i + 1] += im;
  }
}

function forwardPass(z: Float64Array, w: Float64Array): void {
  const quarter = (w.length / 3) | 0;
  for (let block = 0; block < z.length; block += 4 * quarter) {
    for (let a = block, t = 0; a < block + quarter; a += 2, t += 6) {
      const b = a + quarter;
      const c = b + quarter;
      const d = c + quarter;
      const sumRe = z[a] + z[c];
      const sumIm = z[a + 1] + z[c + 1];
      const gapRe = z[a] - z[c];
      const gapIm = z[a + 1] - z[c + 1];
      const oddRe = z[b] + z[d];
      const oddIm = z[b + 1] + z[d + 1];
      const turnRe = z[b + 1] - z[d + 1];
      const turnIm = z[d] - z[b];
      z[a] = sumRe + oddRe;
      z[a + 1] = sumIm + oddIm;
      z[b] = (sumRe - oddRe) * w[t + 2] - (sumIm - oddIm) * w[t + 3];
      z[b + 1] = (sumRe - oddRe) * w[t + 3] + (sumIm - oddIm) * w[t + 2];
      z[c] = (gapRe + turnRe) * w[t] - (gapIm + turnIm) * w[t + 1];
      z[c + 1] = (gapRe + turnRe) * w[t + 1] + (gapIm + turnIm) * w[t];
      z[d] = (gapRe - turnRe) * w[t + 4] - (gapIm - turnIm) * w[t + 5];
      z[d + 1] = (gapRe - turnRe) * w[t + 5] + (gapIm - turnIm) * w[t + 4];
    }
  }
}

function inversePass(z: Float64Array, w: Float64Array): void {
  const quarter = (w.length / 3) | 0;
  for (let block = 0; block < z.length; block += 4 * quarter) {
    for (let a = block, t = 0; a < block + quarter; a += 2, t += 6) {
      const b = a + quarter;
      const c = b + quarter;
      const d = c + quarter;
      const bRe = z[b] * w[t + 2] + z[b + 1] * w[t + 3];
      const bIm = z[b + 1] * w[t + 2] - z[b] * w[t + 3];
      const cRe = z[c] * w[t] + z[c + 1] * w[t + 1];
      const cIm = z[c + 1] * w[t] - z[c] * w[t + 1];
      const dRe = z[d] * w[t + 4] + z[d + 1] * w[t + 5];
      const dIm = z[d + 1] * w[t + 4] - z[d] * w[t + 5];
      const sumRe = z[a] + bRe;
      const sumIm = z[a + 1] + bIm;
      const gapRe = z[a] - bRe;
      const gapIm = z[a + 1] - bIm;
      z[a] = sumRe + (cRe + dRe);
      z[a + 1] = sumIm + (cIm + dIm);
      z[c] = sumRe - (cRe + dRe);
      z[c + 1] = sumIm - (cIm + dIm);
      z[b] = gapRe - (cIm - dIm);
      z[b + 1] = gapIm + (cRe - dRe);
      z[d] = gapRe + (cIm - dIm);
      z[d + 1] = gapIm - (cRe - dRe);
    }
  }
}
