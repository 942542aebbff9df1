// Columns of a product of digits so narrow that a sum of their products is exact in a double.
import { plusTimes } from "./fft";

export const BLOCK = 16;

/** The digit at p and the next but one. They meet the same vectors of b, one place apart, so they share the loads. */
function plusRows(sum: v128, p: usize, x: v128, below: v128): v128 {
  // Given the 16 as an offset, WebKit would take the digit through an integer register.
  return f64x2.add(sum, plusTimes(f64x2.mul(v128.load64_splat(p), x), v128.load64_splat(p + 16), below));
}

/** Half of a digit's square, and its product with the next digit. */
function plusSquare(sum: v128, digit: v128, both: v128): v128 {
  return plusTimes(sum, digit, f64x2.mul(both, f64x2(0.5, 1)));
}

/**
 * Columns `from` to at least `end` of a b, plus `keep` times what was there.
 * A square is twice the terms below the diagonal and half of those on it.
 */
export function convolve(out: usize, a: usize, b: usize, length: i32, from: i32, end: i32, keep: f64): void {
  for (let k = from; k < end; k += BLOCK) {
    let s0 = f64x2.splat(0);
    let s1 = s0,
      s2 = s0,
      s3 = s0,
      s4 = s0,
      s5 = s0,
      s6 = s0,
      s7 = s0;
    const first = max(0, k - length + 1) & ~3;
    const last = a + 8 * (a === b ? k >> 1 : min(length, k + BLOCK));
    let p = a + 8 * first;
    let q = b + 8 * (k - first - 2);
    // Digits go in fours: 0 with 2, and then 1 with 3.
    let step = 8;
    // The first digits of a reach only the lower half of the block, and the last ones only the upper half.
    for (
      const stop = min(last, a + 8 * (max(0, k - length + 9) & ~3));
      p < stop;
      p += step, q -= step, step ^= 16
    ) {
      s0 = plusRows(s0, p, v128.load(q, 16), v128.load(q));
      s1 = plusRows(s1, p, v128.load(q, 32), v128.load(q, 16));
      s2 = plusRows(s2, p, v128.load(q, 48), v128.load(q, 32));
      s3 = plusRows(s3, p, v128.load(q, 64), v128.load(q, 48));
    }
    for (const stop = min(last, a + 8 * ((k + 11) & ~3)); p < stop; p += step, q -= step, step ^= 16) {
      s0 = plusRows(s0, p, v128.load(q, 16), v128.load(q));
      s1 = plusRows(s1, p, v128.load(q, 32), v128.load(q, 16));
      s2 = plusRows(s2, p, v128.load(q, 48), v128.load(q, 32));
      s3 = plusRows(s3, p, v128.load(q, 64), v128.load(q, 48));
      s4 = plusRows(s4, p, v128.load(q, 80), v128.load(q, 64));
      s5 = plusRows(s5, p, v128.load(q, 96), v128.load(q, 80));
      s6 = plusRows(s6, p, v128.load(q, 112), v128.load(q, 96));
      s7 = plusRows(s7, p, v128.load(q, 128), v128.load(q, 112));
    }
    for (; p < last; p += step, q -= step, step ^= 16) {
      s4 = plusRows(s4, p, v128.load(q, 80), v128.load(q, 64));
      s5 = plusRows(s5, p, v128.load(q, 96), v128.load(q, 80));
      s6 = plusRows(s6, p, v128.load(q, 112), v128.load(q, 96));
      s7 = plusRows(s7, p, v128.load(q, 128), v128.load(q, 112));
    }
    if (a === b) {
      let digit = v128.load64_splat(last);
      s0 = plusSquare(s0, digit, v128.load(last, 0));
      s1 = plusTimes(s1, digit, v128.load(last, 16));
      s2 = plusTimes(s2, digit, v128.load(last, 32));
      s3 = plusTimes(s3, digit, v128.load(last, 48));
      s4 = plusTimes(s4, digit, v128.load(last, 64));
      s5 = plusTimes(s5, digit, v128.load(last, 80));
      s6 = plusTimes(s6, digit, v128.load(last, 96));
      s7 = plusTimes(s7, digit, v128.load(last, 112));
      digit = v128.load64_splat(last + 8);
      s1 = plusSquare(s1, digit, v128.load(last, 8));
      s2 = plusTimes(s2, digit, v128.load(last, 24));
      s3 = plusTimes(s3, digit, v128.load(last, 40));
      s4 = plusTimes(s4, digit, v128.load(last, 56));
      s5 = plusTimes(s5, digit, v128.load(last, 72));
      s6 = plusTimes(s6, digit, v128.load(last, 88));
      s7 = plusTimes(s7, digit, v128.load(last, 104));
      digit = v128.load64_splat(last + 16);
      s2 = plusSquare(s2, digit, v128.load(last, 16));
      s3 = plusTimes(s3, digit, v128.load(last, 32));
      s4 = plusTimes(s4, digit, v128.load(last, 48));
      s5 = plusTimes(s5, digit, v128.load(last, 64));
      s6 = plusTimes(s6, digit, v128.load(last, 80));
      s7 = plusTimes(s7, digit, v128.load(last, 96));
      digit = v128.load64_splat(last + 24);
      s3 = plusSquare(s3, digit, v128.load(last, 24));
      s4 = plusTimes(s4, digit, v128.load(last, 40));
      s5 = plusTimes(s5, digit, v128.load(last, 56));
      s6 = plusTimes(s6, digit, v128.load(last, 72));
      s7 = plusTimes(s7, digit, v128.load(last, 88));
      digit = v128.load64_splat(last + 32);
      s4 = plusSquare(s4, digit, v128.load(last, 32));
      s5 = plusTimes(s5, digit, v128.load(last, 48));
      s6 = plusTimes(s6, digit, v128.load(last, 64));
      s7 = plusTimes(s7, digit, v128.load(last, 80));
      digit = v128.load64_splat(last + 40);
      s5 = plusSquare(s5, digit, v128.load(last, 40));
      s6 = plusTimes(s6, digit, v128.load(last, 56));
      s7 = plusTimes(s7, digit, v128.load(last, 72));
      digit = v128.load64_splat(last + 48);
      s6 = plusSquare(s6, digit, v128.load(last, 48));
      s7 = plusTimes(s7, digit, v128.load(last, 64));
      digit = v128.load64_splat(last + 56);
      s7 = plusSquare(s7, digit, v128.load(last, 56));
      s0 = f64x2.add(s0, s0);
      s1 = f64x2.add(s1, s1);
      s2 = f64x2.add(s2, s2);
      s3 = f64x2.add(s3, s3);
      s4 = f64x2.add(s4, s4);
      s5 = f64x2.add(s5, s5);
      s6 = f64x2.add(s6, s6);
      s7 = f64x2.add(s7, s7);
    }
    const to = out + 8 * k;
    if (keep !== 0) {
      const kept = f64x2.splat(keep);
      s0 = plusTimes(s0, kept, v128.load(to, 0));
      s1 = plusTimes(s1, kept, v128.load(to, 16));
      s2 = plusTimes(s2, kept, v128.load(to, 32));
      s3 = plusTimes(s3, kept, v128.load(to, 48));
      s4 = plusTimes(s4, kept, v128.load(to, 64));
      s5 = plusTimes(s5, kept, v128.load(to, 80));
      s6 = plusTimes(s6, kept, v128.load(to, 96));
      s7 = plusTimes(s7, kept, v128.load(to, 112));
    }
    v128.store(to, s0, 0);
    v128.store(to, s1, 16);
    v128.store(to, s2, 32);
    v128.store(to, s3, 48);
    v128.store(to, s4, 64);
    v128.store(to, s5, 80);
    v128.store(to, s6, 96);
    v128.store(to, s7, 112);
  }
}
