import { compute, KERNELS } from "./kernels";
import type { FromKernels, KernelCall, ToKernels } from "./messages";
import type { Late, Supply } from "./protocol";
import { workerUrl } from "./script-urls";
import { startWorker } from "./workers";

/** A call that is shorter than this is done on the spot: a message to another thread would take as long. */
const INLINE_SECONDS = 0.0003;

/**
 * The Python worker's view of the kernel workers. Each call goes to the one with the least to do.
 * The rest of our Python, and the script with the kernels of factoring, are asked of the page when first needed.
 */
export class Pool {
  private readonly placed = new Map<number, { worker: Worker; seconds: number }>();
  private factoring?: Worker[];
  private readonly waiting: Record<Late, ToKernels[]> = { rest: [], factoring: [] };
  private readonly workers: Worker[];

  constructor(
    private readonly threads: number,
    script: string,
    private readonly deliver: (message: FromKernels) => void,
    private readonly need: (what: Late) => void,
    private readonly crash: (message: string) => void,
  ) {
    this.workers = this.spawn(script);
  }

  get isIdle(): boolean {
    return !this.placed.size;
  }

  /**
   * They are this worker's own, and not the page's, because WebKit sends all that goes through a channel by way of
   * another process.
   */
  private spawn(script: string): Worker[] {
    const url = workerUrl(script);
    return Array.from({ length: this.threads }, () => {
      const worker = startWorker(url, this.crash);
      worker.onmessage = ({ data }: MessageEvent<FromKernels>) => {
        if (data.type === "answer") this.placed.delete(data.ticket);
        this.deliver(data);
      };
      return worker;
    });
  }

  send(message: ToKernels): void {
    if (message.type === "fetch") {
      this.wait("rest", message);
    } else if (message.type !== "call") {
      if (this.waiting.factoring.length) this.wait("factoring", message);
      this.steer(message);
    } else if (message.kernel in KERNELS) {
      this.place(message, this.workers);
    } else if (this.factoring) {
      this.place(message, this.factoring);
    } else {
      this.wait("factoring", message);
    }
  }

  private wait(what: Late, message: ToKernels): void {
    if (this.waiting[what].push(message) === 1) this.need(what);
  }

  /** What could not be loaded ends the jobs that need it, and is asked for again next time. */
  receive({ what, zip, script }: Supply): void {
    if (script) this.factoring ??= this.spawn(script);
    for (const message of this.waiting[what].splice(0)) {
      if (script) this.send(message);
      else if (message.type === "fetch" || message.type === "call")
        this.deliver({ type: "answer", ticket: message.ticket, values: zip ? [zip] : null, missing: !zip });
    }
  }

  private steer(message: Extract<ToKernels, { type: "cancel" | "hold" }>): void {
    if (message.type === "cancel") {
      this.placed.get(message.ticket)?.worker.postMessage(message);
      this.placed.delete(message.ticket);
    } else {
      for (const worker of [...this.workers, ...(this.factoring ?? [])]) worker.postMessage(message);
    }
  }

  private place(call: KernelCall, workers: Worker[]): void {
    if (call.seconds < INLINE_SECONDS && call.kernel in KERNELS) {
      const computation = compute(KERNELS[call.kernel], call);
      let step = computation.next();
      while (!step.done) step = computation.next();
      this.deliver({ type: "answer", ticket: call.ticket, values: step.value });
      return;
    }
    const placed = [...this.placed.values()];
    const loads = workers.map((worker) =>
      placed.reduce((sum, each) => sum + (each.worker === worker ? each.seconds : 0), 0),
    );
    const worker = workers[loads.indexOf(Math.min(...loads))];
    this.placed.set(call.ticket, { worker, seconds: call.seconds });
    worker.postMessage(call);
  }
}
