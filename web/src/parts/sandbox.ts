/**
 * A Python for students' code alone. Its worker lives in a sandboxed frame, so it has an opaque origin, no storage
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
/** Python ends a slow call itself. If the program prevents that, this much silence ends a check. */
export const STUCK_MS = 15_000;

/** A message may hold anything under its names. */
type Untrusted<T> = T extends { type: unknown }
  ? Pick<T, "type"> & { [Name in Exclude<keyof T, "type">]?: unknown }
  : never;

export type News = Untrusted<
  StudentNews | Done | { type: "running" } | { type: "crashed"; message: string; unloaded?: true }
>;

export class Sandbox {
  private readonly frame = document.createElement("iframe");
  private readonly channel = new MessageChannel();
  private ready?: Promise<void>;
  private rest?: Promise<string>;
  private messages = 0;
  private ended = false;

  constructor(
    private readonly engine: Engine,
    private readonly listen: (news: News) => void,
  ) {}

  /** It ends with the news `done`, or `crashed`. */
  async run(program: Program): Promise<void> {
    try {
      this.ready ??= this.start();
      this.rest ??= restOf(this.engine.source);
      const [rest] = await Promise.all([this.rest, this.ready]);
      this.messages = 0;
      this.tell({ type: "running" });
      const task: Task = { kind: "student", rest, program };
      this.channel.port1.postMessage({ type: "start", id: 1, task } satisfies Start);
    } catch (error) {
      this.tell({ type: "crashed", message: (error as Error).message, unloaded: true });
    }
  }

  /** Whatever it is doing. */
  end(): void {
    this.ended = true;
    this.channel.port1.close();
    this.frame.remove();
  }

  private tell(news: News): void {
    if (!this.ended) this.listen(news);
  }

  private async start(): Promise<void> {
    const { source } = this.engine;
    const startFiles = [...this.engine.startFiles, "python_stdlib.zip"];
    const [snapshot, script, ...buffers] = await Promise.all([
      source.snapshots?.load(),
      ...["python-worker.js", ...startFiles].map((name) => readLate(source, name)),
    ]);
    if (this.ended) return;
    const { frame, channel } = this;
    frame.sandbox.add("allow-scripts");
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${RELAY}</scr${"ipt"}>`;
    await new Promise((onload) =>
      document.body.append(Object.assign(frame, { onload, hidden: true, title: "Python for your code" })),
    );
    frame.contentWindow?.postMessage(dataUrl(script), "*", [channel.port2]);
    const files = Object.fromEntries(startFiles.map((name, i) => [name, buffers[i]]));
    const boot: Boot = { type: "boot", files, snapshot, wantSnapshot: false, threads: 0, script: "" };
    channel.port1.postMessage(boot, [...buffers, ...(snapshot ? [snapshot] : [])]);
    await new Promise<void>((resolve) => {
      channel.port1.onmessage = ({ data }) => (data?.type === "ready" ? resolve() : this.receive(data));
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
