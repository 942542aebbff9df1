import { fromBase64, toBase64 } from "./base64";
import { hashIn, hashOf } from "./hashes";
import { workerUrl } from "./script-urls";

/** Where the engine's files come from. Each edition of the site has its own source. */
export interface Source {
  read(name: string, onBytes?: (count: number) => void): Promise<ArrayBuffer>;
  /** The address of a script that may be loaded directly once it has been read, if there is one. */
  scriptUrl(name: string): string | undefined;
  /** Memory snapshots make later starts fast. Only the site itself keeps them. */
  snapshots?: {
    load(): Promise<ArrayBuffer | undefined>;
    save(snapshot: ArrayBuffer): Promise<void>;
  };
}

const STALL_MS = 30_000;
const PAUSES_MS = [500, 1500, 2000, 2000];

/** A static host, which may be another origin than the page's. */
export class HostedSource implements Source {
  constructor(readonly root: URL) {}

  protected url(name: string): string {
    return new URL(ASSETS[name].path, this.root).href;
  }

  scriptUrl(name: string): string | undefined {
    return this.root.origin === self.origin ? this.url(name) : undefined;
  }

  /** The browser's cache may hold a failure or half a file, from a visit during an upload. A second try replaces it. */
  read(name: string, onBytes = (_count: number) => {}): Promise<ArrayBuffer> {
    let counted = 0;
    const count = (bytes: number) => {
      counted += bytes;
      onBytes(bytes);
    };
    return this.download(name, "default", count).catch(() => {
      onBytes(-counted);
      return this.download(name, "reload", onBytes);
    });
  }

  private async download(name: string, cache: RequestCache, onBytes: (count: number) => void) {
    const stalled = new AbortController();
    let timer = setTimeout(() => stalled.abort(), STALL_MS);
    try {
      const response = await fetch(this.url(name), { cache, signal: stalled.signal }).catch(() =>
        this.explain(name),
      );
      if (!response.ok || !response.body)
        throw new Error(`the server answered ${response.status} for ${name}`);
      const bytes = new Uint8Array(ASSETS[name].bytes);
      const reader = response.body.getReader();
      let length = 0;
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        length += chunk.value.length;
        if (length > bytes.length) break;
        bytes.set(chunk.value, length - chunk.value.length);
        onBytes(chunk.value.length);
        clearTimeout(timer);
        timer = setTimeout(() => stalled.abort(), STALL_MS);
      }
      const hash = hashIn(ASSETS[name].path);
      if (length !== bytes.length || ((await hashOf(bytes)) ?? hash) !== hash)
        throw new Error(`${name} arrived damaged. The site may be in the middle of an update`);
      return bytes.buffer;
    } finally {
      clearTimeout(timer);
    }
  }

  /** A request that fails with CORS and succeeds without it shows that the header is missing. */
  private async explain(name: string): Promise<never> {
    const probe = () => fetch(this.url(name), { mode: "no-cors", method: "HEAD" }).catch(() => undefined);
    if (this.root.origin !== self.origin && (await probe())) {
      throw new Error(
        `${this.root.host} does not send the CORS header Access-Control-Allow-Origin, which this page needs. ` +
          "Its author can turn that on, or use the iframe snippet, which works without it",
      );
    }
    throw new Error(`${name} could not be downloaded`);
  }
}

/** The one-file edition, where each file is a block of the page, packed with xz and in base64. */
export class InlineSource implements Source {
  scriptUrl(): undefined {}

  /** The page may still be arriving. A block is whole once something follows it. */
  private async block(name: string): Promise<string> {
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve, 5));
      const block = document.getElementById(`file:${name}`);
      if (block?.nextElementSibling) return block.textContent;
      if (document.readyState !== "loading") throw new Error("this copy of the page is cut short");
    }
  }

  async read(name: string, onBytes = (_count: number) => {}): Promise<ArrayBuffer> {
    const packed = await this.block(name);
    const worker = new Worker(
      workerUrl(fromBase64(document.getElementById("unpacker")?.textContent ?? "").buffer),
    );
    const file = await new Promise<ArrayBuffer | null>((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = () => resolve(null);
      worker.postMessage(packed);
    });
    worker.terminate();
    if (!file) throw new Error(`${name} could not be unpacked from this copy of the page`);
    onBytes(ASSETS[name].bytes);
    return file;
  }
}

/** A connection that is cut for a few seconds goes unnoticed. */
export async function patiently<T>(load: () => Promise<T>): Promise<T> {
  for (const pause of PAUSES_MS) {
    try {
      return await load();
    } catch {
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
  return load();
}

/** A file that the page started without. */
export const readLate = (source: Source, name: string): Promise<ArrayBuffer> =>
  patiently(() => source.read(name));

/** The packages that Python starts without, as a zip in base64. */
export async function restOf(source: Source): Promise<string> {
  return toBase64(await readLate(source, "rest.zip"));
}
