import { bitLength, type Computation, mod, roundsPerYield, slidingPower, windowFor } from "./arithmetic";
import { withWorkspace } from "./workspace";

/** Between these sizes of n, products on SIMD digits beat BigInt. */
export const BARRETT_BITS = { least: 600, most: 28_000 };
const PADDING = 32;

/** The lowest digits of a value, each within half the radix. */
function split(value: bigint, bits: number, digits: Float64Array): void {
  let rest = value;
  for (let i = 0; i < digits.length; i++) {
    const digit = BigInt.asIntN(bits, rest);
    digits[i] = Number(digit);
    rest = (rest - digit) >> BigInt(bits);
  }
}

/**
 * a^e mod n for e ≥ 1, on L signed digits in radix B, modulo the multiple of n that is just below B^L/16.
 *
 * Nothing is rounded: a digit is at most B/2 + 2^10, so a column of L + 2 products stays below 2^53.
 * Barrett's quotient is within 0.6 of the true one, so a residue stays below the modulus in size, and its L digits
 * are determined by its value modulo B^L.
 */
export function barrettPower(a: bigint, e: bigint, n: bigint): Computation<bigint> {
  const bits = bitLength(n) <= 11_000 ? 23 : 22;
  const length = 2 * Math.ceil((bitLength(n) + 4) / (2 * bits));
  const modulus = n << BigInt(length * bits - 4 - bitLength(n));
  const window = windowFor(bitLength(e));
  return withWorkspace((2 ** (window - 1) + 10) * (length + 3 * PADDING), function* (workspace) {
    const padded = (count: number) =>
      workspace.doubles(count + 2 * PADDING).subarray(PADDING, PADDING + count);
    const digitsOf = (value: bigint, count = length) => {
      const digits = padded(count);
      split(value, bits, digits);
      return digits;
    };
    const minusN = digitsOf(-modulus).byteOffset;
    yield 0;
    const reciprocal = digitsOf((1n << BigInt(2 * length * bits)) / modulus, length + 2).byteOffset;
    const [product, quotient, spare] = [2 * length, 2 * length + 2, 16].map(
      (count) => padded(count).byteOffset,
    );
    const multiply = (x: Float64Array, y: Float64Array, out = padded(length)) => {
      workspace.wasm.multiplyModulo(
        out.byteOffset,
        x.byteOffset,
        y.byteOffset,
        length,
        2 ** bits,
        minusN,
        reciprocal,
        product,
        quotient,
        spare,
      );
      return out;
    };
    const running = padded(length);
    const inPlace = (x: Float64Array, y: Float64Array, keep?: boolean) =>
      keep ? multiply(x, y) : multiply(x, y, running);
    const x = yield* slidingPower(digitsOf(mod(a, n)), e, window, roundsPerYield(n, 0.5), inPlace);
    return mod(
      x.reduceRight((sum, digit) => (sum << BigInt(bits)) + BigInt(digit), 0n),
      n,
    );
  });
}
