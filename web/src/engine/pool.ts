import { compute } from "./kernels";
import type { FromKernels, KernelCall, ToKernels } from "./messages";

/** A call that is shorter than this is done on the spot: a message to another thread would take as long. */
const INLINE_SECONDS = 0.0003;

/** The Python worker's view of the kernel workers. Each call goes to the one with the least to do. */
export class Pool {
  private readonly placed = new Map<number, { port: MessagePort; seconds: number }>();

  constructor(
    private readonly ports: MessagePort[],
    private readonly deliver: (message: FromKernels) => void,
  ) {
    for (const port of ports) {
      port.onmessage = ({ data }: MessageEvent<FromKernels>) => {
        if (data.type === "answer") this.placed.delete(data.ticket);
        deliver(data);
      };
    }
  }

  send(message: ToKernels): void {
    if (message.type === "call") {
      this.place(message);
    } else if (message.type === "cancel") {
      this.placed.get(message.ticket)?.port.postMessage(message);
      this.placed.delete(message.ticket);
    } else {
      for (const port of this.ports) port.postMessage(message);
    }
  }

  private place(call: KernelCall): void {
    if (call.seconds < INLINE_SECONDS) {
      const computation = compute(call.kernel, call.calls);
      let step = computation.next();
      while (!step.done) step = computation.next();
      this.deliver({ type: "answer", ticket: call.ticket, values: step.value });
      return;
    }
    const loads = this.ports.map(() => 0);
    for (const { port, seconds } of this.placed.values()) loads[this.ports.indexOf(port)] += seconds;
    const port = this.ports[loads.indexOf(Math.min(...loads))];
    this.placed.set(call.ticket, { port, seconds: call.seconds });
    port.postMessage(call);
  }
}
