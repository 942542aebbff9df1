import "../../watching/aside";
import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Offer, Options } from "../../engine/protocol";
import { fragmentOf, isOn, type Parameters } from "../../parts/address";
import { chosen, findTest, given, TESTS, type Test } from "../../parts/catalogue";
import { component, typed } from "../../parts/element";
import { onEnter, optionFields, testPicker } from "../../parts/fields";
import { Job } from "../../parts/job";
import { trouble } from "../../parts/progress";
import { loadScript } from "../../parts/scripts";
import { TYPING_PAUSE_MS, View } from "../../parts/view";
import { report } from "../../report/report";
import { arrowKeys } from "../../watching/controls";
import { follow } from "../../watching/follow";
import { type Picture, Player } from "../../watching/player";
import type { Case, Prepare } from "../../watching/practice";
import { announcement, runCard } from "../../watching/run-card";
import { offerToGoOn, savedFor, type Unfinished, unfinished } from "../../watching/unfinished";
import { about, explanation, tour } from "./about";
import { FORMS_HINT, type Reading, readAs, remark, resemblesQuestion, warning } from "./reading";
import { suggestion } from "./takeaways";

const freshSeed = () => `${Math.floor(Math.random() * 10_000)}`;

/** Type a number, pick a test, watch it, see why. Compact, it is what course pages embed. */
@component("primality-test-view")
export class TestView extends View {
  @state() private n = "";
  @state() private test: Test = TESTS[0];
  @state() private values: Options = {};
  @state() private offered: Test[] = TESTS;
  @state() private locked = false;
  /** What was typed, if it is no number to test but something to work out. */
  @state() private expression?: string;
  @state() private codeOpen = false;
  private run: Parameters = {};
  @state() private predicting = false;
  /** The case that was drawn for practice, as long as it is the one in the form. */
  private drawn?: Case & { seed: string };
  private runs = 0;
  private followed?: Picture;
  private typing?: ReturnType<typeof setTimeout>;
  /** The last reading stays up while the next is fetched, so the page does not jump. */
  private lastReading?: Reading;
  private inspected = "";

  private readonly reading = new Job<Reading>(this, { onAnswer: (reading) => (this.lastReading = reading) });
  private readonly player = new Player(this, {
    onAnswer: ({ result }) => {
      if (result.seed) this.run = { ...this.run, seed: result.seed };
      this.recordRun(true);
      this.dispatchEvent(
        new CustomEvent("primality-result", { detail: result, bubbles: true, composed: true }),
      );
    },
    onWatch: () => this.reveal(),
  });
  private readonly job = this.player.job;
  private readonly onKey = (event: Event) => this.hidden || arrowKeys(this.player, event as KeyboardEvent);
  /** In a page of our own the arrow keys work wherever the focus is. In a course page, only inside the element. */
  private keyboard?: Node;

  override connectedCallback(): void {
    super.connectedCallback();
    this.keyboard = this.getRootNode();
    this.keyboard.addEventListener("keydown", this.onKey);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.keyboard?.removeEventListener("keydown", this.onKey);
  }

  override open(parameters: Parameters, run: boolean, fromAddress = true): void {
    if (!this.compact && !("n" in parameters || "algorithm" in parameters)) return;
    const ids = parameters.tests?.split(/[\s,]+/).filter(Boolean) ?? [];
    const unknown = [parameters.algorithm, ...ids].find((id) => id && !findTest(id));
    this.test = findTest(parameters.algorithm ?? ids[0]) ?? TESTS[0];
    this.offered = TESTS.filter((test) => !ids.length || ids.includes(test.id) || test === this.test);
    this.locked = isOn(parameters.locked);
    this.n = parameters.n ?? "";
    this.values = given(this.test.options, parameters);
    this.lastReading = undefined;
    this.reading.clear();
    this.codeOpen = isOn(parameters.code) || (this.codeOpen && !fromAddress);
    this.player.clear();
    this.expression = undefined;
    const stepping = isOn(parameters.step);
    this.predicting = isOn(parameters.predict);
    this.runs++;
    if (unknown) this.job.fail(`There is no test “${unknown}”. Pick one from the list.`);
    else if (this.predicting)
      this.practise(this.n.trim() ? undefined : (parameters.seed ?? freshSeed()), fromAddress);
    else if ((run || stepping) && !savedFor(this.request)) this.start(stepping, fromAddress);
    else if (!this.compact) this.inspect();
  }

  private get request() {
    return { n: this.n, algorithm: this.test.id, options: chosen(this.test.options, this.values) };
  }

  private inspect(): void {
    clearTimeout(this.typing);
    this.inspected = this.n;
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
    // Bases carry over within a family, for comparing tests. A budget or a number of rounds means something else in each.
    const [{ group }, { bases, factors, all_bases }] = [this.test, this.values];
    this.test = findTest(id) ?? this.test;
    this.drawn = undefined;
    this.edit({ values: this.test.group === group ? { bases, factors, all_bases } : {} });
  }

  private use(id: string, n = this.n): void {
    this.n = n;
    this.choose(id);
    this.start();
  }

  /** With a seed, on the case that it draws; otherwise on the number in the form. */
  private async practise(seed?: string, fromAddress = false): Promise<void> {
    const runs = ++this.runs;
    this.predicting = true;
    this.engine.load();
    try {
      const prepare = await loadScript<Prepare>(this.engine.source, "practice");
      if (!prepare) throw new Error("The practice could not be loaded.");
      const [kit, drawn] = await prepare(this.engine, this.test.id, seed);
      if (runs !== this.runs) return;
      if (drawn && seed) [this.n, this.values, this.drawn] = [drawn.n, drawn.options, { ...drawn, seed }];
      this.start(true, fromAddress, kit);
    } catch (error) {
      if (runs === this.runs) this.job.fail((error as Error).message);
    }
  }

  private async start(stepping = false, fromAddress = false, kit?: string): Promise<void> {
    if (this.predicting && !kit && !resemblesQuestion(this.n)) return this.practise();
    const { n, algorithm, options } = this.request;
    this.expression = resemblesQuestion(n) ? n : undefined;
    if (this.expression) {
      this.player.clear();
      this.inspect();
      this.record({ n, run: "1" }, fromAddress);
      return;
    }
    if (this.drawn?.n !== n || JSON.stringify(this.drawn.options) !== JSON.stringify(options))
      this.drawn = undefined;
    const mode: Parameters = kit ? { predict: "1" } : stepping ? { step: "1" } : {};
    this.run = { n, algorithm, ...options, ...mode };
    this.runs++;
    this.inspect();
    this.player.start({ ...this.request, kit }, stepping);
    this.recordRun(fromAddress);
    // A course page is never scrolled for a run that the student did not start.
    if (!fromAddress || (stepping && !this.compact)) await this.reveal();
    if (stepping && !fromAddress) this.querySelector<HTMLElement>(".step")?.focus({ preventScroll: true });
  }

  private get shared(): Parameters {
    const { algorithm, predict } = this.run;
    const run = predict && this.drawn ? { algorithm, predict, seed: this.drawn.seed } : this.run;
    return { ...run, ...(this.codeOpen && { code: "1" }) };
  }

  private recordRun(replace: boolean): void {
    this.record({ ...this.shared, run: "1" }, replace);
  }

  /** On a small screen the run is below the form, and the examples are below the run. */
  private async reveal(): Promise<void> {
    await this.updateComplete;
    const stage = this.querySelector(".stage.fixed");
    const top = this.querySelector(".columns")?.getBoundingClientRect().top;
    if (stage) stage.scrollIntoView({ block: stage.clientHeight > innerHeight ? "start" : "nearest" });
    else if (top !== undefined && (top < 0 || top > innerHeight - 300)) scrollBy(0, top - innerHeight / 3);
  }

  private toggleCode(): void {
    this.codeOpen = !this.codeOpen;
    if (!this.hasRun) return;
    this.recordRun(true);
    if (this.codeOpen) this.reveal();
  }

  private readonly another = () =>
    this.practise(
      /^\d+$/.test(this.drawn?.seed ?? "") ? `${BigInt(this.drawn?.seed ?? 0) + 1n}` : freshSeed(),
    );

  private readonly openExample = (run: Parameters): void => this.open(run, true, false);

  private readonly take = ({ number }: Offer): void => {
    if (number === null) this.emit("test-as-list", this.n);
    else this.use(this.test.id, number);
  };

  private otherReading(question: boolean) {
    if (this.inspected !== this.n) return nothing; // an offer is about the text that it was made for
    const { answer, failure } = this.reading;
    const offer = failure?.offer ?? answer?.remark?.offer;
    const take = this.locked || (this.compact && offer?.number === null) ? undefined : this.take;
    if (question)
      return answer && take ? remark("", { label: "Test its value", number: answer.value }, take) : nothing;
    return answer?.remark || (offer && take) ? remark(answer?.remark?.text ?? "", offer, take) : nothing;
  }

  /** An element in a course page offers only the run that its form shows. */
  private leftRuns() {
    const inForm = ({ n, algorithm }: Unfinished) => n.trim() === this.n.trim() && algorithm === this.test.id;
    const runs = this.job.running ? [] : unfinished().filter((run) => !this.compact || inForm(run));
    return offerToGoOn(
      runs,
      ({ n, algorithm }) => this.use(algorithm, n),
      () => this.requestUpdate(),
    );
  }

  private form() {
    const { test, compact } = this;
    const ids = this.offered.map(({ id }) => id);
    const question = resemblesQuestion(this.n);
    const problem = question || this.reading.failure?.retry ? undefined : this.reading.failure?.message;
    const reading = problem || question ? undefined : this.lastReading;
    const said = problem === this.job.failure?.message ? undefined : problem;
    const fields = optionFields("test", question ? [] : test.options, this.values, (values) =>
      this.edit({ values }),
    );
    const summary = Object.entries(this.request.options).map(
      ([name, value]) => `${name.replaceAll("_", " ")} ${value}`,
    );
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
        <p id="reading" class=${said ? "reading wrong" : "reading"}>${said ?? (question ? "This is something to work out, not a number to test." : reading ? readAs(reading) : this.locked ? "" : FORMS_HINT)}</p>
        ${testPicker(this.offered, test.id, (id) => this.choose(id), reading?.fits)}
        <div class="row go">
          <button class="primary" @click=${() => this.start()}>${question ? "Show the working" : reading?.warning?.hopeless ? "Run anyway" : "Run"}</button>
          ${(this.job.running && !this.predicting) || question ? nothing : html`<button @click=${() => this.start(true)}>Step through</button>`}
        </div>
      </div>
      <div aria-live="polite">${this.otherReading(question)}${this.leftRuns()}${reading && !refused ? warning(reading, ids, (id) => this.use(id)) : nothing}</div>
      ${fields !== nothing && (compact || test === TESTS[0] || this.player.watching) ? html`<details><summary>Options${summary.length ? `: ${summary.join("; ")}` : ""}</summary>${fields}</details>` : fields}
    </div>`;
  }

  private get hasRun(): boolean {
    return this.job.phase !== "idle" && this.job.phase !== "failed";
  }

  private codeButton() {
    return html`<button class="quiet code" aria-expanded=${this.codeOpen} @click=${this.toggleCode}>${this.codeOpen ? "Hide" : "Show"} the code</button>`;
  }

  private predictButton() {
    const toggle = () => {
      this.predicting = !this.predicting;
      if (this.predicting) this.practise(this.n.trim() ? undefined : freshSeed());
      else this.start(true);
    };
    return html`<button class="quiet" @click=${toggle}>${this.predicting ? "Stop predicting" : "Practise: predict each value"}</button>`;
  }

  private codePanel(algorithm: string) {
    const site = this.hasRun ? this.player.picture?.site : undefined;
    return html`<primality-code-panel .engine=${this.engine} .algorithm=${algorithm} .site=${site}></primality-code-panel>`;
  }

  private outcome() {
    const { job, run } = this;
    if (this.expression) {
      const task = { kind: "explain", expression: this.expression };
      return html`<primality-aside label="Working" .task=${task} .draw=${report}></primality-aside>`;
    }
    if (!this.hasRun) {
      const quiet =
        this.compact && job.phase === "idle" && !this.reading.running && !this.codeOpen && !this.predicting;
      return html`${quiet ? nothing : trouble(job, () => this.start())}${this.codeOpen ? html`<div class="card">${this.codePanel(this.test.id)}</div>` : nothing}`;
    }
    // A verdict must never seem to be about a number that was typed after it.
    const earlier =
      run.n !== this.n
        ? html`<p class="note earlier">This is still about <code>${run.n.length > 40 ? `${run.n.slice(0, 40)}…` : run.n}</code>. Press Run to test the new number.</p>`
        : nothing;
    const offered = this.offered.map(({ id }) => id);
    const card = runCard(this.player, {
      codeButton: this.codeButton(),
      code: this.codeOpen ? this.codePanel(run.algorithm) : undefined,
      practice: run.predict
        ? html`<primality-practice .player=${this.player} .lesson=${this.drawn?.lesson} .seed=${this.drawn?.seed}
            .another=${this.locked ? undefined : this.another}></primality-practice>`
        : undefined,
      next: job.answer && suggestion(job.answer, offered, (id) => this.use(id, run.n)),
      takeaways: html`<primality-result .engine=${this.engine} .blocks=${this.player.picture?.blocks} .answer=${job.answer} .run=${this.shared} .site=${this.site} .compact=${this.compact}></primality-result>`,
    });
    return html`${earlier}${keyed(this.runs, card)}`;
  }

  protected override get announcement(): string {
    return announcement(this.player);
  }

  protected override updated(): void {
    super.updated();
    const { picture, watching } = this.player;
    this.classList.toggle("watching", watching);
    const pane = this.querySelector(".fixed [data-report]");
    if (pane && picture !== this.followed) follow(pane, ".new");
    this.followed = picture;
  }

  protected override content() {
    const codeButton = this.hasRun ? nothing : this.codeButton();
    if (!this.compact) {
      const { watching, atEnd } = this.player;
      return html`${this.form()}<div class="columns ${this.codeOpen && this.hasRun ? "one" : ""}">
        <div class="stack">${this.outcome()}${watching && this.hasRun && !atEnd ? nothing : tour(this.openExample)}</div>
        ${about(this.test, this.openExample, html`<div class="row">${this.predictButton()}${codeButton}</div>`)}
      </div>`;
    }
    const { n, algorithm, options } = this.request;
    return html`${this.form()}${this.outcome()}<div class="compact-foot">
      <details><summary>About this test</summary>${explanation(this.test)}</details>
      ${codeButton}
      ${this.site ? html`<a href="${this.site}${fragmentOf({ n, algorithm, ...options })}" target="_blank" rel="noopener">Open in the workbench</a>` : nothing}
    </div>`;
  }
}
