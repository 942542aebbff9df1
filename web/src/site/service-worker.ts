/**
 * Keeps one whole release for offline use.
 *
 * Every file but the pages and embed.js has its hash in its path, so an open page goes on getting the
 * files of its own release. A new release takes over only once all of it is stored, and reloads nothing.
 */
declare const self: ServiceWorkerGlobalScope;
declare const RELEASE: string;
declare const FILES: string[];

const SCOPE = self.registration.scope;
const PREFIX = `primality release ${SCOPE} `;
const CACHE = PREFIX + RELEASE;
const KEPT_FOR_OPEN_PAGES = 3;

const isHashed = (path: string) => path.startsWith("assets/");

async function download(path: string): Promise<Response> {
  const url = SCOPE + path;
  const stored = isHashed(path) ? await caches.match(url) : undefined;
  const response = stored ?? (await fetch(url, { cache: isHashed(path) ? "force-cache" : "no-cache" }));
  if (!response.ok) throw new Error(`${path} answered ${response.status}`);
  const body = await response.blob();
  if (!isHashed(path) && !(await body.text()).includes(RELEASE))
    throw new Error(`${path} is of another release`);
  // A new response, because one that was redirected may not answer a navigation.
  return new Response(body, { headers: { "Content-Type": response.headers.get("Content-Type") ?? "" } });
}

async function install(): Promise<void> {
  const responses = await Promise.all(FILES.map(download));
  const cache = await caches.open(CACHE);
  await Promise.all(FILES.map((path, i) => cache.put(SCOPE + path, responses[i])));
  await caches.delete(`primality downloads ${SCOPE}`);
  await self.skipWaiting();
}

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
  const stored = await caches.match(SCOPE + path, isHashed(path) ? {} : { cacheName: CACHE });
  return stored ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));

self.addEventListener("activate", (event) => {
  event.waitUntil(dropOldReleases(KEPT_FOR_OPEN_PAGES).then(() => self.clients.claim()));
});

self.addEventListener("message", (event) => event.source?.postMessage({ release: RELEASE }));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(SCOPE)) return;
  const path = request.url.slice(SCOPE.length).replace(/[?#].*/, "") || "index.html";
  if (!isHashed(path) && !FILES.includes(path)) return;
  event.respondWith(respond(request, path));
  if (request.mode === "navigate") event.waitUntil(dropIfAlone(event.resultingClientId));
});

export {};
