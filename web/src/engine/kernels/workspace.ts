import code from "../../../assembly/index.ts?wasm";
import type { Computation } from "./arithmetic";

interface Exports {
  memory: WebAssembly.Memory;
  multiplyModulo(...addressesAndSizes: number[]): void;
  forward(z: number, size: number, roots: number): void;
  inverse(z: number, size: number, roots: number): void;
  squareMersenne(...addressesAndSizes: number[]): number;
}

const PAGE = 65_536;
const KEPT_BYTES = 8 << 20;

let compiled: WebAssembly.Module | undefined;
let spare: Exports | undefined;

/** An instance of our WebAssembly, whose memory one computation has to itself. */
export class Workspace {
  private used = 0;

  constructor(readonly wasm: Exports) {}

  /** Zeroed doubles. Their `byteOffset` is their address. */
  doubles(count: number): Float64Array {
    const array = new Float64Array(this.wasm.memory.buffer, this.used, count).fill(0);
    this.used += 64 * Math.ceil(count / 8);
    return array;
  }
}

/** Memory is sized first, because growing it later would detach the arrays. */
export function* withWorkspace<T>(
  doubles: number,
  use: (workspace: Workspace) => Computation<T>,
): Computation<T> {
  compiled ??= new WebAssembly.Module(code);
  const wasm = spare ?? (new WebAssembly.Instance(compiled).exports as unknown as Exports);
  spare = undefined;
  wasm.memory.grow(Math.max(0, Math.ceil((8 * doubles + PAGE - wasm.memory.buffer.byteLength) / PAGE)));
  const value = yield* use(new Workspace(wasm));
  if (wasm.memory.buffer.byteLength <= KEPT_BYTES) spare = wasm;
  return value;
}
