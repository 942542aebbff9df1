import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Options } from "../engine/protocol";
import { fragmentOf, isOn, type Parameters } from "../site/address";
import { about, explanation, tour } from "./about";
import { chosen, findTest, TESTS, type Test } from "./catalogue";
import { component, typed } from "./element";
import { onEnter, optionFields, testPicker } from "./fields";
import { Job } from "./job";
import { progress } from "./progress";
import { FORMS_HINT, type Reading, readAs, warning } from "./reading";
import "./result";
import type { TestAnswer } from "./result";
import { rich, spoken } from "./text";
import { headline } from "./verdicts";
import { View } from "./view";

const TYPING_PAUSE_MS = 200;
const STOPPED = "This number is undecided: the run was stopped.";

/** Type a number, pick a test, watch it, see why. Compact, it is what course pages embed. */
@component("primality-test-view")
export class TestView extends View {
  compact = false;
  /** The address of the hosted site, if there is one. */
  site?: string;
  @state() private n = "";
  @state() private test: Test = TESTS[0];
  @state() private values: Options = {};
  @state() private offered: Test[] = TESTS;
  @state() private locked = false;
  private run: Parameters = {};
  private typing?: ReturnType<typeof setTimeout>;
  /** The last reading stays up while the next is fetched, so the page does not jump. */
  private lastReading?: Reading;

  private readonly reading = new Job<Reading>(this, { onAnswer: (reading) => (this.lastReading = reading) });
  private readonly job = new Job<TestAnswer, { steps: string[]; stepCount: number }>(this, {
    onAnswer: ({ result }) => {
      if (result.seed) this.run = { ...this.run, seed: result.seed };
      this.record({ ...this.run, run: "1" }, true);
      this.dispatchEvent(
        new CustomEvent("primality-result", { detail: result, bubbles: true, composed: true }),
      );
    },
  });

  override open(parameters: Parameters, run: boolean, fromAddress = true): void {
    if (!this.compact && !("n" in parameters || "algorithm" in parameters)) return;
    const ids = parameters.tests?.split(/[\s,]+/).filter(Boolean) ?? [];
    const unknown = [parameters.algorithm, ...ids].find((id) => id && !findTest(id));
    this.test = findTest(parameters.algorithm ?? ids[0]) ?? TESTS[0];
    this.offered = TESTS.filter((test) => !ids.length || ids.includes(test.id) || test === this.test);
    this.locked = isOn(parameters.locked);
    this.n = parameters.n ?? "";
    this.values = chosen(this.test.options, parameters);
    this.lastReading = undefined;
    this.reading.clear();
    if (unknown) this.job.fail(`There is no test “${unknown}”. Pick one from the list.`);
    else if (run) this.start(false, fromAddress);
    else this.job.clear();
    if (!run && !this.compact) this.inspect();
  }

  private get request() {
    return { n: this.n, algorithm: this.test.id, options: chosen(this.test.options, this.values) };
  }

  private inspect(): void {
    clearTimeout(this.typing);
    if (this.n.trim()) {
      this.reading.start({ kind: "inspect", ...this.request });
    } else {
      this.lastReading = undefined;
      this.reading.clear();
    }
  }

  private edit(changes: { n?: string; values?: Options }): void {
    Object.assign(this, changes);
    if (this.job.failure && !this.job.failure.retry) this.job.clear();
    clearTimeout(this.typing);
    this.typing = setTimeout(() => this.inspect(), TYPING_PAUSE_MS);
  }

  private choose(id: string): void {
    // Bases carry over, for comparing tests. A budget or a number of rounds means something else in each.
    this.test = findTest(id) ?? this.test;
    this.edit({ values: { bases: this.values.bases ?? "", factors: this.values.factors ?? "" } });
  }

  private use(id: string, n = this.n): void {
    this.n = n;
    this.choose(id);
    this.start();
  }

  private start(stepping = false, fromAddress = false): void {
    const { n, algorithm, options } = this.request;
    this.run = { n, algorithm, ...options };
    this.inspect();
    this.job.start({ kind: "test", n, algorithm, options }, stepping);
    this.record({ ...this.run, run: "1" }, fromAddress);
    if (!fromAddress) this.reveal();
  }

  /** On a small screen the run is below the form, and the examples are below the run. */
  private async reveal(): Promise<void> {
    await this.updateComplete;
    const top = this.querySelector(".columns")?.getBoundingClientRect().top;
    if (top !== undefined && (top < 0 || top > innerHeight - 200)) scrollBy(0, top - innerHeight / 2);
  }

  private readonly openExample = (run: Parameters): void => this.open(run, true, false);

  private form() {
    const { test, compact } = this;
    const ids = this.offered.map(({ id }) => id);
    const problem = this.reading.failure?.retry ? undefined : this.reading.failure?.message;
    const reading = problem ? undefined : this.lastReading;
    const said = problem === this.job.failure?.message ? undefined : problem;
    const fields = optionFields("test", test.options, this.values, (values) => this.edit({ values }));
    const summary = Object.entries(this.request.options).map(([name, value]) => `${name} ${value}`);
    const refused =
      this.job.answer?.result.verdict === "not-applicable" &&
      this.run.n === this.n &&
      this.run.algorithm === test.id;
    return html`<div class="card ask" @keydown=${onEnter(() => this.start())}>
      <div class="main-fields">
        <label class="field"><span aria-hidden="true">Number</span>
          <textarea class="number" rows="1" aria-label="Number" aria-describedby="reading" aria-invalid=${!!problem} spellcheck="false"
            autocapitalize="off" enterkeyhint="go" placeholder="2^127-1" ?readonly=${this.locked} .value=${this.n}
            @input=${(event: Event) => this.edit({ n: typed(event) })}></textarea>
        </label>
        <p id="reading" class=${said ? "reading wrong" : "reading"}>${said ?? (reading ? readAs(reading) : this.locked ? "" : FORMS_HINT)}</p>
        ${testPicker(this.offered, test.id, (id) => this.choose(id), reading?.fits)}
        <div class="row go">
          <button class="primary" @click=${() => this.start()}>${reading?.warning?.hopeless ? "Run anyway" : "Run"}</button>
          ${this.job.running ? nothing : html`<button @click=${() => this.start(true)}>Step through</button>`}
        </div>
      </div>
      <div aria-live="polite">${reading && !refused ? warning(reading, ids, (id) => this.use(id)) : nothing}</div>
      ${fields !== nothing && (compact || test === TESTS[0]) ? html`<details><summary>Options${summary.length ? `: ${summary.join("; ")}` : ""}</summary>${fields}</details>` : fields}
    </div>`;
  }

  private outcome() {
    const { job, run } = this;
    const { steps = [], stepCount = 0 } = job.update ?? {};
    const log = html`<ol class="log live" start=${stepCount - steps.length + 1}>${steps.map((step) => html`<li>${rich(step)}</li>`)}</ol>`;
    const result = html`<primality-result .answer=${job.answer} .seconds=${job.seconds} .run=${run} .site=${this.site} .compact=${this.compact}
      .offered=${this.offered.map(({ id }) => id)} @use-test=${({ detail }: CustomEvent<string>) => this.use(detail, run.n)}></primality-result>`;
    const stopped = html`<div class="card result" data-verdict="undecided">${headline("undecided", STOPPED)}</div>`;
    const quiet = this.compact && job.phase === "idle" && !this.reading.running;
    // A verdict must never seem to be about a number that was typed after it.
    const earlier =
      (job.running || job.answer) && run.n !== this.n
        ? html`<p class="note earlier">This is still about <code>${run.n.length > 40 ? `${run.n.slice(0, 40)}…` : run.n}</code>. Press Run to test the new number.</p>`
        : nothing;
    return html`${earlier}${quiet ? nothing : progress(job, () => this.start(), log)}${job.answer ? keyed(job.answer, result) : job.phase === "stopped" ? stopped : nothing}`;
  }

  protected override get announcement(): string {
    const { answer, phase, update } = this.job;
    return spoken(
      answer?.sentence ??
        (phase === "stopped" ? STOPPED : update?.paused ? (update.steps.at(-1) ?? "Paused") : ""),
    );
  }

  protected override content() {
    if (!this.compact) {
      return html`${this.form()}<div class="columns">
        <div class="stack">${this.outcome()}${tour(this.openExample)}</div>
        ${about(this.test, this.openExample)}
      </div>`;
    }
    const { n, algorithm, options } = this.request;
    return html`${this.form()}${this.outcome()}<div class="compact-foot">
      <details><summary>About this test</summary>${explanation(this.test)}</details>
      ${this.site ? html`<a href="${this.site}${fragmentOf({ n, algorithm, ...options })}" target="_blank" rel="noopener">Open in the workbench</a>` : nothing}
    </div>`;
  }
}
