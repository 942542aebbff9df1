/** This origin's storage, which a sandboxed frame lacks, and which may be full. */

export function stored(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Whether it is now stored. */
export function store(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

export const PROBE = "primality-probe";

export function hasRoom(): boolean {
  if (!store(PROBE, "")) return false;
  localStorage.removeItem(PROBE);
  return true;
}

/** A short stand-in for a text, in the name that something is stored under. Stored names depend on this very sum. */
export function hashOfText(text: string): number {
  let hash = 0;
  for (const character of text) hash = (Math.imul(hash, 31) + (character.codePointAt(0) ?? 0)) | 0;
  return hash;
}
