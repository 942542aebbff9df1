/** From a student's work to their hand-in, and back. docs/sheets.md describes the file. */
import type { OpenedHandIn, SavedAnswer, Standing } from "../../engine/messages";
import type { Piece, Pieces } from "../../work/pieces";
import { found, noted } from "../../work/place";
import type { Homework, Item } from "./homework";

/** As in primality/course/sheets/hand_in.py. */
export const LONGEST_HAND_IN = 1_000_000;

function answerTo(item: Item, homework: Homework, standing: Standing) {
  const { text, checked } = item.place;
  const draft = homework.unchecked(item) || undefined;
  if (item.kind === "code")
    return checked?.text
      ? { source: checked.text, score: checked.score, draft }
      : { source: text, score: checked?.score };
  if (item.isText) return { text };
  const { guesses = [], tries = {}, asked } = standing.items[item.key].answers;
  return homework.sheet.version === 1
    ? { guesses, draft }
    : { case: item.setting?.case, asked, tries, draft };
}

export function handIn(homework: Homework, standing: Standing): string {
  const { sheet, student, items } = homework;
  const { version, id, title, exercises } = sheet;
  const head = { format: "primality-hand-in", version, sheet: id, title, student };
  const answers = exercises.map(({ key, parts }, i) => {
    const given = items[i].map((item) => answerTo(item, homework, standing));
    return parts.length ? { asked: key, parts: given } : given[0];
  });
  const text = JSON.stringify({ ...head, saved: new Date().toISOString(), answers });
  // In ASCII, no mail program can change the name, and with it the variant.
  return `${text.replace(/[^ -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`)}\n`;
}

export function codeOf({ source = "", score, draft }: SavedAnswer, at: number): Piece {
  const drafts = [source, draft].flatMap((text, i) => (text ? [found(text, at + i)] : []));
  return { drafts, checks: score === undefined ? [] : [{ ...found(source, at), score }] };
}

export const triesOf = ({ guesses, tries, draft }: SavedAnswer, at: number): Piece => ({
  tried: [{ guesses, tries }],
  drafts: draft ? [noted(draft, at)] : [],
});

/**
 * Opening a file lowers no mark: a worse Check in it goes among the earlier versions.
 * With `checksAgain`, the scores of its code are not taken on trust.
 */
function pieceOf(
  { kind, isText, place }: Item,
  answer: SavedAnswer,
  saved: number,
  checksAgain: boolean,
): Piece {
  if (kind !== "code")
    return isText ? { drafts: answer.text ? [found(answer.text, saved)] : [] } : triesOf(answer, saved);
  const { drafts, checks = [] } = codeOf(answer, saved);
  const { at = 0, score = -1 } = place.checked ?? {};
  const placed = checks.map((check) =>
    Number(check.score) > score ? check : { ...check, at: Math.min(check.at, at - 1) },
  );
  return { drafts, checks: checksAgain ? [] : placed };
}

export function piecesOfHandIn({ sheet, items }: Homework, file: OpenedHandIn, checksAgain: boolean): Pieces {
  const pieces = file.answers.flatMap((answer, i) => {
    const given = sheet.exercises[i].parts.length ? (answer.parts ?? []) : [answer];
    return items[i].map((item, j) => [item.key, pieceOf(item, given[j] ?? {}, file.saved, checksAgain)]);
  });
  return Object.fromEntries(pieces);
}
