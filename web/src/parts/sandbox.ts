/**
 * A Python for one run of a student's code, so that nothing reaches the next. Its worker lives in a sandboxed frame, so it has an opaque origin, no storage
 * and no way to the page; the frame's policy leaves it no network either. Nothing that it sends is trusted.
 */

import type { Engine } from "../engine/engine";
import type { Done, Program, Start, StudentNews } from "../engine/messages";
import type { Boot, Task } from "../engine/protocol";
import { dataUrl } from "../engine/script-urls";
import { readLate, restOf } from "../engine/sources";

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' data:; worker-src data:";
const RELAY = `onmessage = ({ data, ports: [port] }) => {
  onmessage = null;
  const worker = new Worker(data, { type: "module" });
  worker.onmessage = (event) => port.postMessage(event.data);
  worker.onerror = (event) => port.postMessage({ type: "crashed", message: event.message });
  port.onmessage = (event) => worker.postMessage(event.data);
}`;
const MOST_MESSAGES = 100_000;
/**
 * Python ends a slow call by counting its work. A check that does no counted work is ended by the clock: after these
 * seconds, and as long again as so many starts of Python took on this machine.
 */
const [SILENCE_SECONDS, STARTS_OF_SILENCE, SILENCES_IN_ALL] = [20, 10, 20];

/** A message may hold anything under its names. */
type Untrusted<T> = T extends { type: unknown }
  ? Pick<T, "type"> & { [Name in Exclude<keyof T, "type">]?: unknown }
  : never;

export type News = Untrusted<
  | StudentNews
  | Done
  | { type: "running" }
  | { type: "silent" }
  | { type: "crashed"; message: string; unloaded?: true }
>;

/** One that has been started ahead of need. */
const spares = new WeakMap<Engine, Sandbox>();

export class Sandbox {
  private readonly frame = document.createElement("iframe");
  private readonly channel = new MessageChannel();
  /** With the seconds that starting took. */
  private readonly ready: Promise<number>;
  private listen?: (news: News) => void;
  private clock?: ReturnType<typeof setInterval>;
  private silentFor = 0;
  private messages = 0;
  private ended = false;

  static prepare(engine: Engine): void {
    if (!spares.has(engine)) spares.set(engine, new Sandbox(engine));
  }

  /** It ends with the news `done`, `silent` or `crashed`. */
  static run(engine: Engine, program: Program, listen: (news: News) => void): Sandbox {
    const spare = spares.get(engine);
    spares.delete(engine);
    const sandbox = spare && !spare.ended ? spare : new Sandbox(engine);
    sandbox.listen = listen;
    sandbox.ready.then(
      (seconds) => sandbox.begin(program, seconds),
      () => {},
    );
    return sandbox;
  }

  private constructor(private readonly engine: Engine) {
    this.ready = this.start();
    this.ready.catch(({ message }: Error) => this.tell({ type: "crashed", message, unloaded: true }));
  }

  /** Ticks are counted, and not seconds, so a machine that has slept loses none. */
  private begin(program: Program, secondsToStart: number): void {
    if (this.ended) return;
    this.tell({ type: "running" });
    this.send(2, { kind: "student", rest: "", program });
    if (program.action === "run") return;
    const patience = SILENCE_SECONDS + STARTS_OF_SILENCE * secondsToStart;
    let ticks = 0;
    this.clock = setInterval(() => {
      if (++this.silentFor > patience || ++ticks > SILENCES_IN_ALL * patience) this.tell({ type: "silent" });
    }, 1000);
  }

  private send(id: number, task: Task): void {
    this.channel.port1.postMessage({ type: "start", id, task } satisfies Start);
  }

  /** Whatever it is doing. */
  end(): void {
    this.ended = true;
    clearInterval(this.clock);
    this.channel.port1.close();
    this.frame.remove();
  }

  private tell(news: News): void {
    if (this.ended) return;
    if (news.type !== "output") this.silentFor = 0;
    if (["done", "silent", "crashed"].includes(news.type)) this.end();
    this.listen?.(news);
  }

  private async start(): Promise<number> {
    const { source } = this.engine;
    const startFiles = [...this.engine.startFiles, "python_stdlib.zip"];
    const [rest, snapshot, script, ...buffers] = await Promise.all([
      restOf(source),
      source.snapshots?.load(),
      ...["python-worker.js", ...startFiles].map((name) => readLate(source, name)),
    ]);
    if (this.ended) return 0;
    const { frame, channel } = this;
    const began = performance.now();
    frame.sandbox.add("allow-scripts");
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${RELAY}</scr${"ipt"}>`;
    await new Promise((onload) =>
      document.body.append(Object.assign(frame, { onload, hidden: true, title: "Python for your code" })),
    );
    frame.contentWindow?.postMessage(dataUrl(script), "*", [channel.port2]);
    const files = Object.fromEntries(startFiles.map((name, i) => [name, buffers[i]]));
    const boot: Boot = { type: "boot", files, snapshot, wantSnapshot: false, threads: 0, script: "" };
    channel.port1.postMessage(boot, [...buffers, ...(snapshot ? [snapshot] : [])]);
    await this.until("ready");
    this.send(1, { kind: "student", rest, program: null });
    await this.until("done");
    channel.port1.onmessage = ({ data }) => this.receive(data);
    return (performance.now() - began) / 1000;
  }

  private until(type: string): Promise<void> {
    return new Promise((resolve) => {
      this.channel.port1.onmessage = ({ data }) => (data?.type === type ? resolve() : this.receive(data));
    });
  }

  private receive(data: unknown): void {
    try {
      if (++this.messages > MOST_MESSAGES) throw new Error("it sent too much");
      const news = typeof data === "string" ? JSON.parse(data) : data;
      this.tell(news.type === "failed" ? { ...news, type: "crashed" } : news);
    } catch (error) {
      this.tell({ type: "crashed", message: (error as Error).message });
    }
  }
}
