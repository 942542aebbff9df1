/** One exercise: its statement, the work so far and the next question, and at the end its worked solution. */
import { html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Engine } from "../engine/engine";
import type { Asking, ExerciseState, Guess, Setting, WorkLine } from "../engine/messages";
import { findAlgorithm } from "../parts/catalogue";
import { styler } from "../parts/course-kit";
import { Component, component, typed as typedIn } from "../parts/element";
import { Following } from "../parts/following";
import { Job } from "../parts/job";
import { preparing, progress } from "../parts/progress";
import { rich, spoken } from "../parts/text";
import { report } from "../report/report";
import { headline, VERDICTS } from "../report/verdicts";
import { Place } from "../work/place";
import { Work } from "../work/work";
import css from "./exercise.css";

/** The detail of the event `exercise-state`. It is `fresh` if a guess has just led to it. */
export interface Reached {
  state: ExerciseState;
  fresh: boolean;
}

const LINES_SHOWN = 12;
const MARKS = new Map([
  [1, ["pass", "✓ right"]],
  [0.5, ["pass", "½ later try"]],
  [0, ["fail", "shown"]],
]);

const style = styler(css);

function line({ text, value, points }: WorkLine) {
  if (value === null) return html`<li class="told">${rich(text)}</li>`;
  const [mark, label] = MARKS.get(points ?? -1) ?? ["muted", "given"];
  return html`<li><span>${rich(text)}: <strong>${rich(value)}</strong></span><small class="got ${mark}">${label}</small></li>`;
}

function workSoFar(work: WorkLine[]) {
  if (!work.length) return nothing;
  const folded = work.length > LINES_SHOWN + 2 ? work.length - LINES_SHOWN : 0;
  const earlier = html`<details><summary>${folded} earlier lines</summary><ol class="work">${work.slice(0, folded).map(line)}</ol></details>`;
  return html`${folded ? earlier : nothing}<ol class="work" aria-label="The work so far">${work.slice(folded).map(line)}</ol>`;
}

const lines = (sentences: string) => rich(sentences.replaceAll(". ", ".\n"));

const score = ({ points, count, solution }: ExerciseState) =>
  html`<p class="question" tabindex="-1" data-first>Your score: ${points} of ${count}.</p>
    ${solution?.moral ? html`<p>${rich(solution.moral)}</p>` : nothing}`;

/** The second click of a double click would land on the next question. */
const once = (act: () => void) => (event: MouseEvent) => event.detail < 2 && act();

@component("primality-exercise")
export class Exercise extends Component {
  @property({ attribute: false }) engine!: Engine;
  @property({ attribute: false, hasChanged: (a, b) => JSON.stringify(a) !== JSON.stringify(b) })
  setting!: Setting;
  /** Where its tries are kept, with what has been typed and not yet checked. */
  @property({ attribute: false }) place = new Place(new Work(), "");
  /** The student has asked for it, so the keyboard goes to its first question. */
  @property({ attribute: false }) takesFocus = false;
  @state() private now?: ExerciseState;
  /** The tries that Python was last given, as JSON. */
  private sent = "";
  /** The guess that is with Python. */
  private guessing?: Guess;
  private answered = false;
  /** The place's text that the field has, and the question that it is for. */
  private shown = "";
  private readonly job = new Job(this, "exercise", { onAnswer: (state) => state && this.take(state) });
  private readonly following = new Following(this);

  override connectedCallback(): void {
    super.connectedCallback();
    style(this);
    if (this.hasUpdated && this.job.running) this.begin();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("place")) this.following.follow(this.place.work);
    if (changed.has("setting")) this.now = undefined;
    const behind = this.sent !== JSON.stringify(this.place.tried) && !this.job.running;
    if (changed.has("setting") || behind) this.begin();
  }

  private readonly begin = () => this.ask();

  private ask(guess?: Guess): void {
    const { setting, place } = this;
    [this.sent, this.guessing] = [JSON.stringify(place.tried), guess];
    this.job.start({ setting, tried: place.tried, guess });
  }

  private guess(text: string | null): void {
    if (text?.trim() === "" || (this.guessing && this.job.running) || !this.now?.asking) return;
    this.place.work.sync();
    this.ask({ text, number: this.now.asking.number });
  }

  private take(state: ExerciseState): void {
    const { place } = this;
    const fresh = !!this.guessing;
    const counted = JSON.stringify(state.answers) !== JSON.stringify(this.now?.answers);
    [this.answered, this.now] = [fresh || (this.takesFocus && !this.now), state];
    if (fresh && counted) {
      const alone = this.sent === JSON.stringify(place.tried);
      place.add({ tried: [state.answers] });
      if (alone) this.sent = JSON.stringify(place.tried);
      this.type("");
    }
    this.emit("exercise-state", { state, fresh } satisfies Reached);
  }

  private type(text: string): void {
    this.shown = `${this.now?.asking?.number} ${text}`;
    this.place.note(text);
  }

  /** A wrong answer is selected, to be typed over. Otherwise the keyboard goes on to what comes next. */
  protected override updated(): void {
    const input = this.querySelector<HTMLInputElement>(".asking input");
    const kept = `${this.now?.asking?.number} ${this.place.text}`;
    if (input && kept !== this.shown) [input.value, this.shown] = [this.place.text, kept];
    if (!this.answered) return;
    this.answered = false;
    if (input && this.now?.feedback?.kind !== "again") input.value = this.place.text;
    (input ?? this.querySelector<HTMLElement>("[data-first]"))?.focus({ preventScroll: true });
    input?.select();
    this.querySelector(".turn")?.scrollIntoView({ block: "nearest" });
  }

  private asking({ text, number, rule, tries, verdicts, reason }: Asking, count: number) {
    const typed = () => this.querySelector<HTMLInputElement>(".asking input")?.value ?? "";
    const check = () =>
      verdicts ? this.querySelector<HTMLElement>(".question.whole")?.focus() : this.guess(typed());
    const onKey = (event: KeyboardEvent) => event.key === "Enter" && !event.isComposing && check();
    const field = (asked: string) => html`<label><span class="question">What is ${rich(asked)}?</span>
      <input autocomplete="off" autocapitalize="off" spellcheck="false" size="9" @keydown=${onKey}
        @input=${(event: Event) => this.type(typedIn(event))} /></label>`;
    const choice = (verdict: string) =>
      html`<button @click=${once(() => this.guess(`${verdict} ${typed()}`.trim()))}>${VERDICTS[verdict][1]}</button>`;
    // For a verdict the focus goes to the question, so that one Enter too many does not answer it.
    const controls = verdicts
      ? html`${reason ? html`${field("the value that decides")}<p class="rule whole">${lines(reason)}</p>` : nothing}
          <span class="question whole" tabindex="-1" data-first>${reason ? "And what" : "What"} is ${text}?</span>${verdicts.map(choice)}`
      : html`${field(text)}<button class="primary" @click=${once(check)}>Check</button>`;
    const notes = [
      count > 1 && `Question ${number} of ${count}`,
      tries === 1 && (reason ? "One try, and both must be right" : "One try"),
    ].filter(Boolean);
    return html`${notes.length ? html`<p class="kicker">${notes.join(" · ")}</p>` : nothing}
      <div class="row asking">${controls}<button class="quiet" @click=${once(() => this.guess(null))}>Show me</button></div>
      ${rule ? html`<p class="hint rule">${lines(rule)}</p>` : nothing}`;
  }

  private method(id: string) {
    const algorithm = findAlgorithm(id);
    if (!algorithm?.explanation) return nothing;
    // The MathML comes from our own catalogue at build time.
    return html`<details><summary>How the method goes</summary>
      <div class="formula scroll" tabindex="0" role="group" aria-label="Formula">${unsafeHTML(algorithm.formula)}</div>
      <p>${rich(algorithm.explanation)}</p>
    </details>`;
  }

  override render() {
    const { now, job } = this;
    if (!now) {
      if (job.phase === "stopped" || job.phase === "done")
        return html`<div class="row"><p>This exercise was stopped before it was ready.</p><button @click=${this.begin}>Try again</button></div>`;
      return preparing(job, "the exercise", this.begin);
    }
    const { statement, work, solution, asking, feedback } = now;
    const working = feedback?.working
      ? html`<details class="how"><summary>How that is worked out</summary><primality-aside label="Working" .subject=${feedback.working}></primality-aside></details>`
      : nothing;
    const solved = solution
      ? html`<div class="solution" data-verdict=${solution.verdict ?? nothing}>
          ${headline(solution.verdict, solution.sentence)}
          <details><summary>The worked solution</summary><div data-report>${report(solution.blocks)}</div></details>
        </div>`
      : nothing;
    return html`<p class="statement">${rich(statement)}</p>
      ${solution ? nothing : this.method(now.algorithm)}${workSoFar(work)}
      <div class="turn">
        ${asking ? this.asking(asking, now.count) : score(now)}
        ${feedback ? html`<p class="feedback ${feedback.kind}">${rich(feedback.text)}</p>` : nothing}
      </div>
      <p class="unseen" aria-live="polite">${feedback ? spoken(`${feedback.text} ${asking ? `What is ${asking.text}?` : ""}`) : ""}</p>
      ${job.failure ? progress(job, this.begin) : nothing}${working}${solved}`;
  }
}
