/** Calls of kernels, as they cross between threads. */
import type { KernelCall, Wire } from "../messages";
import type { Computation } from "./arithmetic";

type Value = bigint | Value[];
export type Kernels = Record<string, (...values: never[]) => Computation<Value>>;

const fromHex = (text: string) => (text[0] === "-" ? -BigInt(`0x${text.slice(1)}`) : BigInt(`0x${text}`));
const decode = (wire: Wire): Value => (typeof wire === "string" ? fromHex(wire) : wire.map(decode));
const encode = (value: Value): Wire => (typeof value === "bigint" ? value.toString(16) : value.map(encode));

/** The values of some calls of one kernel, or null if it declines them, in which case Python computes them. */
export function* compute(
  kernel: Kernels[string],
  { calls, until }: Pick<KernelCall, "calls" | "until">,
): Computation<Wire[] | null> {
  const values: Wire[] = [];
  let first: Value[] | undefined;
  try {
    for (const call of calls) {
      // A later call leaves out the last arguments that it shares with the first.
      const given = call.map(decode);
      first ??= given;
      const computation = kernel(...([...given, ...first.slice(given.length)] as never[]));
      let step = computation.next();
      for (; !step.done; step = computation.next()) yield (values.length + step.value) / calls.length;
      values.push(encode(step.value));
      if (values.at(-1) === until) break;
      yield values.length / calls.length;
    }
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
  return values;
}
