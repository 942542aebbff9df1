import { compute, KERNELS } from "./kernels";
import type { FromKernels, KernelCall, ToKernels } from "./messages";
import type { Late, Supply } from "./protocol";

/** A call that is shorter than this is done on the spot: a message to another thread would take as long. */
const INLINE_SECONDS = 0.0003;

/**
 * The Python worker's view of the kernel workers. Each call goes to the one with the least to do.
 * The rest of our Python, and the workers for the kernels of factoring, are asked of the page when first needed.
 */
export class Pool {
  private readonly placed = new Map<number, { port: MessagePort; seconds: number }>();
  private factoring?: MessagePort[];
  private readonly waiting: Record<Late, ToKernels[]> = { rest: [], factoring: [] };

  constructor(
    private readonly ports: MessagePort[],
    private readonly deliver: (message: FromKernels) => void,
    private readonly need: (what: Late) => void,
  ) {
    this.listenTo(ports);
  }

  get isIdle(): boolean {
    return !this.placed.size;
  }

  private listenTo(ports: MessagePort[]): void {
    for (const port of ports) {
      port.onmessage = ({ data }: MessageEvent<FromKernels>) => {
        if (data.type === "answer") this.placed.delete(data.ticket);
        this.deliver(data);
      };
    }
  }

  send(message: ToKernels): void {
    if (message.type === "fetch") {
      this.wait("rest", message);
    } else if (message.type !== "call") {
      if (this.waiting.factoring.length) this.wait("factoring", message);
      this.steer(message);
    } else if (message.kernel in KERNELS) {
      this.place(message, this.ports);
    } else if (this.factoring) {
      this.place(message, this.factoring);
    } else {
      this.wait("factoring", message);
    }
  }

  private wait(what: Late, message: ToKernels): void {
    if (this.waiting[what].push(message) === 1) this.need(what);
  }

  /** What could not be loaded is declined, and is asked for again next time. */
  receive({ what, zip, ports }: Supply): void {
    this.listenTo(ports ?? []);
    this.factoring ??= ports;
    for (const message of this.waiting[what].splice(0)) {
      if (ports) this.send(message);
      else if (message.type === "fetch" || message.type === "call")
        this.deliver({ type: "answer", ticket: message.ticket, values: zip ? [zip] : null });
    }
  }

  private steer(message: Extract<ToKernels, { type: "cancel" | "hold" }>): void {
    if (message.type === "cancel") {
      this.placed.get(message.ticket)?.port.postMessage(message);
      this.placed.delete(message.ticket);
    } else {
      for (const port of [...this.ports, ...(this.factoring ?? [])]) port.postMessage(message);
    }
  }

  private place(call: KernelCall, ports: MessagePort[]): void {
    if (call.seconds < INLINE_SECONDS && call.kernel in KERNELS) {
      const computation = compute(KERNELS[call.kernel], call);
      let step = computation.next();
      while (!step.done) step = computation.next();
      this.deliver({ type: "answer", ticket: call.ticket, values: step.value });
      return;
    }
    const placed = [...this.placed.values()];
    const loads = ports.map((port) =>
      placed.reduce((sum, each) => sum + (each.port === port ? each.seconds : 0), 0),
    );
    const port = ports[loads.indexOf(Math.min(...loads))];
    this.placed.set(call.ticket, { port, seconds: call.seconds });
    port.postMessage(call);
  }
}
