/** Each part of a sheet as a SCORM interaction, for which a course system's report has columns. */
import type { Standing } from "../../../engine/messages";
import type { Homework, Item } from "../homework";
import { letter } from "../prose";

export type Interaction = Record<"id" | "type" | "weighting" | "student_response" | "result", string>;

const LONGEST = 250;

/** A report can be opened in a spreadsheet, where no response may become a formula. */
function responseTo({ kind, isText, place }: Item, { answers }: Standing["items"][string]): string {
  const tries = answers.guesses ? [answers.guesses] : Object.values(answers.tries ?? {});
  const listed = tries.map((each) => each.map((text) => text ?? "shown").join(" then ")).join("; ");
  const text = isText ? place.text : kind === "code" ? (place.checked?.text ?? "") : listed;
  const line = text
    .slice(0, LONGEST)
    .replace(/[\s\p{C}]+/gu, " ")
    .trim();
  return /^[=+@-]/.test(line) && Number.isNaN(Number(line)) ? `'${line}` : line;
}

/** A part keeps its place in the list, so a later visit adds no second entry. */
export function interactionsOf(homework: Homework, standing: Standing, showsMarks: boolean): Interaction[] {
  return homework.items.flatMap((items, i) =>
    items.map((item, j) => {
      const reached = standing.items[item.key];
      const isMarked = showsMarks && item.kind !== "written" && (reached.share > 0 || homework.isDone(item));
      return {
        id: `exercise-${i + 1}${items.length > 1 ? letter(j)[1] : ""}`,
        type: "fill-in",
        weighting: `${+Math.min(item.marks, 100).toFixed(2)}`,
        student_response: responseTo(item, reached),
        result: isMarked ? ({ 0: "wrong", 1: "correct" }[reached.share] ?? `${reached.marks}`) : "neutral",
      };
    }),
  );
}
