/** Faster versions of primality/arithmetic/kernels/reference.py, which says what each must return. */
import type { Kernels } from "./calls";
import { crossedOut } from "./counting";
import { curveMultiple } from "./curves";
import { cyclicPower } from "./cyclic";
import { dividingPower } from "./divisors";
import { euclidUntil } from "./euclid";
import { lucasDoublings, lucasSequence, power } from "./modular";
import { ringPower } from "./ring";
import { countPrimes } from "./sieve";
import { smoothParts } from "./trial";

export { compute } from "./calls";

export const KERNELS: Kernels = {
  power,
  lucas_sequence: lucasSequence,
  lucas_doublings: lucasDoublings,
  cyclic_power: cyclicPower,
  ring_power: ringPower,
  curve_multiple: curveMultiple,
  euclid_until: euclidUntil,
  dividing_power: dividingPower,
  smooth_parts: smoothParts,
  count_primes: countPrimes,
  crossed_out: crossedOut,
};
