/** Where the engine's files come from. Each edition of the site has its own source. */
export interface Source {
  read(name: string, onBytes: (count: number) => void): Promise<ArrayBuffer>;
  /** The address of a script that may be loaded directly, if there is one. */
  scriptUrl(name: string): string | undefined;
  /** Memory snapshots make later starts fast. Only the site itself keeps them. */
  snapshots?: {
    load(): Promise<ArrayBuffer | undefined>;
    save(snapshot: ArrayBuffer): Promise<void>;
    forget(): Promise<void>;
  };
}

const STALL_MS = 30_000;

/** A static host, which may be another origin than the page's. */
export class HostedSource implements Source {
  constructor(readonly root: URL) {}

  protected url(name: string): string {
    return new URL(ASSETS[name].path, this.root).href;
  }

  scriptUrl(name: string): string | undefined {
    return this.root.origin === self.origin ? this.url(name) : undefined;
  }

  async read(name: string, onBytes: (count: number) => void): Promise<ArrayBuffer> {
    const stalled = new AbortController();
    let timer = setTimeout(() => stalled.abort(), STALL_MS);
    try {
      const response = await fetch(this.url(name), { signal: stalled.signal }).catch(() =>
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
      if (length !== bytes.length) throw new Error(`${name} arrived damaged`);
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

/** The one-file edition, where each file is a gzipped base64 block of the page. */
export class InlineSource implements Source {
  constructor(private readonly blockOf: (name: string) => string) {}

  scriptUrl(): undefined {}

  async read(name: string, onBytes: (count: number) => void): Promise<ArrayBuffer> {
    await new Promise((resolve) => setTimeout(resolve));
    const binary = atob(this.blockOf(name));
    const packed = new Uint8Array(binary.length);
    for (let i = 0; i < packed.length; i++) packed[i] = binary.charCodeAt(i);
    const file = await new Response(
      new Response(packed).body?.pipeThrough(new DecompressionStream("gzip")),
    ).arrayBuffer();
    onBytes(file.byteLength);
    return file;
  }
}

export const blobUrl = (script: BlobPart): string =>
  URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
