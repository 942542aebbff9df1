/** Keeps a course system up to date with a student's work. It fires `change` when there is news of that. */
import type { Engine } from "../../../engine/engine";
import type { SheetEntry } from "../../../engine/messages";
import { piecesIn } from "../../../work/pieces";
import { hashOfText } from "../../../work/storage";
import { Work } from "../../../work/work";
import { Homework } from "../homework";
import { positionalInCourse } from "../positional";
import { attemptWithoutData, holdOpen, noteArrival } from "./attempt";
import { interactionsOf } from "./interactions";
import type { Delivery, Session, Values } from "./session";
import { packed, unpacked } from "./suspend-data";

/** A commit can hold up the page, so mere typing waits for a pause. */
const TYPING_MS = 1000;
const RETRY_MS = 3000;

export class Course extends EventTarget {
  /** That of the last sending. */
  delivery: Delivery = "delivered";
  /** The course system has the work as it stands. */
  upToDate = false;
  /** It had room for all of it. */
  whole = true;
  private delivered = "";
  private reported: unknown;
  private timer?: ReturnType<typeof setTimeout>;
  private turn = 0;

  static async open(session: Session, engine: Engine, sheet: SheetEntry, name: string): Promise<Course> {
    const { student, mode, data } = session;
    if (mode === "browse")
      return new Course(
        session,
        "",
        new Homework(engine, sheet, name, Work.named(`preview ${sheet.student}`)),
      );
    const there = await unpacked(data);
    const attempt = there
      ? (there.attempt ?? `${hashOfText(there.json)}`)
      : await attemptWithoutData(student);
    const pieces =
      there && !there.attempt
        ? await positionalInCourse(engine, sheet, name, there.json)
        : piecesIn(there?.json);
    holdOpen(student, attempt);
    const work = Work.named(`attempt ${attempt} ${sheet.student}`);
    work.add(pieces);
    return new Course(session, attempt, new Homework(engine, sheet, name, work));
  }

  private constructor(
    readonly session: Session,
    private readonly attempt: string,
    readonly homework: Homework,
  ) {
    super();
    if (session.mode !== "normal") return;
    homework.addEventListener("change", () => this.changed());
    addEventListener("online", () => this.send());
    document.addEventListener("visibilitychange", () => document.hidden && this.send());
    this.send();
  }

  get isEnded(): boolean {
    return !!this.homework.ending.text;
  }

  end(ended: boolean): void {
    this.homework.ending.note(ended ? "yes" : "");
    this.send();
  }

  /** Moodle opens a completed attempt only for review. Open edX has no review, and no grade until it is completed. */
  get status(): Values["status"] {
    const { homework, session } = this;
    const graded = homework.items.flat().some(({ place }) => place.tried.length || place.checked);
    return this.isEnded || homework.isSettled || (graded && !session.hasModes && !homework.sheet.later)
      ? "completed"
      : "incomplete";
  }

  private changed(): void {
    [this.upToDate, this.turn] = [false, this.turn + 1];
    this.later(
      () => this.send(),
      this.homework.standing === this.reported || this.homework.sheet.later ? TYPING_MS : 0,
    );
  }

  private later(act: () => void, milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(act, milliseconds);
  }

  private readonly retry = async (): Promise<void> => {
    if (await this.session.isReachable()) this.send();
    else this.later(this.retry, RETRY_MS);
  };

  private async send(): Promise<void> {
    const { homework, session, attempt } = this;
    clearTimeout(this.timer);
    const standing = await homework.reckon();
    if (!standing) return;
    const turn = ++this.turn;
    const { data, whole } = await packed(attempt, homework, standing);
    if (turn !== this.turn) return;
    const [isBegun, showsMarks] = [!homework.work.isEmpty, !homework.sheet.later || this.isEnded];
    const values = {
      data,
      status: this.status,
      percent: isBegun && showsMarks ? standing.tally.percent : undefined,
      interactions: isBegun ? interactionsOf(homework, standing, showsMarks) : [],
    };
    const same = JSON.stringify(values) === this.delivered;
    [this.reported, this.delivered] = [standing, same ? this.delivered : ""];
    const delivery = same ? "delivered" : await session.send(values);
    if (delivery === "delivered") noteArrival(session.student, attempt, values.status);
    if (turn !== this.turn) return;
    [this.delivery, this.upToDate, this.whole] = [delivery, delivery === "delivered", whole];
    if (this.upToDate) this.delivered = JSON.stringify(values);
    else this.later(this.retry, RETRY_MS);
    this.dispatchEvent(new Event("change"));
  }
}
