/** A student's answers, and where they are kept. docs/sheets.md describes the hand-in. */
import type { Answers, SheetEntry, Tally } from "../../engine/messages";
import { store, stored } from "../../parts/storage";

export interface Answer extends Answers {
  source?: string;
  /** From 0 to 1, as this page reckoned it. */
  score?: number;
  done?: boolean;
}

export interface Keeper {
  load(sheet: SheetEntry): Promise<Answer[]>;
  /** Gives what the student should know, if not everything could be kept. */
  save(
    sheet: SheetEntry,
    answers: Answer[],
    changed: number,
    tally: Promise<Tally | undefined>,
  ): Promise<string>;
}

export function parsed(text = ""): Answer[] {
  try {
    const { answers } = JSON.parse(text);
    return Array.isArray(answers) ? answers.map((answer) => ({ ...answer })) : [];
  } catch {
    return [];
  }
}

const keyOf = ({ id, student }: SheetEntry) => `primality-sheet ${id} ${student}`;

export const onDevice: Keeper = {
  load: async (sheet) => parsed(stored(keyOf(sheet))),
  async save(sheet, answers, changed) {
    // Another tab may have gone on with the other exercises.
    const kept = parsed(stored(keyOf(sheet)));
    const merged = sheet.exercises.map(
      (_, i) => (i === changed ? answers[i] : (kept[i] ?? answers[i])) ?? {},
    );
    if (store(keyOf(sheet), JSON.stringify({ version: sheet.version, answers: merged }))) return "";
    return "This page has no storage, so a reload would lose your work. Save your hand-in before you leave.";
  },
};

export const nowhere: Keeper = { load: async () => [], save: async () => "" };

export function handIn(sheet: SheetEntry, student: string, answers: Answer[]): string {
  const given = sheet.exercises.map((exercise, i) => {
    const { guesses = [], tries = {}, asked, source = "", score } = answers[i] ?? {};
    if (!exercise.setting) return { source, score };
    return sheet.version === 1 ? { guesses } : { case: exercise.setting.case, asked, tries };
  });
  const head = {
    format: "primality-hand-in",
    version: sheet.version,
    sheet: sheet.id,
    title: sheet.title,
    student,
  };
  const text = JSON.stringify({ ...head, saved: new Date().toISOString(), answers: given });
  // In ASCII, no mail program can change the name, and with it the variant.
  return `${text.replace(/[^ -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`)}\n`;
}

export const fileName = (...words: string[]): string =>
  words
    .map((word) => word.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 50))
    .join("-")
    .replace(/-+/g, "-")
    .replace(/^-|-$/g, "") || "sheet";
