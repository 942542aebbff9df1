/** A student does their variant of a sheet, and saves a hand-in. */
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Engine } from "../../engine/engine";
import type { SetExercise, SheetEntry, Tally } from "../../engine/messages";
import { announceScore } from "../../parts/course-kit";
import { Component, component } from "../../parts/element";
import { onEnter } from "../../parts/fields";
import { download } from "../../parts/files";
import { Job } from "../../parts/job";
import { preparing } from "../../parts/progress";
import { store, stored } from "../../parts/storage";
import { rich } from "../../parts/text";
import type { View } from "../../parts/view";
import "../../watching/exercise";
import type { Reached } from "../../watching/exercise";
import { type Answer, fileName, handIn, type Keeper, nowhere, onDevice } from "./answers";
import { Course } from "./scorm";

const LAST_STUDENT = "primality-student";

export const wording = (text: string) =>
  text.trim() ? html`<p class="wording">${rich(text.trim())}</p>` : nothing;

@component("primality-doing")
export class Doing extends Component {
  @property({ attribute: false }) engine!: Engine;
  @property({ attribute: false }) site?: string;
  @property({ attribute: false }) source = "";
  @property({ attribute: false }) named?: string;
  @property({ attribute: false }) keeping: "device" | "course" | "nowhere" = "device";
  @state() private sheet?: SheetEntry;
  @state() private notice = "";
  @state() private tally?: Tally;
  private counted?: [shares: string, tally: Promise<Tally | undefined>];
  private student = "";
  private answers: Answer[] = [];
  private editors: View[] = [];
  private keeper: Keeper = onDevice;
  private readonly job = new Job(this, "sheet", { onAnswer: (sheet) => sheet && this.take(sheet) });

  protected override firstUpdated(): void {
    const course = this.keeping === "course" ? Course.find() : undefined;
    this.keeper = course ?? (this.keeping === "nowhere" ? nowhere : onDevice);
    if (this.keeping === "course" && !course)
      this.notice = "No course system answered, so your score is not reported. Save a hand-in instead.";
    const remembered = this.keeper === onDevice ? stored(LAST_STUDENT) : undefined;
    this.start(course?.student || this.named || remembered || "");
  }

  private readonly start = (student = this.student): void => {
    this.student = student.trim();
    if (this.keeper === onDevice) store(LAST_STUDENT, this.student);
    this.job.start({ content: { text: this.source }, student: this.student, checks: false });
  };

  private async take(sheet: SheetEntry): Promise<void> {
    [this.answers, this.editors] = [sheet.student ? await this.keeper.load(sheet) : [], []];
    [this.counted, this.tally] = [undefined, undefined];
    if (sheet.student) await this.count(sheet);
    this.sheet = sheet;
  }

  /** Python turns scores into marks, so that they are the teacher's to the last digit. */
  private count(sheet: SheetEntry): Promise<Tally | undefined> {
    const shares = sheet.exercises.map((_, i) => Number(this.answers[i]?.score) || 0);
    if (this.counted?.[0] === `${shares}`) return this.counted[1];
    const worth = sheet.exercises.map(({ marks }) => marks);
    const asking: Promise<Tally | undefined> = this.engine.ask({ kind: "tally", worth, shares }).then(
      (tally) => {
        if (this.counted?.[1] === asking) this.tally = tally ?? undefined;
        return tally ?? undefined;
      },
      () => (this.counted = undefined),
    );
    this.counted = [`${shares}`, asking];
    return asking;
  }

  private async change(sheet: SheetEntry, index: number, answer: Answer, save = true): Promise<void> {
    const before = this.answers[index];
    this.answers[index] = answer;
    this.requestUpdate();
    const counting = this.count(sheet);
    if (!save) return;
    const saving = this.keeper.save(sheet, this.answers, index, counting);
    const tally = await counting;
    if (tally && answer.done && (!before?.done || before.score !== answer.score)) {
      const { total: points, out_of: marks } = tally;
      announceScore(this, { score: points / marks, activity: "sheet", title: sheet.title, points, marks });
    }
    this.notice = await saving;
  }

  private editor(sheet: SheetEntry, { task, source }: SetExercise, index: number): View {
    if (this.editors[index]) return this.editors[index];
    const { engine, site } = this;
    const view = Object.assign(document.createElement("primality-lazy-view") as View, {
      engine,
      site,
      compact: true,
      name: "code",
    });
    view.addEventListener("draft", (event) => {
      const [source, before] = [(event as CustomEvent).detail, this.answers[index]];
      // A course system may have kept the score without the code.
      const kept = before?.source === undefined ? before : undefined;
      if (source !== before?.source) this.change(sheet, index, { ...kept, source });
    });
    view.addEventListener("primality-score", (event) => {
      event.stopPropagation();
      const { source, score } = (event as CustomEvent).detail;
      if (source === (this.answers[index]?.source ?? source))
        this.change(sheet, index, { source, score, done: true });
    });
    const draft = this.answers[index]?.source;
    const id = `${this.keeping} ${sheet.id} ${sheet.student} ${index}`;
    view.open({ task: task ?? "", source, id, ...(draft !== undefined && { draft }) }, false);
    this.editors[index] = view;
    return view;
  }

  private exercise(sheet: SheetEntry, exercise: SetExercise, index: number) {
    const answer = this.answers[index];
    const reached = ({ detail: { state, fresh } }: CustomEvent<Reached>) => {
      const now = { ...state.answers, score: state.points / state.count, done: !!state.solution };
      if (fresh || answer?.guesses || answer?.tries) this.change(sheet, index, now, fresh);
    };
    const body = exercise.setting
      ? html`<primality-exercise .engine=${this.engine} .setting=${exercise.setting}
          .earlier=${answer ?? {}} @exercise-state=${reached}></primality-exercise>`
      : html`${this.editor(sheet, exercise, index)}<p class="hint">Press Check after your last change, to see your marks for it.</p>`;
    const marks = `${exercise.marks} mark${exercise.marks === 1 ? "" : "s"}`;
    return html`<section class="card" aria-labelledby="exercise-${index}">
      <div class="row">
        <h3 class="grow" id="exercise-${index}">${index + 1}. ${rich(exercise.title)}</h3>
        <span class="hint figures">${answer?.done && this.tally ? `${this.tally.marks[index]} of ` : ""}${marks}</span>
      </div>
      ${wording(exercise.text)}${body}
    </section>`;
  }

  private naming() {
    const start = () => {
      const field = this.querySelector<HTMLInputElement>(".naming input");
      if (field?.value.trim()) this.start(field.value);
      else field?.reportValidity();
    };
    return html`<div class="row naming" @keydown=${onEnter(start)}>
        <label class="field grow"><span>Your name or student number</span><input required maxlength="100" autocomplete="off" /></label>
        <button class="primary" @click=${start}>Start</button>
      </div>
      <p class="hint">It decides which numbers you get, so type it in the same way each time. Capitals do not matter.</p>`;
  }

  private ending(sheet: SheetEntry) {
    const { answers, student, keeper, tally } = this;
    const left = sheet.exercises.filter((_, i) => !answers[i]?.done).length;
    const save = () =>
      download(`${fileName(sheet.title, student)}.json`, "application/json", [
        handIn(sheet, student, answers),
      ]);
    const where =
      keeper instanceof Course
        ? "Your score goes to the course system as you work."
        : "Send that file to your teacher.";
    return html`<div class="card">
      <p class="total">${tally ? html`<strong>${tally.total} of ${tally.out_of} marks so far.</strong>` : nothing}
        ${left ? `${left} exercise${left === 1 ? " is" : "s are"} not finished.` : "Every exercise is finished."}</p>
      <div class="row"><button class=${keeper instanceof Course ? "" : "primary"} @click=${save}>Save my hand-in</button><span class="hint">${where}</span></div>
    </div>`;
  }

  override render() {
    const { sheet, job, student, notice } = this;
    const fixed = this.keeper instanceof Course;
    const other = html`<button class="quiet" @click=${() => this.start("")}>Not you?</button>`;
    const trouble = preparing(job, "the sheet", () => this.start());
    if (!sheet) return html`${trouble}${job.failure && student && !fixed ? other : nothing}`;
    const who = html`<div class="row"><p>For <strong>${student}</strong></p>${fixed ? nothing : other}</div>
      <p class="hint">A right answer counts in full, and half at the second try. After that it is shown.
        ${sheet.version > 1 ? "A verdict or a sign has one try." : ""}</p>`;
    const exercises = sheet.student
      ? html`${sheet.exercises.map((each, i) => this.exercise(sheet, each, i))}${this.ending(sheet)}`
      : nothing;
    return html`<div class="card">
        <h2>${sheet.title}</h2>${wording(sheet.text)}${sheet.student ? who : this.naming()}${trouble}
      </div>
      ${keyed(sheet, exercises)}
      ${notice ? html`<p class="warning notice" role="status">${notice}</p>` : nothing}`;
  }
}
