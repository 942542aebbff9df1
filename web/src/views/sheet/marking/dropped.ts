/** The files that a teacher has dropped or chosen, with the folders that they lie in. */
import type { NamedFile } from "../../../engine/messages";
import { base64Of } from "../../../parts/files";
import { LONGEST_HAND_IN } from "../hand-in";

export type Placed = [path: string, file: File];

/** Python gets an archive whole. A larger one is mostly scans, and a folder is read without those. */
const LARGEST_ARCHIVE = 50_000_000;
const AT_ONCE = 100;

async function inside(entry: FileSystemEntry): Promise<Placed[]> {
  const path = entry.fullPath.slice(1);
  if (entry.isFile)
    return [[path, await new Promise((...ends) => (entry as FileSystemFileEntry).file(...ends))]];
  const [reader, found] = [(entry as FileSystemDirectoryEntry).createReader(), [] as Placed[][]];
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (!entries.length) return found.flat();
    found.push(...(await Promise.all(entries.map(inside))));
  }
}

export const chosen = (files: FileList | null): Placed[] =>
  [...(files ?? [])].map((file) => [file.webkitRelativePath || file.name, file]);

/** A browser lets go of a drop at the first pause, so its entries are all taken first. */
export async function dropped({ items, files }: DataTransfer): Promise<Placed[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.some((entry) => entry.isDirectory)
    ? (await Promise.all(entries.map(inside))).flat()
    : chosen(files);
}

async function named([name, file]: Placed): Promise<NamedFile> {
  const limit = /\.zip$/i.test(name) ? LARGEST_ARCHIVE : LONGEST_HAND_IN;
  return { name, base64: file.size > limit ? null : await base64Of(file, limit).catch(() => "") };
}

export async function read(files: Placed[]): Promise<NamedFile[]> {
  const [sorted, done] = [files.toSorted(([a], [b]) => Number(a > b) - Number(a < b)), [] as NamedFile[]];
  while (done.length < sorted.length)
    done.push(...(await Promise.all(sorted.slice(done.length, done.length + AT_ONCE).map(named))));
  return done;
}

/** A table that is dropped by itself, or beside one zip or folder. Among loose files it would be a student's. */
export function classListAmong(files: Placed[]): Placed | undefined {
  const loose = files.filter(([path]) => !path.includes("/"));
  const tables = loose.filter(([path]) => /\.(csv|tsv|xlsx?|ods)$/i.test(path));
  return tables.length === 1 && loose.length <= 2 ? tables[0] : undefined;
}
