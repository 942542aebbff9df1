import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { fragmentOf, isOn, type Parameters } from "../../parts/address";
import { factoringParameters, findAlgorithm } from "../../parts/catalogue";
import { component } from "../../parts/element";
import { followingPhone } from "../../parts/phone";
import { trouble } from "../../parts/progress";
import { addToSheet } from "../../parts/share";
import { View } from "../../parts/view";
import { subject } from "../../watching/controls";
import { Player } from "../../watching/player";
import { announcement, codeButton, stage } from "../../watching/stage";
import { savedFor } from "../../watching/unfinished";
import { about, explanation, tour } from "./about";
import { keyboard, reveal, revealVerdict } from "./attention";
import { Form } from "./form";
import { formCard } from "./form-card";
import { type Mode, modeOf, parametersOf } from "./mode";
import { outcome, stillAbout, verdictOf } from "./outcome";
import { nextSeed, Predicting } from "./predicting";
import { Presenting } from "./presenting";
import "./takeaways";

/** Type a number, pick a test, watch it, see why. Compact, it is what course pages embed. */
@component("primality-test-view")
export class TestView extends View {
  @state() private mode: Mode = "run";
  @state() private codeOpen = false;
  /** Counts the runs that were asked for, so that each is drawn afresh. */
  private turn = 0;
  private readonly form = new Form(this, () => {
    const { job } = this.player;
    if (job.failure && !job.failure.retry) job.clear();
  });
  private readonly player: Player = new Player(this, {
    onKnown: () => this.recordRun(true),
    onAnswer: ({ verdict, result }) => {
      this.recordRun(true);
      const event = new CustomEvent("primality-result", { detail: result, bubbles: true, composed: true });
      if (verdict) this.dispatchEvent(event);
      if (!this.compact) revealVerdict(this);
    },
    onWatch: () => reveal(this),
  });

  private readonly exercise = new Predicting(this, this.form, () => this.recordRun(true));

  private readonly presenting = new Presenting(
    this,
    () => this.player.hasRun,
    async () => {
      this.recordRun(true);
      await reveal(this);
      this.querySelector<HTMLElement>(".present")?.focus({ preventScroll: true });
    },
  );

  constructor() {
    super();
    this.addController(keyboard(this, this.player, this.presenting));
    this.addController(followingPhone(() => this.requestUpdate()));
  }

  override open(given: Parameters, run: boolean, fromAddress = true): void {
    const parameters = this.compact && isOn(given.predict) ? this.exercise.resumed(given) : given;
    if (!this.compact && !("n" in parameters || "algorithm" in parameters)) return;
    const { form, player } = this;
    const unknown = form.fill(parameters);
    const present = isOn(parameters.present) && !isOn(parameters.predict);
    const mode = present && !run ? "step" : modeOf(parameters);
    const code = isOn(parameters.code ?? (present ? "1" : "0"));
    [this.mode, this.codeOpen] = [mode, code || (this.codeOpen && !fromAddress)];
    if (present) this.presenting.enter();
    else this.presenting.end();
    player.clear();
    this.exercise.end();
    this.exercise.finalOnly = parameters.ask === "answer";
    this.turn++;
    if (unknown) player.job.fail(unknown);
    else if (mode === "predict") this.practise(parameters.seed, fromAddress);
    else if ((run || mode === "step") && !savedFor(form.typed)) this.start(mode, fromAddress);
    else if (!this.compact) form.inspect();
  }

  private get predicting(): boolean {
    return this.mode === "predict";
  }

  /** What the form's buttons do. A student who is predicting goes on with that. */
  private readonly go = (name: "run" | "step" = "run") =>
    this.predicting ? this.practise() : this.start(name);

  private readonly use = (test: string, n?: string): void => {
    this.form.choose(test, n);
    this.go();
  };

  /** With no number in the form, one is drawn. */
  private practise(seed?: string, fromAddress = false): void {
    [this.mode, this.exercise.unasked] = ["predict", fromAddress];
    this.player.clear();
    this.exercise.begin(this.form.n.trim() ? undefined : (seed ?? nextSeed()), seed !== undefined);
  }

  private async start(mode: Mode, fromAddress = false): Promise<void> {
    const stepping = mode !== "run";
    this.mode = mode;
    this.exercise.end();
    this.turn++;
    this.form.inspect();
    this.player.start({ subject: this.form.typed }, stepping);
    this.recordRun(fromAddress);
    // A course page is never scrolled for a run that the student did not start.
    if (!fromAddress || (stepping && !this.compact)) await reveal(this);
    if (stepping && !fromAddress) this.querySelector<HTMLElement>(".step")?.focus({ preventScroll: true });
  }

  private get shared(): Parameters {
    const { exercise } = this;
    return {
      ...(exercise.active ? exercise.parameters : parametersOf(this.mode, this.player)),
      ...(this.codeOpen && { code: "1" }),
    };
  }

  private recordRun(replace: boolean): void {
    const present = this.presenting.on && { present: "1", ...(!this.codeOpen && { code: "0" }) };
    this.record({ ...this.shared, ...present, run: "1" }, replace);
  }

  private readonly toggleCode = (): void => {
    this.codeOpen = !this.codeOpen;
    if (!this.player.hasRun) return;
    this.recordRun(true);
    if (this.codeOpen) reveal(this);
  };

  /** A run that has ended is shown from its first step, and any other from where it is. */
  private readonly present = async (): Promise<void> => {
    const { player } = this;
    [this.mode, this.codeOpen] = ["step", true];
    this.presenting.enter();
    player.move(player.atEnd ? { type: "seek", position: 1 } : { type: "pause" });
    this.recordRun(true);
    await this.updateComplete;
    this.querySelector<HTMLElement>(".step")?.focus({ preventScroll: true });
  };

  private readonly togglePredicting = () => (this.predicting ? this.start("step") : this.practise());

  private readonly openExample = (run: Parameters): void => this.open(run, true, false);

  private asExercise() {
    const { compact, exercise, codeOpen, toggleCode } = this;
    const { id, parameters } = exercise;
    const leaving = html`<button class="quiet" @click=${this.togglePredicting}>Stop predicting</button>${id ? addToSheet(this, parameters) : nothing}`;
    const code = html`<div class="card"><primality-code-panel .engine=${this.engine} .algorithm=${id}></primality-code-panel></div>`;
    return html`${exercise.render(html`${compact ? nothing : leaving}${codeOpen ? codeButton(true, toggleCode) : nothing}`)}${codeOpen && id ? code : nothing}`;
  }

  private beforeRun(algorithm: string) {
    const { job } = this.player;
    const quiet =
      this.compact && job.phase === "idle" && !this.form.reader.running && !this.codeOpen && !this.predicting;
    const code = html`<div class="card"><primality-code-panel .engine=${this.engine} .algorithm=${algorithm}></primality-code-panel></div>`;
    return html`${quiet ? nothing : trouble(job, () => this.go())}${this.codeOpen ? code : nothing}`;
  }

  private run() {
    const { player, form, codeOpen, toggleCode, present } = this;
    const { answer, algorithm, picture } = player;
    const presenting = this.presenting.on;
    const n = player.typed?.n ?? "";
    const ending = outcome(player, presenting ? [] : form.offered, (id) => this.use(id, n));
    const card = html`<div class="card result ${player.job.running ? "running" : ""}" data-verdict=${verdictOf(player) ?? nothing}
        role="group" aria-label=${findAlgorithm(algorithm)?.kind ?? "The run"}>
      ${stage(player, { codeOpen, toggleCode, own: true, outcome: ending, present, presenting })}
      ${answer && !presenting ? html`<primality-result .engine=${this.engine} .blocks=${picture?.blocks} .answer=${answer} .run=${this.shared} .site=${this.site} .compact=${this.compact}></primality-result>` : nothing}
    </div>`;
    return html`${stillAbout(n, form.n)}${keyed(this.turn, card)}`;
  }

  protected override get announcement(): string {
    return announcement(this.player);
  }

  protected override content() {
    const { form, player, compact, predicting } = this;
    if (this.exercise.active) return this.asExercise();
    const { hasRun, watching, atEnd } = player;
    if (this.presenting.shown)
      return html`<div class="row"><h2 class="grow">${subject(player)}</h2>
        <span class="hint keys">PageDown steps, and PageUp goes back.</span>
        <button @click=${this.presenting.leave}>Stop presenting</button></div>${this.run()}`;
    const chosen = form.calculation ?? form.test;
    const card = formCard(form, player, compact, {
      run: () => this.go(),
      step: (player.moving && !watching) || predicting ? undefined : () => this.go("step"),
      use: this.use,
      testAsList: compact ? undefined : () => this.emit("test-as-list", form.n),
      redraw: () => this.requestUpdate(),
    });
    const run = hasRun ? this.run() : this.beforeRun(chosen.id);
    const code = hasRun ? nothing : codeButton(this.codeOpen, this.toggleCode);
    if (!compact) {
      const practise = html`<button class="quiet" @click=${this.togglePredicting}>${predicting ? "Stop predicting" : "Practise: predict each value"}</button>`;
      return html`${card}<div class="columns">
        <div class="stack">${run}${watching && hasRun && !atEnd ? nothing : tour(this.openExample)}</div>
        ${about(chosen, this.openExample, html`<div class="row">${practise}${code}</div>`)}
      </div>`;
    }
    const { n, algorithm, options, factoring } = form.typed;
    const choice = form.factoring ? factoringParameters(factoring) : { algorithm, ...options };
    return html`${card}${run}<div class="compact-foot">
      <details><summary>About this ${form.calculation ? "method" : "test"}</summary>${explanation(chosen)}</details>
      ${code}
      ${this.site ? html`<a href="${this.site}${fragmentOf({ n, ...choice })}" target="_blank" rel="noopener">Open in the workbench</a>` : nothing}
    </div>`;
  }
}
