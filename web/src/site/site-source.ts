import { HostedSource } from "../engine/sources";

/** Runs an action on a cache. Storage may be missing, forbidden or full, and the site works without it. */
async function withCache<T>(name: string, action: (cache: Cache) => Promise<T>): Promise<T | undefined> {
  try {
    return await action(await caches.open(name));
  } catch {
    return undefined;
  }
}

/** The hosted site reading its own files, which may use this origin's storage. */
export class SiteSource extends HostedSource {
  private readonly snapshotCache = `primality snapshot ${this.root}`;
  /** A snapshot belongs to exactly these files, whose paths hold their hashes. */
  private readonly snapshotKey =
    `${this.root}snapshot?${Object.values(ASSETS).map(({ path }) => path.split("/")[1])}`;

  readonly snapshots = {
    load: () =>
      withCache(this.snapshotCache, async (cache) => (await cache.match(this.snapshotKey))?.arrayBuffer()),
    save: async (snapshot: ArrayBuffer) => {
      await this.snapshots.forget();
      await withCache(this.snapshotCache, (cache) => cache.put(this.snapshotKey, new Response(snapshot)));
    },
    forget: async () => {
      await withCache(this.snapshotCache, () => caches.delete(this.snapshotCache));
    },
  };

  /** On a first visit, leaves each file where the service worker will find it, so that it is fetched only once. */
  override async read(name: string, onBytes: (count: number) => void): Promise<ArrayBuffer> {
    const file = await super.read(name, onBytes);
    await withCache(`primality downloads ${this.root}`, async (cache) => {
      if (!navigator.serviceWorker.controller && !name.endsWith(".js"))
        await cache.put(this.url(name), new Response(file));
    });
    return file;
  }
}
