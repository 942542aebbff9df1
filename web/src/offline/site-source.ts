import { hashIn, sealed, unsealed } from "../engine/hashes";
import { HostedSource } from "../engine/sources";

/** Storage may be missing, forbidden or full, and the site works without it. */
const ifAllowed = <T>(action: () => Promise<T>): Promise<T | undefined> => action().catch(() => undefined);

/** For any page on the site's own origin, which may use that origin's storage. */
export class SameOriginSource extends HostedSource {
  private readonly snapshotCache = `primality snapshot ${this.root}`;
  /** A snapshot belongs to exactly these files. */
  private readonly snapshotKey =
    `${this.root}snapshot?${Object.values(ASSETS).map(({ path }) => hashIn(path))}`;

  readonly snapshots =
    "caches" in self && self.origin !== "null"
      ? {
          load: () =>
            ifAllowed(async () =>
              unsealed(await caches.match(this.snapshotKey, { cacheName: this.snapshotCache })),
            ),
          save: (snapshot: ArrayBuffer) =>
            ifAllowed(async () => {
              await caches.delete(this.snapshotCache);
              await (await caches.open(this.snapshotCache)).put(this.snapshotKey, await sealed(snapshot));
            }),
        }
      : undefined;

  /** Straight from the offline copy if it is there, which is quicker than through the service worker. */
  override async read(name: string, onBytes?: (count: number) => void): Promise<ArrayBuffer> {
    const file = await ifAllowed(async () =>
      unsealed(await caches.match(this.url(name)), hashIn(ASSETS[name].path)),
    );
    if (file) onBytes?.(file.byteLength);
    return file ?? super.read(name, onBytes);
  }
}

/** The hosted site reading its own files. */
export class SiteSource extends SameOriginSource {
  private readonly downloads = new Map<string, Blob>();

  override async read(name: string, onBytes?: (count: number) => void): Promise<ArrayBuffer> {
    const file = await super.read(name, onBytes);
    if (this.snapshots && !navigator.serviceWorker?.controller && START_FILES.includes(name))
      this.downloads.set(this.url(name), new Blob([file]));
    return file;
  }

  /** On a first visit, leaves the large files where the service worker will find them, so that they are fetched only once. */
  async handOver(): Promise<void> {
    for (const [url, file] of this.downloads)
      await ifAllowed(async () =>
        (await caches.open(`primality downloads ${this.root}`)).put(url, new Response(file)),
      );
    this.downloads.clear();
  }
}
