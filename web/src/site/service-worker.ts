/**
 * Keeps one whole release for offline use.
 *
 * Every file but the pages and embed.js has its hash in its path, so an open page goes on getting the
 * files of its own release. A new release takes over only once all of it is stored, and reloads nothing.
 */
import { CACHE, complete, isHashed, isOurs, mendFile, PREFIX, SCOPE, stored } from "../offline/release-store";

declare const self: ServiceWorkerGlobalScope;
declare const RELEASE: string;

const KEPT_FOR_OPEN_PAGES = 3;

/** Caches are listed oldest first. One after ours belongs to a release that is being installed. */
async function dropOldReleases(keep: number): Promise<void> {
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  const older = self.registration.installing
    ? names.slice(0, names.indexOf(CACHE))
    : names.filter((name) => name !== CACHE);
  await Promise.all(older.slice(0, Math.max(0, older.length - keep)).map((name) => caches.delete(name)));
}

async function dropIfAlone(newClient: string): Promise<void> {
  await self.clients.get(newClient); // settles once the page that it replaces is gone
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  if (pages.every((page) => page.id === newClient || !page.url.startsWith(SCOPE))) await dropOldReleases(0);
}

async function respond(request: Request, path: string): Promise<Response> {
  const ours = (await stored(path)) ?? (isOurs(path) && (await mendFile(path).catch(() => undefined)));
  return ours || fetch(request);
}

/** A page asks once it has time to spare, which is also the time to mend what it did not need. */
async function answer({ source }: ExtendableMessageEvent): Promise<void> {
  source?.postMessage({ release: RELEASE, whole: false });
  await complete();
  source?.postMessage({ release: RELEASE, whole: true });
}

self.addEventListener("install", (event) => event.waitUntil(complete().then(() => self.skipWaiting())));

self.addEventListener("activate", (event) => {
  event.waitUntil(dropOldReleases(KEPT_FOR_OPEN_PAGES).then(() => self.clients.claim()));
});

self.addEventListener("message", (event) => event.waitUntil(answer(event).catch(() => {})));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(SCOPE)) return;
  const path = request.url
    .slice(SCOPE.length)
    .replace(/[?#].*/, "")
    .replace(/(^|\/)$/, "$1index.html");
  if (!isHashed(path) && !isOurs(path)) return;
  event.respondWith(respond(request, path));
  if (request.mode === "navigate") event.waitUntil(dropIfAlone(event.resultingClientId));
});
