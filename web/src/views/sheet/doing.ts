/** A student does their variant of a sheet. */
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Engine } from "../../engine/engine";
import type { OpenedHandIn, SetExercise, SheetEntry } from "../../engine/messages";
import { announceScore } from "../../parts/course-kit";
import { Component, component } from "../../parts/element";
import { onEnter } from "../../parts/fields";
import { base64Of } from "../../parts/files";
import { Following } from "../../parts/following";
import { Job } from "../../parts/job";
import { preparing } from "../../parts/progress";
import { rich } from "../../parts/text";
import type { View } from "../../parts/view";
import "../../watching/exercise";
import { store, stored } from "../../work/storage";
import { Work } from "../../work/work";
import "./ending";
import { LONGEST_HAND_IN, piecesOfHandIn } from "./hand-in";
import { Homework } from "./homework";
import "./part";
import { positionalOnDevice } from "./positional";
import { countOfMarks, letter, wording } from "./prose";
import { Course } from "./scorm/course";
import { Session } from "./scorm/session";
import { assurance, cautions, trouble } from "./whereabouts";

const LAST_STUDENT = "primality-student";

/** Other sheets in the page need not ask for the name again. */
const NAMED = "primality-named";

function rules({ version, later }: SheetEntry): string {
  if (later)
    return "Nothing is checked until the sheet is marked. You can change your answers until you hand them in.";
  if (version === 1)
    return "A right answer counts in full, and half at the second try. After that it is shown.";
  return "A right answer counts in full at the first try, and half at a later one. After the last try, the answer is shown.";
}

@component("primality-doing")
export class Doing extends Component {
  @property({ attribute: false }) engine!: Engine;
  @property({ attribute: false }) site?: string;
  @property({ attribute: false }) source = "";
  @property({ attribute: false }) named?: string;
  @property({ attribute: false }) keeping: "device" | "course" | "nowhere" = "device";
  @state() private sheet?: SheetEntry;
  @state() private homework?: Homework;
  /** What came of opening a hand-in. */
  @state() private opened?: { text: string; failed: boolean };
  private session?: Session;
  private course?: Course;
  private student = "";
  /** A hand-in that waits for its student's variant. */
  private arriving?: OpenedHandIn;
  private editors: View[] = [];
  /** Each exercise's share once it is finished, as the course page was last told. */
  private announced?: string;
  /** The work as it was when its hand-in was last saved. */
  private handedIn?: unknown;
  private readonly job = new Job(this, "sheet", { onAnswer: (sheet) => sheet && this.take(sheet) });
  private readonly followingWork = new Following(this, () => this.announce());
  private readonly followingCourse = new Following(this);

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("beforeunload", this.guard);
    addEventListener(NAMED, this.adopt);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("beforeunload", this.guard);
    removeEventListener(NAMED, this.adopt);
  }

  private readonly adopt = (event: Event): void => {
    if (this.isOnDevice && !this.named && !this.student) this.start((event as CustomEvent).detail);
  };

  /** The browser asks before a page is left whose work is nowhere else. */
  private readonly guard = (event: Event): void => {
    const { homework, course, keeping } = this;
    if (!homework || keeping === "nowhere" || (course?.upToDate && course.whole)) return;
    const { saved, isEmpty, pieces } = homework.work;
    if (!saved && !isEmpty && JSON.stringify(pieces) !== this.handedIn) event.preventDefault();
  };

  protected override firstUpdated(): void {
    const session = this.keeping === "course" ? Session.find() : undefined;
    this.session = session;
    // A preview would give away the answers to the student's own numbers.
    const given = session?.mode === "browse" ? "a preview" : session?.student;
    this.start(given || this.named || (this.isOnDevice && stored(LAST_STUDENT)) || "");
  }

  private get isOnDevice(): boolean {
    return !this.session && this.keeping !== "nowhere";
  }

  private readonly start = (student = this.student): void => {
    [this.student, this.opened] = [student.trim(), undefined];
    if (this.isOnDevice) store(LAST_STUDENT, this.student);
    this.job.start({ content: { text: this.source }, student: this.student, checks: false });
  };

  /** The record is named after the seed, so an exercise keeps its work when the others are edited. */
  private async homeworkFor(sheet: SheetEntry): Promise<Homework> {
    const { engine, session, student } = this;
    if (session) this.course = await Course.open(session, engine, sheet, student);
    if (this.course) return this.course.homework;
    const name = `sheet ${JSON.stringify([sheet.seed, sheet.student])}`;
    return new Homework(
      engine,
      sheet,
      student,
      this.isOnDevice ? Work.named(name, () => positionalOnDevice(sheet)) : new Work(),
    );
  }

  private async take(sheet: SheetEntry): Promise<void> {
    try {
      const homework = sheet.student ? await this.homeworkFor(sheet) : undefined;
      await homework?.reckon();
      this.homework?.close();
      [this.sheet, this.homework, this.editors, this.announced] = [sheet, homework, [], undefined];
    } catch (error) {
      return this.job.fail((error as Error).message, true);
    }
    this.followingWork.follow(this.homework);
    this.followingCourse.follow(this.course);
    this.announce();
    if (this.arriving) this.goOnFrom(this.arriving);
  }

  private announce(): void {
    const { homework } = this;
    if (!homework?.standing || homework.sheet.later) return;
    const { tally } = homework.standing;
    const shares = `${tally.marks.map((marks, i) => (homework.isFinished(i) ? marks : ""))}`;
    const { total: points, out_of: marks } = tally;
    if (this.announced !== undefined && shares !== this.announced && homework.isReckoned)
      announceScore(this, {
        score: points / marks,
        activity: "sheet",
        title: homework.sheet.title,
        points,
        marks,
      });
    if (homework.isReckoned) this.announced = shares;
  }

  private readonly choose = async ({ target }: { target: HTMLInputElement }): Promise<void> => {
    const [file] = target.files ?? [];
    if (!file) return;
    try {
      const base64 = await base64Of(file, LONGEST_HAND_IN).finally(() => (target.value = ""));
      const handed = await this.engine.ask({ kind: "hand_in", text: this.source, base64 });
      if (!handed) return;
      if (handed.student === this.sheet?.student) return this.goOnFrom(handed);
      if (this.session) throw new Error(`It is the work of ${handed.name}, who has other numbers.`);
      this.arriving = handed;
      this.start(handed.name);
    } catch (error) {
      this.opened = { text: `“${file.name}” was not opened. ${(error as Error).message}`, failed: true };
    }
  };

  private goOnFrom(file: OpenedHandIn): void {
    const { homework, session } = this;
    this.arriving = undefined;
    if (file.student !== homework?.sheet.student) return;
    homework.work.add(piecesOfHandIn(homework, file, !!session));
    const again =
      session && file.answers.some(({ source }) => source) ? " Press Check for the marks of its code." : "";
    this.opened = {
      text: `The hand-in of ${file.name} has been added to the work that was here.${again}`,
      failed: false,
    };
  }

  private editor({ sheet, items }: Homework, { task, source }: SetExercise, index: number): View {
    if (this.editors[index]) return this.editors[index];
    const { engine, site } = this;
    const given = { within: items[index][0].place, canCheck: !sheet.later, set: task };
    const view = document.createElement("primality-lazy-view") as View;
    Object.assign(view, { engine, site, compact: true, name: "code", given });
    view.addEventListener("primality-score", (event) => event.stopPropagation());
    view.open(
      { task: task?.id ?? "", source, id: `${this.keeping} ${sheet.id} ${sheet.student} ${index}` },
      false,
    );
    this.editors[index] = view;
    return view;
  }

  private body(homework: Homework, exercise: SetExercise, index: number) {
    const items = homework.items[index];
    if (exercise.parts.length)
      return items.map(
        (item, i) =>
          html`<primality-part .homework=${homework} .item=${item} .label=${items.length > 1 ? letter(i) : ""}></primality-part>`,
      );
    const [{ place }] = items;
    if (exercise.setting)
      return html`<primality-exercise .engine=${this.engine} .setting=${exercise.setting} .place=${place}></primality-exercise>`;
    if (homework.isLocked) return html`<pre>${place.checked?.text}</pre>`;
    const advice =
      place.checked && homework.unchecked(items[0])
        ? "You have changed the code. Its marks are those of your last Check, until you press Check again."
        : "Press Check after your last change, to see your marks for it.";
    return html`${this.editor(homework, exercise, index)}${homework.sheet.later ? nothing : html`<p class="hint">${advice}</p>`}`;
  }

  private exercise(homework: Homework, exercise: SetExercise, index: number) {
    const { standing, sheet } = homework;
    const { text, solution = [] } = standing?.exercises[index] ?? {};
    const isKnown = homework.isFinished(index) && !homework.items[index].every(({ isText }) => isText);
    const earned = isKnown && !sheet.later ? `${standing?.tally.marks[index]} of ` : "";
    return html`<section class="card" aria-labelledby="exercise-${index}">
      <div class="row">
        <h3 class="grow" id="exercise-${index}">${index + 1}. ${rich(exercise.title)}</h3>
        <span class="hint figures">${earned}${countOfMarks(exercise.marks)}</span>
      </div>
      ${wording(text)}${this.body(homework, exercise, index)}
      ${solution.length ? html`<div class="afterword"><p class="kicker">Solution</p>${wording(solution)}</div>` : nothing}
    </section>`;
  }

  private opener() {
    if (this.keeping === "nowhere" || this.homework?.isLocked) return nothing;
    return html`<label class="button quiet">Open my hand-in<input class="unseen" type="file" @change=${this.choose} /></label>`;
  }

  private naming() {
    const start = () => {
      const field = this.querySelector<HTMLInputElement>(".naming input");
      if (!field?.value.trim()) return void field?.reportValidity();
      this.start(field.value);
      if (this.isOnDevice) dispatchEvent(new CustomEvent(NAMED, { detail: field.value }));
    };
    return html`<div class="row naming" @keydown=${onEnter(start)}>
        <label class="field grow"><span>Your name or student number</span><input required maxlength="100" autocomplete="off" /></label>
        <button class="primary" @click=${start}>Start</button>
      </div>
      <p class="hint">It decides which numbers you get, so type it in the same way each time. Capitals do not matter.</p>
      ${this.keeping === "nowhere" ? nothing : html`<div class="row"><span class="hint">Did you begin on another device?</span>${this.opener()}</div>`}`;
  }

  private exercises(homework: Homework) {
    const { course, keeping } = this;
    const goTo = ({ detail }: CustomEvent<number>) =>
      this.querySelectorAll("section")
        [detail].querySelector<HTMLElement>(
          ".asking input:not([readonly]), .choice input:enabled, .cm-content",
        )
        ?.focus();
    return html`${homework.sheet.exercises.map((each, i) => this.exercise(homework, each, i))}
      <primality-sheet-ending .homework=${homework} .course=${course} .opener=${this.opener()}
        .assurance=${keeping === "nowhere" ? "" : assurance(homework, course)} @go-to=${goTo}
        @handed-in=${() => (this.handedIn = JSON.stringify(homework.work.pieces))}></primality-sheet-ending>`;
  }

  override render() {
    const { sheet, homework, course, session, job, student, opened, keeping } = this;
    const other = session
      ? nothing
      : html`<button class="quiet" @click=${() => this.start("")}>Not you?</button>`;
    const waiting = preparing(job, "the sheet", () => this.start());
    if (!sheet) return html`${waiting}${job.failure && student ? other : nothing}`;
    const who = html`<div class="row"><p>For <strong>${student}</strong></p>${other}</div>
      <p class="hint">${rules(sheet)}</p>`;
    const unreported = "No course system answered, so your score is not reported. Save a hand-in instead.";
    const said = [
      ...(keeping === "course" && !session ? [unreported] : []),
      ...(homework ? cautions(homework, course) : []),
    ];
    const notice = homework && keeping !== "nowhere" ? trouble(homework, course) : "";
    const outcome =
      opened &&
      html`<div class="${opened.failed ? "problem" : "warning"}" role=${opened.failed ? "alert" : "status"}>
      <p>${opened.text}</p><button class="quiet" @click=${() => (this.opened = undefined)}>Close</button></div>`;
    return html`<div class="card">
        <h2>${sheet.title}</h2>${said.map((text) => html`<p class="warning caution">${text}</p>`)}
        ${wording(sheet.wording)}${homework ? who : this.naming()}${waiting}
      </div>
      ${keyed(homework, homework ? this.exercises(homework) : nothing)}
      <div class="notice notices">${outcome}${notice ? html`<p class="warning" role="status">${notice}</p>` : nothing}</div>`;
  }
}
