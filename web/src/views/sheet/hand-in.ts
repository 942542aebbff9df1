/** From a student's work to their hand-in, and back. docs/sheets.md describes the file. */
import type { OpenedHandIn, SavedAnswer, SheetEntry, Standing } from "../../engine/messages";
import type { Piece, Pieces } from "../../work/pieces";
import { found, noted } from "../../work/place";
import type { Homework } from "./homework";

/** As in primality/course/sheets/hand_in.py. */
export const LONGEST_HAND_IN = 1_000_000;

function answerIn(homework: Homework, standing: Standing, index: number) {
  const { version, exercises } = homework.sheet;
  const [{ setting }, { text, checked }] = [exercises[index], homework.places[index]];
  const draft = homework.unchecked(index) || undefined;
  if (!setting)
    return checked?.text
      ? { source: checked.text, score: checked.score, draft }
      : { source: text, score: checked?.score };
  const { guesses = [], tries = {}, asked } = standing.exercises[index].answers;
  return version === 1 ? { guesses, draft } : { case: setting.case, asked, tries, draft };
}

export function handIn(homework: Homework, standing: Standing, student: string): string {
  const { version, id, title, exercises } = homework.sheet;
  const head = { format: "primality-hand-in", version, sheet: id, title, student };
  const answers = exercises.map((_, i) => answerIn(homework, standing, i));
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
export function piecesOfHandIn(
  { sheet, places }: Homework,
  file: OpenedHandIn,
  checksAgain: boolean,
): Pieces {
  return byExercise(sheet, file.answers, (answer, i) => {
    if (sheet.exercises[i].setting) return triesOf(answer, file.saved);
    const { drafts, checks = [] } = codeOf(answer, file.saved);
    const { at = 0, score = -1 } = places[i].checked ?? {};
    const placed = checks.map((check) =>
      Number(check.score) > score ? check : { ...check, at: Math.min(check.at, at - 1) },
    );
    return { drafts, checks: checksAgain ? [] : placed };
  });
}

export const byExercise = <T>(
  sheet: SheetEntry,
  answers: T[],
  piece: (answer: T, index: number) => Piece,
): Pieces =>
  Object.fromEntries(
    answers.slice(0, sheet.exercises.length).map((answer, i) => [sheet.exercises[i].key, piece(answer, i)]),
  );
