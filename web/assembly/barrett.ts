// Residues as signed digits held in doubles. Every array has 32 zeros on both sides.
import { minusTimes } from "./fft";
import { convolve as convolveNarrow, BLOCK as NARROW_BLOCK } from "./narrow";
import { convolve as convolveWide, BLOCK as WIDE_BLOCK } from "./wide";

export let length: i32 = 0;
export let radix: f64 = 0;
let minusN: usize = 0;
/** radix^(2 length)/n */
let reciprocal: usize = 0;
export let product: usize = 0;
export let quotient: usize = 0;

export function setModulus(digits: i32, base: f64, a: usize, b: usize, c: usize, d: usize): void {
  length = digits;
  radix = base;
  minusN = a;
  reciprocal = b;
  product = c;
  quotient = d;
}

function convolve(out: usize, a: usize, b: usize, count: i32, from: i32, end: i32, keep: f64): void {
  if (ASC_FEATURE_RELAXED_SIMD) convolveWide(out, a, b, count, from, end, keep, radix);
  else convolveNarrow(out, a, b, count, from, end, keep);
}

/** Carries all digits at once, for an even count. Narrow digits take two rounds. What leaves the top is dropped. */
function carry(out: usize, columns: usize, count: i32): void {
  const base = f64x2.splat(radix);
  const scale = f64x2.splat(1 / radix);
  let first = f64x2.splat(0);
  let second = first;
  for (let i = 0; i < 8 * count; i += 16) {
    const column = v128.load(columns + i);
    const high = f64x2.nearest(f64x2.mul(column, scale));
    let sum = f64x2.add(minusTimes(column, high, base), f64x2.shuffle(first, high, 1, 2));
    first = high;
    if (!ASC_FEATURE_RELAXED_SIMD) {
      const over = f64x2.nearest(f64x2.mul(sum, scale));
      sum = f64x2.add(minusTimes(sum, over, base), f64x2.shuffle(second, over, 1, 2));
      second = over;
    }
    v128.store(out + i, sum);
  }
}

export function linear(out: usize, a: usize, x: f64, b: usize, y: f64, count: i32): void {
  for (let i = 0; i < 8 * count; i += 16) {
    const first = f64x2.mul(v128.load(a + i), f64x2.splat(x));
    v128.store(out + i, f64x2.add(first, f64x2.mul(v128.load(b + i), f64x2.splat(y))));
  }
}

export function combine(out: usize, a: usize, x: f64, b: usize, y: f64): void {
  linear(out, a, x, b, y, length);
  carry(out, out, length);
}

export function addProduct(sum: usize, a: usize, b: usize, keep: f64): void {
  convolve(sum, a, b, length, 0, 2 * length, keep);
}

export function addSum(sum: usize, keep: f64, other: usize, times: f64): void {
  linear(sum, sum, keep, other, times, 2 * length);
}

/** out = sum − q n, with Barrett's estimate q of the quotient. */
export function reduce(out: usize, sum: usize): void {
  carry(product, sum, 2 * length);
  // Only the top of the sum matters to the quotient, and only two columns below the quotient's own.
  convolve(quotient, product + 8 * (length - 2), reciprocal, length + 2, length, 2 * length + 2, 0);
  carry(quotient + 8 * length, quotient + 8 * length, length + 2);
  // Columns come in blocks. Those that are not needed cost nothing if they lie below column 0.
  const from = -(-length & ((ASC_FEATURE_RELAXED_SIMD ? WIDE_BLOCK : NARROW_BLOCK) - 1));
  convolve(product, quotient + 8 * (length + 2), minusN, length, from, length, 1);
  carry(out, product, length);
}

export function multiply(out: usize, a: usize, b: usize): void {
  addProduct(product, a, b, 0);
  reduce(out, product);
}
