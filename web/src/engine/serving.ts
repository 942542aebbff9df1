/** A light worker with no Python. It computes kernel calls in slices, so it can hold or drop one at any time. */
import { inSlices, type Later } from "./event-loop";
import { compute, type Kernels } from "./kernels/calls";
import type { Fetch, FromKernels, ToKernels } from "./messages";

const SLICE_MS = 20;
const REPORT_MS = 120;

interface Pending {
  ticket: number;
  job: number;
  computation: ReturnType<typeof compute>;
}

type Order = Exclude<ToKernels, Fetch>;

/** Gives the function that takes each order. */
export function server(kernels: Kernels, send: (message: FromKernels) => void, later?: Later) {
  let queue: Pending[] = [];
  let reported = 0;
  const held = new Set<number>();

  const next = () => queue.find(({ job }) => !held.has(job));

  const advance = (current: Pending, deadline: number) => {
    let step = current.computation.next();
    while (!step.done && performance.now() < deadline) step = current.computation.next();
    if (step.done) {
      queue = queue.filter((pending) => pending !== current);
      send({ type: "answer", ticket: current.ticket, values: step.value });
      reported = deadline;
    } else if (deadline > reported + REPORT_MS) {
      send({ type: "advance", ticket: current.ticket, fraction: step.value });
      reported = deadline;
    }
    // Jobs take turns, and each job's calls stay in order.
    queue.sort((a, b) => Number(a.job === current.job) - Number(b.job === current.job));
  };

  const wake = inSlices(() => {
    const deadline = performance.now() + SLICE_MS;
    for (let call = next(); call && performance.now() < deadline; call = next()) advance(call, deadline);
    return !!next();
  }, later);

  return (data: Order): void => {
    if (data.type === "call") queue.push({ ...data, computation: compute(kernels[data.kernel], data) });
    else if (data.type === "cancel") queue = queue.filter(({ ticket }) => ticket !== data.ticket);
    else if (data.held) held.add(data.job);
    else held.delete(data.job);
    wake();
  };
}

export function serve(kernels: Kernels): void {
  const take = server(kernels, (message) => self.postMessage(message));
  self.onmessage = ({ data }: MessageEvent<Order>) => take(data);
}
