/**
 * SCORM 1.2 does not say which attempt this is. So we name each one, and keep the name in its data.
 * The browser's copy of the work is under that name, and does not reach a new attempt.
 */
import { newId } from "../../../work/place";
import { store, stored } from "../../../work/storage";

const keyOf = (student: string) => `primality-attempt ${location.pathname} ${student}`;

/** For a launch with no data. It is no new attempt if the last one's name never arrived, or a tab is still at work on it. */
export async function attemptWithoutData(student: string): Promise<string> {
  const [last, status] = stored(keyOf(student))?.split(" ") ?? [];
  const locks = await navigator.locks?.query().catch(() => undefined);
  const isOpen = locks?.held?.some(({ name }) => name === `${keyOf(student)} ${last}`);
  const attempt = last && (!status || (isOpen && status !== "completed")) ? last : newId();
  if (attempt !== last) store(keyOf(student), attempt);
  return attempt;
}

export function holdOpen(student: string, attempt: string): void {
  navigator.locks
    ?.request(`${keyOf(student)} ${attempt}`, { mode: "shared" }, () => new Promise(() => {}))
    .catch(() => {});
}

export function noteArrival(student: string, attempt: string, status: string): void {
  store(keyOf(student), `${attempt} ${status}`);
}
