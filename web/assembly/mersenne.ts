import { conjugate, forward, inverse, times } from "./fft";

const ROUNDER: f64 = 6755399441055744; // 1.5 · 2^52: after adding it, the low bits of a double are an integer

function squared(z: v128): v128 {
  const real = f64x2.mul(f64x2.shuffle(z, z, 0, 0), z);
  const imaginary = f64x2.mul(f64x2.shuffle(z, z, 1, 1), f64x2.shuffle(z, z, 1, 0));
  return f64x2.sub(real, conjugate(imaginary));
}

/**
 * With even words as real parts and odd ones as imaginary, squaring is Z_k² − (1 + w^k)/4 · (Z_k − conj Z_−k)².
 * In bit-reversed order, the opposite frequencies mirror each other between powers of two.
 */
function squareSpectrum(z: usize, size: i32, factors: usize): void {
  for (let low = 0; low < size; low = max(1, 2 * low)) {
    for (let i = low, j = max(0, 2 * low - 1); i <= j; i++, j--) {
      const a = v128.load(z + 16 * i);
      const b = v128.load(z + 16 * j);
      const correction = times(squared(f64x2.sub(a, conjugate(b))), factors + 32 * i);
      v128.store(z + 16 * i, f64x2.sub(squared(a), correction));
      v128.store(z + 16 * j, f64x2.sub(squared(b), conjugate(correction)));
    }
  }
}

/** Words become their square minus 2, each within half its base. Gives the largest distance from an integer. */
export function squareMersenne(
  words: usize,
  length: i32,
  roots: usize,
  factors: usize,
  weights: usize,
  unweights: usize,
  widths: usize,
): f64 {
  for (let i = 0; i < 8 * length; i += 16)
    v128.store(words + i, f64x2.mul(v128.load(words + i), v128.load(weights + i)));
  forward(words, length / 2, roots);
  squareSpectrum(words, length / 2, factors);
  inverse(words, length / 2, roots);

  const rounder = f64x2.splat(ROUNDER);
  let error = f64x2.splat(0);
  for (let i = 0; i < 8 * length; i += 16) {
    const exact = f64x2.mul(v128.load(words + i), v128.load(unweights + i));
    const shifted = f64x2.add(exact, rounder);
    error = f64x2.pmax(error, f64x2.abs(f64x2.sub(exact, f64x2.sub(shifted, rounder))));
    v128.store(words + i, i64x2.sub(shifted, rounder));
  }

  // What leaves the top comes in at the bottom, because 2^p = 1.
  let carried: i64 = -2;
  for (let i = 0; i < length || carried !== 0; i++) {
    const j = i & (length - 1);
    const width = <i64>load<u8>(widths + j);
    const sum = carried + (i < length ? load<i64>(words + 8 * j) : <i64>load<f64>(words + 8 * j));
    carried = (sum + (1 << (width - 1))) >> width;
    store<f64>(words + 8 * j, <f64>(<i32>(sum - (carried << width))));
  }
  return max(f64x2.extract_lane(error, 0), f64x2.extract_lane(error, 1));
}
