/** The foot of a student's sheet: the total, and handing in. */
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { Component, component } from "../../parts/element";
import { download, fileName } from "../../parts/files";
import { Following } from "../../parts/following";
import { judge } from "../../parts/judging";
import { withRetry } from "../../parts/progress";
import { handIn } from "./hand-in";
import type { Homework } from "./homework";
import { countOfMarks } from "./prose";
import type { Course } from "./scorm/course";

type Action = "save" | "finish";

@component("primality-sheet-ending")
export class Ending extends Component {
  @property({ attribute: false }) homework!: Homework;
  @property({ attribute: false }) course?: Course;
  /** Where the work is kept, in a sentence. */
  @property({ attribute: false }) assurance = "";
  /** The control that opens a hand-in. */
  @property({ attribute: false }) opener: unknown;
  /** The button that was last pressed. */
  @state() private pressed?: Action;
  /** How far handing in has come, on a sheet with no feedback. */
  @state() private handing?: "asked" | "running" | "failed";
  /** The exercises whose code is not in the score that was handed in. */
  private undecided: number[] = [];
  private readonly following = new Following(this);

  protected override willUpdate(): void {
    this.following.follow(this.homework);
    if (!this.unchecked.length) this.pressed = undefined;
  }

  private get unchecked(): number[] {
    const { homework } = this;
    return [...homework.items.keys()].filter((i) =>
      homework.items[i].some((item) => homework.unchecked(item)),
    );
  }

  private readonly save = async (): Promise<void> => {
    const { homework } = this;
    homework.work.sync();
    if (homework.failure) homework.retry();
    const standing = await homework.reckon();
    if (!standing) return;
    download(`${fileName(homework.sheet.title, homework.student)}.json`, "application/json", [
      handIn(homework, standing),
    ]);
    this.pressed = "save";
    this.emit("handed-in", undefined);
  };

  private reminder() {
    const { homework, pressed } = this;
    const why = (i: number) => {
      if (!homework.sheet.exercises[i].task)
        return "has an answer that you typed and did not check. It earns nothing yet.";
      return homework.items[i][0].place.checked
        ? "has code that changed after its last Check. The checked code is what counts."
        : "has code that you have not checked. It is not in your total.";
    };
    const item = (i: number) =>
      html`<li>Exercise ${i + 1} ${why(i)} <button class="quiet" @click=${() => this.emit("go-to", i)}>Go to exercise ${i + 1}</button></li>`;
    const numbers = this.unchecked.map((i) => i + 1).join(", ");
    if (!pressed)
      return numbers
        ? html`<p class="hint">Exercises with typing that is not checked yet: ${numbers}.</p>`
        : nothing;
    const advice =
      pressed === "save"
        ? "Your hand-in is saved, but not all of it is checked. Press Check, and then save it again."
        : "Not all of your work is checked. Press Check before you leave.";
    return html`<div class="warning listed" role="alert"><p><strong>${advice}</strong></p><ul>${this.unchecked.map(item)}</ul></div>`;
  }

  /** The course system needs a score, so this is when code is checked. */
  private async handOver(course: Course): Promise<void> {
    const { sheet, items, engine } = this.homework;
    [this.handing, this.undecided] = ["running", []];
    for (const [i, { task }] of sheet.exercises.entries()) {
      const { place } = items[i][0];
      const source = place.text;
      if (!task || !source.trim()) continue;
      const judgement = await judge(engine, { task: task.name, source });
      if (!judgement) this.handing = "failed";
      else if (judgement.share === null) this.undecided.push(i + 1);
      else place.check(source, judgement.share);
    }
    if (this.handing === "running") course.end(true);
  }

  private handingIn(course: Course) {
    const { handing } = this;
    const ask = (now?: "asked") => () => (this.handing = now);
    if (course.isEnded)
      return html`<p role="status"><strong>You have handed in.</strong> Your answers can no longer be changed.
        ${this.undecided.length ? `Check could not decide on exercise ${this.undecided.join(" and ")}, so send your hand-in to your teacher too.` : ""}</p>`;
    if (handing === "running") return html`<p class="hint" role="status">Handing in…</p>`;
    if (handing === "failed")
      return withRetry("Your code could not be run, so nothing is handed in yet.", () =>
        this.handOver(course),
      );
    if (!handing)
      return html`<div class="row"><button class="primary" @click=${ask("asked")}>Hand in</button><span class="hint">You get no grade until you press this.</span></div>`;
    return html`<div class="warning" role="alert"><p>After this you cannot change your answers.</p>
      <div class="row"><button @click=${ask()}>Not yet</button><button @click=${({ detail }: MouseEvent) => detail < 2 && this.handOver(course)}>Hand in now</button></div></div>`;
  }

  private finishing(course: Course) {
    if (course.session.mode === "normal" && this.homework.sheet.later) return this.handingIn(course);
    if (course.session.mode !== "normal" || !course.session.hasModes || this.homework.isSettled)
      return nothing;
    const toggle = ({ detail }: MouseEvent) => {
      if (detail > 1) return;
      this.pressed = course.isEnded ? undefined : "finish";
      course.end(!course.isEnded);
    };
    const [label, hint] = course.isEnded
      ? ["Undo", "This attempt is finished. Once you leave, the course system may not let you change it."]
      : ["Finish this attempt", "Press this only when you want to change nothing more."];
    return html`<div class="row"><button @click=${toggle}>${label}</button><span class="hint">${hint}</span></div>`;
  }

  override render() {
    const { homework, course } = this;
    const { standing, failure, items, sheet } = homework;
    const left = items.filter((_, i) => !homework.isFinished(i)).length;
    const byHand = items.flat().reduce((sum, { kind, marks }) => sum + (kind === "written" ? marks : 0), 0);
    const total =
      standing &&
      html`<p class="total"><strong>${sheet.later ? `The sheet has ${standing.tally.out_of} marks.` : `${standing.tally.total} of ${standing.tally.out_of} marks so far.`}</strong>
      ${left ? `${left} exercise${left === 1 ? " is" : "s are"} not finished.` : "Every exercise is finished."}
      ${byHand && !sheet.later ? `Your teacher can give up to ${countOfMarks(byHand)} more for what you write.` : ""}</p>`;
    return html`<div class="card">
      ${failure ? withRetry(`Your marks could not be added up. ${failure}`, () => homework.retry()) : total}
      ${course ? this.finishing(course) : nothing}
      <div class="row"><button class=${course ? "" : "primary"} @click=${this.save}>Save my hand-in</button>
        <span class="hint grow">${course ? "It is a copy of your work, for you to keep." : "Send that file to your teacher."}</span>${this.opener}</div>
      ${this.reminder()}
      ${this.assurance ? html`<p class="hint whereabouts">${this.assurance}</p>` : nothing}
    </div>`;
  }
}
