// Products modulo n on signed digits held in doubles. Every array has BLOCK zeros on both sides.

const BLOCK = 16;

/** out[from…] = the next BLOCK columns of Σ a[i] b[k − i] over first ≤ i < end, plus `keep` times what was there. */
function block(out: usize, a: usize, b: usize, from: i32, first: i32, end: i32, keep: f64): void {
  const to = out + 8 * from;
  const factor = f64x2.splat(keep);
  let s0 = f64x2.mul(v128.load(to, 0), factor);
  let s1 = f64x2.mul(v128.load(to, 16), factor);
  let s2 = f64x2.mul(v128.load(to, 32), factor);
  let s3 = f64x2.mul(v128.load(to, 48), factor);
  let s4 = f64x2.mul(v128.load(to, 64), factor);
  let s5 = f64x2.mul(v128.load(to, 80), factor);
  let s6 = f64x2.mul(v128.load(to, 96), factor);
  let s7 = f64x2.mul(v128.load(to, 112), factor);
  // Digits i and i + 2 meet the same vectors of b, one place apart, so they share the loads.
  for (let i = first & ~3; i < end; i += i & 1 ? 3 : 1) {
    const q = b + 8 * (from - i - 2);
    const digit = v128.load64_splat(a + 8 * i);
    const later = v128.load64_splat(a + 8 * i, 16);
    let x = v128.load(q);
    s0 = f64x2.add(s0, f64x2.mul(later, x));
    x = v128.load(q, 16);
    s0 = f64x2.add(s0, f64x2.mul(digit, x));
    s1 = f64x2.add(s1, f64x2.mul(later, x));
    x = v128.load(q, 32);
    s1 = f64x2.add(s1, f64x2.mul(digit, x));
    s2 = f64x2.add(s2, f64x2.mul(later, x));
    x = v128.load(q, 48);
    s2 = f64x2.add(s2, f64x2.mul(digit, x));
    s3 = f64x2.add(s3, f64x2.mul(later, x));
    x = v128.load(q, 64);
    s3 = f64x2.add(s3, f64x2.mul(digit, x));
    s4 = f64x2.add(s4, f64x2.mul(later, x));
    x = v128.load(q, 80);
    s4 = f64x2.add(s4, f64x2.mul(digit, x));
    s5 = f64x2.add(s5, f64x2.mul(later, x));
    x = v128.load(q, 96);
    s5 = f64x2.add(s5, f64x2.mul(digit, x));
    s6 = f64x2.add(s6, f64x2.mul(later, x));
    x = v128.load(q, 112);
    s6 = f64x2.add(s6, f64x2.mul(digit, x));
    s7 = f64x2.add(s7, f64x2.mul(later, x));
    x = v128.load(q, 128);
    s7 = f64x2.add(s7, f64x2.mul(digit, x));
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

/** Columns `from` to at least `end` of a b, where both have `length` digits. */
function convolve(out: usize, a: usize, b: usize, length: i32, from: i32, end: i32, keep: f64): void {
  for (let k = from; k < end; k += BLOCK)
    block(out, a, b, k, max(0, k - length + 1), min(length, k + BLOCK), keep);
}

/** A block of a² is twice the terms with one index below k/2, plus the square of the digits from k/2 on. */
function square(out: usize, a: usize, length: i32, spare: usize): void {
  for (let k = 0; k < 2 * length; k += BLOCK) {
    const middle = a + 4 * k;
    for (let i = 0; i < 8 * BLOCK; i += 16) v128.store(spare + i, v128.load(middle + i));
    block(out, a, a, k, max(0, k - length + 1), k / 2, 0);
    block(out + 8 * k, spare, spare, 0, 0, BLOCK, 2);
  }
}

/** Two rounds of carrying, all digits at once, for an even length. What leaves the top is dropped. */
function carry(out: usize, columns: usize, length: i32, radix: f64): void {
  const base = f64x2.splat(radix);
  const scale = f64x2.splat(1 / radix);
  let first = f64x2.splat(0);
  let second = first;
  for (let i = 0; i < 8 * length; i += 16) {
    const column = v128.load(columns + i);
    const high = f64x2.nearest(f64x2.mul(column, scale));
    const sum = f64x2.add(f64x2.sub(column, f64x2.mul(high, base)), f64x2.shuffle(first, high, 1, 2));
    const over = f64x2.nearest(f64x2.mul(sum, scale));
    v128.store(out + i, f64x2.add(f64x2.sub(sum, f64x2.mul(over, base)), f64x2.shuffle(second, over, 1, 2)));
    first = high;
    second = over;
  }
}

/** out = a b − q n, with Barrett's estimate q of the quotient. `reciprocal` is radix^(2 length)/n. */
export function multiplyModulo(
  out: usize,
  a: usize,
  b: usize,
  length: i32,
  radix: f64,
  minusN: usize,
  reciprocal: usize,
  product: usize,
  quotient: usize,
  spare: usize,
): void {
  if (a === b) square(product, a, length, spare);
  else convolve(product, a, b, length, 0, 2 * length, 0);
  carry(product, product, 2 * length, radix);
  // Only the top of the product matters to the quotient, and only two columns below the quotient's own.
  convolve(quotient, product + 8 * (length - 2), reciprocal, length + 2, length, 2 * length + 2, 0);
  carry(quotient + 8 * length, quotient + 8 * length, length + 2, radix);
  convolve(product, quotient + 8 * (length + 2), minusN, length, 0, length, 1);
  carry(out, product, length, radix);
}
