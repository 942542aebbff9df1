/** The service worker's copy of one release. No file goes in or comes out without its hash being checked. */
import { hashIn, hashOf, sealed, unsealed } from "../engine/hashes";

declare const self: ServiceWorkerGlobalScope;
declare const RELEASE: string;
declare const FILES: Record<string, { hash: string; bytes: number }>;

export const SCOPE = self.registration.scope;
export const PREFIX = `primality release ${SCOPE} `;
export const CACHE = PREFIX + RELEASE;

export const isHashed = (path: string) => path.startsWith("assets/");
export const isOurs = (path: string) => Object.hasOwn(FILES, path);

const typeOf = (response?: Response) => response?.headers.get("Content-Type") ?? "";

/** A hashed file may be of another release, for a page that is still open, or in another's cache. */
export async function stored(path: string, anywhere = isHashed(path)): Promise<Response | undefined> {
  const names = anywhere
    ? (await caches.keys()).filter((name) => name !== CACHE && name.includes(SCOPE))
    : [];
  for (const cacheName of [CACHE, ...names]) {
    const response = await caches.match(SCOPE + path, { cacheName }).catch(() => undefined);
    const content = await unsealed(response, isHashed(path) ? hashIn(path) : undefined);
    if (content) return new Response(content, { headers: { "Content-Type": typeOf(response) } });
  }
}

/** A host may add to a page, and a teacher may edit a lesson. Such a page is whole if it has this release's last line. */
async function isRight(path: string, content: ArrayBuffer): Promise<boolean> {
  if ((await hashOf(content)) === FILES[path].hash) return true;
  const edited = path.endsWith(".html") && content.byteLength !== FILES[path].bytes;
  return edited && new TextDecoder().decode(content).includes(`<!-- ${RELEASE} -->`);
}

/** The browser's own cache saves a download, but may hold a failure or half a file. */
async function download(path: string): Promise<Response> {
  for (const cache of ["force-cache", "reload"] as const) {
    const response = await fetch(SCOPE + path, { cache }).catch(() => undefined);
    const content = await response?.arrayBuffer().catch(() => undefined);
    const current = cache === "reload" || (content && (await hashOf(content)) === FILES[path].hash);
    if (response?.ok && content && current && (await isRight(path, content)))
      return new Response(content, { headers: { "Content-Type": typeOf(response) } });
  }
  throw new Error(`${path} is missing, damaged or of another release`);
}

async function keep(path: string, response: Response): Promise<void> {
  const copy = await sealed(await response.arrayBuffer(), typeOf(response));
  await (await caches.open(CACHE)).put(SCOPE + path, copy);
}

/** Download one file again. It is worth having even if it cannot be stored. */
export async function mendFile(path: string): Promise<Response> {
  const response = await download(path);
  await keep(path, response.clone()).catch(() => {});
  return response;
}

/** Store whatever is missing or damaged. If any of that cannot be had, store nothing, and throw. */
export async function complete(): Promise<void> {
  const lacking: string[] = [];
  for (const path of Object.keys(FILES)) if (!(await stored(path, false))) lacking.push(path);
  const responses = await Promise.all(lacking.map(async (path) => (await stored(path)) ?? download(path)));
  await Promise.all(lacking.map((path, i) => keep(path, responses[i])));
  await caches.delete(`primality downloads ${SCOPE}`);
}
