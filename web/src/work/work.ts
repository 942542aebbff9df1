/** One record of a person's work. Every screen and file is drawn from it, and every tab has the same. */
import { merged, type Pieces, piecesIn } from "./pieces";
import { hasRoom, PROBE, store, stored } from "./storage";

/** The number is the format's version. A later format takes another key, and reads this one too. */
const PREFIX = "primality-work-1 ";

const opened = new Map<string, Work>();
let channel: BroadcastChannel | undefined;

/** Tabs tell each other directly, since storage may be full, and may lose one of two writes that cross. */
function listen(): void {
  addEventListener("storage", ({ key }) => {
    if (key && key !== PROBE) for (const work of opened.values()) work.sync();
  });
  try {
    channel = new BroadcastChannel(PREFIX);
    channel.onmessage = ({ data: [name, json] }) => opened.get(name)?.hear(json);
  } catch {
    // A sandboxed frame may have none.
  }
}

/** It fires `change` when it has grown, or when `saved` has changed. */
export class Work extends EventTarget {
  pieces: Pieces = {};
  /** All of it is in this browser's storage. */
  saved = false;
  private json = "{}";

  /** One with no name is in this page's memory alone. */
  constructor(
    private readonly name = "",
    private older: () => Pieces = () => ({}),
  ) {
    super();
  }

  /** `older` reads what an earlier release keeps of this work. A tab of that release may still be open. */
  static named(name: string, older?: () => Pieces): Work {
    if (!opened.size) listen();
    const work = opened.get(name) ?? new Work(name);
    opened.set(name, work);
    work.older = older ?? work.older;
    work.add({});
    return work;
  }

  get isEmpty(): boolean {
    return this.json === "{}";
  }

  /** Takes in what is stored, and stores what is lacking there. */
  sync(more: Pieces = {}): void {
    const [key, before] = [PREFIX + this.name, [this.json, this.saved]];
    const there = this.name ? stored(key) : undefined;
    this.pieces = merged(this.pieces, there === this.json ? {} : piecesIn(there), this.older(), more);
    this.json = JSON.stringify(this.pieces);
    this.saved = !!this.name && (this.isEmpty ? hasRoom() : there === this.json || store(key, this.json));
    if (this.json !== before[0] || this.saved !== before[1]) this.dispatchEvent(new Event("change"));
  }

  add(more: Pieces): void {
    this.sync(more);
    if (this.name) channel?.postMessage([this.name, this.json]);
  }

  /** A tab that knows less is told the rest. */
  hear(json: string): void {
    this.sync(piecesIn(json));
    if (json !== this.json) channel?.postMessage([this.name, this.json]);
  }
}
