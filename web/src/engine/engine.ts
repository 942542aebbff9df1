import type { Command, FromJob } from "./messages";
import type { Answer, FromWorker, Kind, Task } from "./protocol";
import type { Source } from "./sources";
import { Threads } from "./threads";

export type Status =
  { state: "idle" | "ready" } | { state: "loading"; fraction: number } | { state: "failed"; message: string };

/** A worker that leaves a Stop unanswered for this long is replaced. */
const STOP_PATIENCE_MS = 1200;
/** Seconds of silence, while there is work, after which a worker counts as dead. */
const SILENCE = { ready: 12, greeting: 5, loading: 90 };
/** A first run that takes longer than this no longer holds up what is stored for later visits. */
const FIRST_RUN_MS = 8000;

interface Job {
  task: Task;
  listen: (message: FromJob) => void;
  heardFrom?: boolean;
  answered?: boolean;
  paused?: boolean;
  released?: boolean;
  stopping?: ReturnType<typeof setTimeout>;
}

/** Python as the page sees it. It starts when first needed, and jobs wait until it is ready. */
export class Engine extends EventTarget {
  status: Status = { state: "idle" };
  /** What a Python worker needs to be handed. */
  readonly startFiles = START_FILES;
  private settle = () => {};
  /** Python has started or failed to, and the first run has had its turn. Whatever can wait, waits for this. */
  readonly settled = new Promise<void>((resolve) => (this.settle = resolve));
  private threads?: Threads;
  private readonly jobs = new Map<number, Job>();
  private careful = false;
  private heard = false;
  private lastId = 0;
  private silence = 0;
  private watchdog?: ReturnType<typeof setInterval>;

  constructor(readonly source: Source) {
    super();
  }

  /** Start loading, unless that is under way or done. Also the way to try again. */
  load(careful = false): void {
    if (this.threads) return;
    const threads = new Threads(this.source, (message) => this.receive(message));
    this.threads = threads;
    [this.careful, this.heard] = [careful, false];
    this.announce({ state: "loading", fraction: 0 });
    threads
      .start(careful, (fraction) => this.announce({ state: "loading", fraction }))
      .catch((error: Error) => threads === this.threads && this.crash(error.message, false));
    this.watchdog = setInterval(() => this.watch(), 1000);
  }

  start(task: Task, listen: Job["listen"]): number {
    const id = ++this.lastId;
    this.jobs.set(id, { task, listen });
    if (this.status.state === "ready") this.threads?.send({ type: "start", id, task });
    else if (this.status.state === "idle" || task.kind !== "inspect") this.load();
    return id;
  }

  /** For a task that is short, and has nothing to show meanwhile. */
  ask<K extends Kind>(task: Task<K> & { kind: K }): Promise<Answer<K>> {
    return new Promise((resolve, reject) =>
      this.start(task as Task, (message) => {
        if (message.type === "done") resolve(message.answer as Answer<K>);
        if (message.type === "failed") reject(new Error(message.message));
      }),
    );
  }

  /** Whether the job still takes commands. */
  holds(id: number): boolean {
    return this.jobs.has(id);
  }

  command(id: number, command: Command): void {
    const job = this.jobs.get(id);
    if (!job) return;
    if (this.status.state !== "ready") {
      if (command.type === "stop") this.jobs.delete(id);
      return;
    }
    this.threads?.send({ type: "command", id, command });
    if (command.type === "stop" && !job.answered)
      job.stopping ??= setTimeout(() => this.replaceWorker(), STOP_PATIENCE_MS);
  }

  /** Stop the job, and have Python forget it. */
  release(id: number): void {
    const job = this.jobs.get(id);
    if (job?.answered) {
      this.drop(id);
      this.threads?.send({ type: "release", id });
    } else if (job) {
      job.released = true;
      this.command(id, { type: "stop" });
    }
  }

  private announce(status: Status): void {
    this.status = status;
    this.silence = 0;
    this.dispatchEvent(new Event("status"));
  }

  private receive(message: FromWorker): void {
    this.silence = 0;
    this.heard = true;
    if (message.type === "crashed") {
      this.crash(message.message);
    } else if (message.type === "ready") {
      for (const [id, { task }] of this.jobs) this.threads?.send({ type: "start", id, task });
      this.announce({ state: "ready" });
      this.afterFirstRun(message.snapshot);
    } else if (message.type !== "pong") {
      const job = this.jobs.get(message.id);
      if (!job) return;
      job.heardFrom = true;
      job.paused = message.type === "update" && message.paused;
      if (message.type === "done" && message.update) {
        clearTimeout(job.stopping);
        job.answered = true;
        if (job.released) this.release(message.id);
      } else if (message.type !== "update") {
        this.drop(message.id);
      }
      job.listen(message);
    }
  }

  private async afterFirstRun(snapshot?: ArrayBuffer): Promise<void> {
    for (let waited = 0; waited < FIRST_RUN_MS; waited += 200) {
      await new Promise((resolve) => setTimeout(resolve, 200));
      if (this.idle && waited) break;
    }
    if (snapshot) await this.source.snapshots?.save(snapshot);
    this.settle();
  }

  private get idle(): boolean {
    return [...this.jobs.values()].every((job) => job.answered || job.paused);
  }

  private drop(id: number): void {
    clearTimeout(this.jobs.get(id)?.stopping);
    this.jobs.delete(id);
  }

  /** Counts ticks and not time, so that a laptop that slept is not mistaken for a dead worker. */
  private watch(): void {
    const ready = this.status.state === "ready";
    if (ready && [...this.jobs.values()].every((job) => job.answered)) return;
    if (ready) this.threads?.send({ type: "ping" });
    const hasty = !this.heard && !this.careful && this.threads?.booting;
    if (++this.silence > SILENCE[ready ? "ready" : hasty ? "greeting" : "loading"])
      this.crash("it no longer answers");
  }

  private end(): void {
    clearInterval(this.watchdog);
    this.threads?.end();
    this.threads = undefined;
  }

  private fail(message: string, lost: (job: Job) => boolean): void {
    for (const [id, job] of [...this.jobs]) {
      const quietly = job.stopping || job.answered;
      if (!quietly && !lost(job)) continue;
      this.drop(id);
      if (!quietly) job.listen({ type: "failed", id, message, retry: true });
    }
  }

  private replaceWorker(): void {
    this.end();
    this.fail("Python was restarted to stop another run.", (job) => !!job.heardFrom);
    this.load();
  }

  private crash(reason: string, inWorker = true): void {
    const wasReady = this.status.state === "ready";
    this.end();
    if (!wasReady && inWorker && !this.careful) {
      this.load(true);
    } else if (wasReady) {
      this.announce({ state: "idle" });
      this.fail(`Python stopped working: ${reason}. Your input is kept.`, () => true);
    } else {
      this.announce({ state: "failed", message: `Python could not be loaded: ${reason}.` });
      this.settle();
    }
  }
}
