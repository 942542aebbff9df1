/** A student's work in the little room that a course system gives it. docs/architecture.md has the format. */
import { fromBase64, toBase64 } from "../../../engine/base64";
import type { Standing } from "../../../engine/messages";
import type { Piece, Pieces } from "../../../work/pieces";
import type { Homework } from "../homework";

/** The standard's limit is 4,096, and a sending may add one character. */
const ROOM = 4095;

const through = (data: BlobPart, stream: GenericTransformStream) =>
  new Response(new Blob([data]).stream().pipeThrough(stream));

export interface Unpacked {
  /** Absent in data of version 1, whose JSON has answers by position. */
  attempt?: string;
  json: string;
}

export async function unpacked(data: string): Promise<Unpacked | undefined> {
  const [, attempt, base64] = /^(?:1|work-1 (-?\w+)):([\w+/=]+)/.exec(data) ?? [];
  if (!base64) return undefined;
  try {
    return { attempt, json: await through(fromBase64(base64), new DecompressionStream("deflate")).text() };
  } catch {
    return { attempt, json: "" };
  }
}

const latest = ({ tried, drafts, checks, least }: Piece): Piece =>
  structuredClone({ tried, drafts: drafts?.slice(0, 1), checks: checks?.slice(0, 1), least });

const longestFirst = (cuts: [part: unknown, cut: () => void][]) =>
  cuts.sort(([a], [b]) => JSON.stringify(b).length - JSON.stringify(a).length).map(([, cut]) => cut);

/** What gives way, in order: exercises that have left the sheet, then texts, then tries. Scores always stay. */
function cuts(
  pieces: Pieces,
  { names, items }: Homework,
  standing: Standing,
): [harmless: number, cuts: (() => void)[]] {
  const gone = Object.keys(pieces).filter((name) => !names.includes(name));
  const texts: [unknown, () => void][] = [];
  const tries: [unknown, () => void][] = [];
  for (const { key } of items.flat()) {
    const piece = pieces[key] ?? {};
    for (const draft of piece.drafts ?? []) texts.push([draft.text, () => delete piece.drafts]);
    for (const check of piece.checks ?? []) texts.push([check.text, () => (check.text = "")]);
    const least = standing.items[key].share;
    if (piece.tried) tries.push([piece.tried, () => Object.assign(piece, { tried: undefined, least })]);
  }
  return [
    gone.length,
    [...gone.map((name) => () => delete pieces[name]), ...longestFirst(texts), ...longestFirst(tries)],
  ];
}

/** Earlier versions stay in the browser. It is `whole` if all else fits. */
export async function packed(attempt: string, homework: Homework, standing: Standing) {
  const pieces = Object.fromEntries(
    Object.entries(homework.work.pieces).map(([name, piece]) => [name, latest(piece)]),
  );
  // A typed answer that has been checked leaves an empty text.
  for (const piece of Object.values(pieces)) if (piece.tried && !piece.drafts?.[0].text) delete piece.drafts;
  const [harmless, all] = cuts(pieces, homework, standing);
  for (let made = 0; ; all[made++]()) {
    const bytes = await through(JSON.stringify(pieces), new CompressionStream("deflate")).arrayBuffer();
    const data = `work-1 ${attempt}:${toBase64(bytes)}`;
    if (data.length <= ROOM || made === all.length) return { data, whole: made <= harmless };
  }
}
