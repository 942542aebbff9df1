import { blobUrl } from "../engine/script-urls";
import { readLate, type Source } from "../engine/sources";

const loading = new Map<string, Promise<unknown>>();

async function run(source: Source, name: string): Promise<unknown> {
  const script = document.createElement("script");
  const checked = await readLate(source, name);
  script.src = source.scriptUrl(name) ?? blobUrl(checked);
  return new Promise((onload, onerror) => document.head.append(Object.assign(script, { onload, onerror })));
}

/** What the site's script NAME.js puts in the global `primality-NAME`, loaded when first asked for. After a failure, asking tries again. */
export async function loadScript<T>(source: Source, name: string): Promise<T | undefined> {
  if (!loading.has(name)) loading.set(name, run(source, `${name}.js`));
  await loading.get(name)?.catch(() => loading.delete(name));
  return (self as unknown as Record<string, T>)[`primality-${name}`];
}
