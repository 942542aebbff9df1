/** The module worker that runs Python: it passes messages in, and comes back while there is work. */
import { inSlices } from "./event-loop";
import type { Reply, ToPython } from "./messages";
import { Pool } from "./pool";
import type { Boot, FromWorker, Need, ToWorker } from "./protocol";
import { startPython } from "./python-runtime";

const send = (message: FromWorker | Need, transfer: Transferable[] = []) =>
  self.postMessage(message, { transfer });
const crash = (error: unknown) =>
  send({ type: "crashed", message: String(error).trim().split("\n").at(-1) ?? "" });

/** Turns that are over within this time follow each other without a look at new messages. */
const SHORT_TURNS_MS = 3;
/** The same while no kernel owes an answer, so that only the page can have something to say. */
const QUIET_TURNS_MS = 20;

let inbox: ToPython[] = [];
let pool: Pool;
let wake = () => {};

function receive(message: ToPython): void {
  inbox.push(message);
  wake();
}

async function boot(message: Boot): Promise<void> {
  pool = new Pool(message.threads, message.script, receive, (what) => send({ type: "need", what }), crash);
  const { exchange, snapshot } = await startPython(message);
  const turn = () => {
    const text = JSON.stringify(inbox);
    inbox = [];
    const reply: Reply = JSON.parse(exchange(text));
    for (const request of reply.kernels) pool.send(request);
    for (const news of reply.page) send(news);
    return reply.busy || inbox.length > 0;
  };
  inbox.push({ type: "configure", threads: message.threads });
  turn();
  wake = inSlices(() => {
    const began = performance.now();
    try {
      while (turn())
        if (performance.now() > began + (pool.isIdle ? QUIET_TURNS_MS : SHORT_TURNS_MS)) return true;
    } catch (error) {
      crash(error);
    }
    return false;
  });
  send({ type: "ready", snapshot }, snapshot ? [snapshot] : []);
}

self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (data.type === "boot") boot(data).catch(crash);
  else if (data.type === "ping") send({ type: "pong" });
  else if (data.type === "supply") pool.receive(data);
  else receive(data);
};

// A script that was cut down to nothing raises no error, so the page looks for a greeting.
send({ type: "pong" });
