/** Saved answers of version 1: a list with one for each exercise, in a browser or in a course system. */
import type { Engine } from "../../engine/engine";
import type { SavedAnswer, SheetEntry } from "../../engine/messages";
import type { Piece, Pieces } from "../../work/pieces";
import { stored } from "../../work/storage";
import { codeOf, triesOf } from "./hand-in";

/** They have no time. This puts them after a bare draft of the same release, and before all else. */
const LONG_AGO = 1;

function parsed(text = ""): SavedAnswer[] {
  try {
    const { answers } = JSON.parse(text);
    return Array.isArray(answers) ? answers.map((answer) => ({ ...answer })) : [];
  } catch {
    return [];
  }
}

/** A course system may have had room for a score, and none for its guesses. */
const pieceOf = (answer: SavedAnswer, isCode: boolean): Piece =>
  isCode
    ? codeOf(answer, LONG_AGO)
    : { ...triesOf(answer, LONG_AGO), least: answer.guesses ? 0 : answer.score };

export const positionalOnDevice = (sheet: SheetEntry): Pieces =>
  Object.fromEntries(
    parsed(stored(`primality-sheet ${sheet.id} ${sheet.student}`))
      .slice(0, sheet.exercises.length)
      .map((answer, i) => [sheet.exercises[i].key, pieceOf(answer, !sheet.exercises[i].setting)]),
  );

/**
 * These do not say which sheet they belong to, and the package may have been edited since. So their guesses are marked
 * again. If any score then differs, only the exercises whose score proves them the same are kept in their places.
 */
export async function positionalInCourse(
  engine: Engine,
  sheet: SheetEntry,
  student: string,
  json: string,
): Promise<Pieces> {
  const answers = parsed(json);
  const { exercises, source: text } = sheet;
  const worked = exercises.map(({ key, setting }, i) => {
    const { guesses } = answers[i] ?? {};
    return [key, { tried: guesses && setting ? [{ guesses }] : [], text: "", least: 0 }];
  });
  const standing = await engine.ask({ kind: "standing", text, student, work: Object.fromEntries(worked) });
  const agrees = ({ guesses, source, score = 0 }: SavedAnswer, i: number) =>
    sheet.exercises[i]?.setting
      ? source === undefined &&
        (!guesses || Math.abs(Number(standing?.items[sheet.exercises[i].key].share) - score) < 1e-9)
      : !guesses;
  const same = sheet.version === 1 && answers.length === exercises.length && answers.every(agrees);
  const placed = answers.map((answer, i): [string, Piece] => {
    const { key, setting, task } = sheet.exercises[i] ?? {};
    if (same || (answer.guesses && answer.score && agrees(answer, i)))
      return [key, pieceOf(answer, !setting)];
    if (task && answer.source) return [key, codeOf({ source: answer.source }, LONG_AGO)];
    return [`exercise ${i + 1}`, pieceOf(answer, !answer.guesses)];
  });
  return Object.fromEntries(placed);
}
