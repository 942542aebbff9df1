import type { Boot, FromWorker, Late, Need, Supply, ToWorker } from "./protocol";
import { workerUrl } from "./script-urls";
import { readLate, restOf, type Source } from "./sources";
import { startWorker } from "./workers";

const SCRIPT = "python-worker.js";
const PROGRESS_MS = 250;
const MOST_KERNEL_WORKERS = 8;

/** The Python worker. It starts the kernel workers, and they end with it. */
export class Threads {
  /** The Python worker has been sent its files. */
  booting = false;
  private python?: Worker;
  private ended = false;

  constructor(
    private readonly source: Source,
    private readonly listen: (message: FromWorker) => void,
  ) {}

  /** With `careful`, after a start that failed, the worker's script is checked first and no snapshot is used. */
  async start(careful: boolean, onProgress: (fraction: number) => void): Promise<void> {
    const { source } = this;
    const total = [SCRIPT, ...START_FILES].reduce((sum, name) => sum + ASSETS[name].bytes, 0);
    let loaded = 0;
    let told = performance.now();
    const count = (bytes: number) => {
      loaded += bytes;
      if (this.ended || (performance.now() < told + PROGRESS_MS && loaded < total)) return;
      told = performance.now();
      onProgress(loaded / total);
    };
    const direct = source.scriptUrl(SCRIPT);
    const startPython = async () => {
      const script = direct && !careful ? void count(ASSETS[SCRIPT].bytes) : await source.read(SCRIPT, count);
      if (!this.ended) this.python = this.spawn(direct ?? workerUrl(script as ArrayBuffer));
    };
    const [, snapshot, ...buffers] = await Promise.all([
      startPython(),
      careful ? undefined : source.snapshots?.load(),
      ...START_FILES.map((name) => source.read(name, count)),
    ]);
    if (this.ended) return;
    const files = Object.fromEntries(START_FILES.map((name, i) => [name, buffers[i]]));

    const boot: Boot = {
      type: "boot",
      files,
      snapshot,
      wantSnapshot: !!source.snapshots,
      threads: Math.min(navigator.hardwareConcurrency || 2, MOST_KERNEL_WORKERS),
      script: KERNEL_WORKER_SOURCE,
    };
    this.booting = true;
    this.python?.postMessage(boot, [...buffers, ...(snapshot ? [snapshot] : [])]);
  }

  private async supply(what: Late): Promise<void> {
    const supply: Supply = { type: "supply", what };
    try {
      if (what === "rest") supply.zip = await restOf(this.source);
      else supply.script = new TextDecoder().decode(await readLate(this.source, "factoring-worker.js"));
    } catch {
      // Python is told that there is none, and says so.
    }
    this.python?.postMessage(supply);
  }

  private spawn(url: string): Worker {
    const pass = (message: FromWorker) => this.ended || this.listen(message);
    const worker = startWorker(url, (message) => pass({ type: "crashed", message }), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<FromWorker | Need>) =>
      data.type === "need" ? this.supply(data.what) : pass(data);
    return worker;
  }

  send(message: ToWorker): void {
    this.python?.postMessage(message);
  }

  end(): void {
    this.ended = true;
    this.python?.terminate();
  }
}
