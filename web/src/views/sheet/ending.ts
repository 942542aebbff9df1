/** The foot of a student's sheet: the total, and handing in. */
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { Component, component } from "../../parts/element";
import { download, fileName } from "../../parts/files";
import { Following } from "../../parts/following";
import { withRetry } from "../../parts/progress";
import { handIn } from "./hand-in";
import type { Homework } from "./homework";
import type { Course } from "./scorm/course";

type Action = "save" | "finish";

@component("primality-sheet-ending")
export class Ending extends Component {
  @property({ attribute: false }) homework!: Homework;
  @property({ attribute: false }) course?: Course;
  @property({ attribute: false }) student = "";
  /** Where the work is kept, in a sentence. */
  @property({ attribute: false }) assurance = "";
  /** The control that opens a hand-in. */
  @property({ attribute: false }) opener: unknown;
  /** The button that was last pressed. */
  @state() private pressed?: Action;
  private readonly following = new Following(this);

  protected override willUpdate(): void {
    this.following.follow(this.homework);
    if (!this.unchecked.length) this.pressed = undefined;
  }

  private get unchecked(): number[] {
    const { homework } = this;
    return [...homework.places.keys()].filter((i) => homework.unchecked(i));
  }

  private readonly save = async (): Promise<void> => {
    const { homework, student } = this;
    homework.work.sync();
    if (homework.failure) homework.retry();
    const standing = await homework.reckon();
    if (!standing) return;
    download(`${fileName(homework.sheet.title, student)}.json`, "application/json", [
      handIn(homework, standing, student),
    ]);
    this.pressed = "save";
    this.emit("handed-in", undefined);
  };

  private reminder() {
    const { homework, pressed } = this;
    const why = (i: number) => {
      if (homework.sheet.exercises[i].setting)
        return "has an answer that you typed and did not check. It earns nothing yet.";
      return homework.places[i].checked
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

  private finishing(course: Course) {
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
    const { standing, failure, places } = homework;
    const left = places.filter((_, i) => !homework.isFinished(i)).length;
    const total =
      standing &&
      html`<p class="total"><strong>${standing.tally.total} of ${standing.tally.out_of} marks so far.</strong>
      ${left ? `${left} exercise${left === 1 ? " is" : "s are"} not finished.` : "Every exercise is finished."}</p>`;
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
