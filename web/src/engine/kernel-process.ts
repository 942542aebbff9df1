/**
 * The page's kernels as a program of their own, for the library and the command. Each line of its input is an order,
 * and each line of its output an answer. It ends with its input, so it cannot outlive the Python that started it.
 */
import { KERNELS } from "./kernels";
import { KERNELS as FACTORING } from "./kernels/factoring";
import { server } from "./serving";

declare const Deno: {
  stdin: { read(into: Uint8Array): Promise<number | null> };
  stdout: { writeSync(bytes: Uint8Array): number };
  exit(): never;
};
declare function setImmediate(task: () => void): void;

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

function send(message: object): void {
  let bytes = encoder.encode(`${JSON.stringify(message)}\n`);
  while (bytes.length) bytes = bytes.subarray(Deno.stdout.writeSync(bytes));
}

async function listen(): Promise<never> {
  const take = server({ ...KERNELS, ...FACTORING }, send, (task) => () => setImmediate(task));
  const buffer = new Uint8Array(1 << 16);
  let begun = "";
  for (let size = await Deno.stdin.read(buffer); size !== null; size = await Deno.stdin.read(buffer)) {
    const lines = decoder.decode(buffer.subarray(0, size)).split("\n");
    lines[0] = begun + lines[0];
    begun = lines.pop() ?? "";
    for (const line of lines) take(JSON.parse(line));
  }
  return Deno.exit();
}

listen();
