/** What a student is told about where their work is, and whether it counts. */
import type { Homework } from "./homework";
import type { Course } from "./scorm/course";

/** Every browser on an iPhone or iPad has Safari's engine, and its rules for storage. */
const isSafari = () => navigator.vendor.startsWith("Apple");

function isInForeignFrame(): boolean {
  try {
    return top?.origin !== self.origin;
  } catch {
    return true;
  }
}

/** To be read before starting. */
export function cautions({ work, setAside, items }: Homework, course?: Course): string[] {
  const { mode, grade } = course?.session ?? {};
  const graded = grade ? ` The course system has ${grade}% for it.` : "";
  const [these, them] = setAside === 1 ? ["One question", "it"] : [`${setAside} questions`, "them"];
  const said = [
    mode === "browse" &&
      "This is a preview, so nothing here counts. To be marked, leave it and enter the activity. You then get your own numbers.",
    mode === "review" &&
      `This attempt is open only for review, so nothing that you do now changes your grade.${graded} To be marked again, start a new attempt or ask your teacher.`,
    setAside > 0 &&
      `This sheet has changed since you worked on it. ${these} that you began ${setAside === 1 ? "is" : "are"} no longer in it, so your work on ${them} does not count.`,
    mode === "normal" &&
      items.flat().some(({ kind }) => kind === "written") &&
      "The course system cannot mark written answers. Save your hand-in, and send it to your teacher too.",
    !course &&
      work.saved &&
      isSafari() &&
      isInForeignFrame() &&
      "Here, Safari may forget your work when it is closed. Save your hand-in before you leave. You can open it later and go on.",
  ];
  return said.filter((each) => each !== false);
}

/** What is wrong now, if anything. */
export function trouble({ work }: Homework, course?: Course): string {
  const safe = "Save your hand-in before you leave, so that nothing is lost.";
  if (course?.session.mode !== "normal")
    return work.saved
      ? ""
      : `This browser's storage is full or turned off, so your work is not saved. ${safe}`;
  const here = "It is saved in this browser. If you must leave, open this activity here again later.";
  const meanwhile = work.saved ? here : safe;
  if (course.delivery === "unreachable")
    return `The course system cannot be reached. Your latest work is sent when the connection is back. ${meanwhile}`;
  if (course.delivery === "refused")
    return `The course system did not take your latest work. This page keeps trying. ${meanwhile}`;
  if (course.whole) return "";
  return `The course system has your score, but no room for all that you wrote. ${work.saved ? "The rest is saved in this browser. To be safe, save your hand-in too." : safe}`;
}

/** What is so while nothing is wrong. */
export function assurance(homework: Homework, course?: Course): string {
  if (trouble(homework, course)) return "";
  if (course?.session.mode === "normal")
    return course.upToDate
      ? `The course system has your work${homework.sheet.later ? "" : " and your score"}.`
      : "Sending your work to the course system…";
  const limit = isSafari()
    ? "Safari deletes it after seven days with no visit."
    : "A private window forgets it when it is closed.";
  return `Your work is saved in this browser. ${limit} Your hand-in is a copy that lasts.`;
}
