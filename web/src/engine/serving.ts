/** A light worker with no Python. It computes kernel calls in slices, so it can hold or drop one at any time. */
import { inSlices } from "./event-loop";
import { compute, type Kernels } from "./kernels/calls";
import type { Fetch, FromKernels, ToKernels } from "./messages";

const SLICE_MS = 20;
const REPORT_MS = 120;

interface Pending {
  ticket: number;
  job: number;
  computation: ReturnType<typeof compute>;
}

export function serve(kernels: Kernels): void {
  let queue: Pending[] = [];
  let reported = 0;
  const held = new Set<number>();
  const send = (message: FromKernels) => self.postMessage(message);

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
  });

  self.onmessage = ({ data }: MessageEvent<Exclude<ToKernels, Fetch>>) => {
    if (data.type === "call") queue.push({ ...data, computation: compute(kernels[data.kernel], data) });
    else if (data.type === "cancel") queue = queue.filter(({ ticket }) => ticket !== data.ticket);
    else if (data.held) held.add(data.job);
    else held.delete(data.job);
    wake();
  };
}
