import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Engine } from "../engine/engine";
import type { Command, FromJob, Tasks, Update } from "../engine/messages";
import type { Answer, Failure, Kind, News, Task } from "../engine/protocol";
import { paced } from "./pacing";

/** If Python has not confirmed a Stop by then, the page shows the run as stopped anyway. */
const STOP_SHOWN_MS = 150;

interface Hooks<K extends Kind> {
  onNews?(news: News<K>, update: Update): void;
  onAnswer?(answer: Answer<K>): void;
}

/** A view's one job at a time: its progress, and then its answer or failure. */
export class Job<K extends Kind> implements ReactiveController {
  phase: "idle" | "running" | "done" | "stopped" | "failed" = "idle";
  update?: Update;
  answer?: Answer<K>;
  failure?: Failure;
  seconds = 0;
  private id = 0;
  /** When the last update came, so that the clock can run between updates. */
  private updatedAt = 0;
  private ticker?: ReturnType<typeof setInterval>;
  private readonly refresh = () => this.host.requestUpdate();

  private commanded = false;
  private readonly redraw = paced(() => this.refresh());
  /** Keeps the clock on show going when no update comes. */
  private readonly tick = () =>
    performance.now() - this.updatedAt > 400 && !this.update?.paused && this.redraw();

  constructor(
    private readonly host: ReactiveControllerHost & { engine: Engine },
    private readonly kind: K,
    private readonly hooks: Hooks<K> = {},
  ) {
    host.addController(this);
  }

  get engine(): Engine {
    return this.host.engine;
  }

  get news(): News<K> | undefined {
    return this.update?.news as News<K> | undefined;
  }

  get running(): boolean {
    return this.phase === "running";
  }

  /** Python still takes commands for it. */
  get held(): boolean {
    return this.engine.holds(this.id);
  }

  get elapsed(): number {
    return (
      (this.update?.seconds ?? 0) +
      (this.update && !this.update.paused ? (performance.now() - this.updatedAt) / 1000 : 0)
    );
  }

  hostConnected(): void {
    this.engine.addEventListener("status", this.refresh);
  }

  hostDisconnected(): void {
    this.engine.removeEventListener("status", this.refresh);
    this.engine.release(this.id);
  }

  start(request: Tasks[K]["request"]): void {
    const task = { kind: this.kind, ...request } as Task;
    this.clear();
    this.id = this.engine.start(task, (message) => message.id === this.id && this.receive(message));
    this.enter("running");
  }

  clear(): void {
    this.engine.release(this.id);
    this.id = 0;
    this.update = this.answer = this.failure = undefined;
    this.enter("idle");
  }

  fail(message: string, retry = false): void {
    this.clear();
    this.failure = { message, retry };
    this.enter("failed");
  }

  command(command: Command): void {
    const { id } = this;
    this.commanded = true;
    this.engine.command(id, command);
    if (command.type === "stop")
      setTimeout(() => id === this.id && this.running && this.enter("stopped"), STOP_SHOWN_MS);
  }

  private enter(phase: typeof this.phase): void {
    this.phase = phase;
    clearInterval(this.ticker);
    if (phase === "running") this.ticker = setInterval(this.tick, 500);
    this.refresh();
  }

  private take(update: Update): void {
    this.update = update;
    this.updatedAt = performance.now();
    this.hooks.onNews?.(update.news as News<K>, update);
    if (this.commanded || update.paused) this.refresh();
    else this.redraw();
    this.commanded = false;
  }

  private receive(message: FromJob): void {
    if (message.type === "update") {
      this.take(message);
    } else if (message.type === "done") {
      if (message.update) this.take(message.update);
      this.answer = message.answer as Answer<K>;
      this.seconds = message.seconds;
      this.hooks.onAnswer?.(this.answer);
      this.enter("done");
    } else {
      this.failure = message;
      this.enter("failed");
    }
  }
}
