/** Faster versions of primality/arithmetic/kernels/reference.py, which says what each must return. */
import type { Wire } from "../messages";
import type { Computation } from "./arithmetic";
import { curveMultiple } from "./curves";
import { cyclicPower } from "./cyclic";
import { ecmCurve } from "./ecm";
import { euclidUntil } from "./euclid";
import { mersenneSquarings } from "./mersenne";
import { dividingPower, lucasSequence, power, squaresLessTwo } from "./modular";
import { ringPower } from "./ring";
import { countPrimes, roughParts } from "./sieve";

type Value = bigint | Value[];

const KERNELS: Record<string, (...values: never[]) => Computation<Value>> = {
  power,
  lucas_sequence: lucasSequence,
  mersenne_squarings: mersenneSquarings,
  squares_less_two: squaresLessTwo,
  cyclic_power: cyclicPower,
  ring_power: ringPower,
  curve_multiple: curveMultiple,
  ecm_curve: ecmCurve,
  euclid_until: euclidUntil,
  dividing_power: dividingPower,
  rough_parts: roughParts,
  count_primes: countPrimes,
};

const fromHex = (text: string) => (text[0] === "-" ? -BigInt(`0x${text.slice(1)}`) : BigInt(`0x${text}`));
const decode = (wire: Wire): Value => (typeof wire === "string" ? fromHex(wire) : wire.map(decode));
const encode = (value: Value): Wire => (typeof value === "bigint" ? value.toString(16) : value.map(encode));

/** The values of some calls of one kernel, or null if it declines them, in which case Python computes them. */
export function* compute(kernel: string, calls: Wire[][]): Computation<Wire[] | null> {
  const values: Wire[] = [];
  try {
    for (const call of calls) {
      const computation = KERNELS[kernel](...(call.map(decode) as never[]));
      let step = computation.next();
      for (; !step.done; step = computation.next()) yield (values.length + step.value) / calls.length;
      values.push(encode(step.value));
      yield values.length / calls.length;
    }
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
  return values;
}
