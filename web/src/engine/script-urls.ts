/** Addresses for scripts that are held in memory. */
type Script = ArrayBuffer | string;

export const blobUrl = (script: BlobPart): string =>
  URL.createObjectURL(new Blob([script], { type: "text/javascript" }));

export function dataUrl(script: Script): string {
  const text = typeof script === "string" ? script : new TextDecoder().decode(script);
  return `data:text/javascript;charset=utf-8,${encodeURIComponent(text)}`;
}

/** From disk or in a sandbox, Chromium refuses a blob for a module worker, and WebKit for a worker's own worker. */
export const workerUrl = (script: Script): string =>
  self.origin === "null" || location.protocol === "file:" ? dataUrl(script) : blobUrl(script);
