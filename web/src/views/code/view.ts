/** The view in which a student writes a function, runs it, steps through it, and has it checked. */
import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import type { Program, TaskEntry } from "../../engine/messages";
import type { Parameters } from "../../parts/address";
import { TASKS } from "../../parts/catalogue";
import { announceScore, styler } from "../../parts/course-kit";
import { earlierVersions, undoButton } from "../../parts/earlier";
import { component, typed } from "../../parts/element";
import { Following } from "../../parts/following";
import { type News, Sandbox } from "../../parts/sandbox";
import { addToSheet, sharing } from "../../parts/share";
import { rich } from "../../parts/text";
import { View } from "../../parts/view";
import { Place } from "../../work/place";
import { Work } from "../../work/work";
import { Attempt } from "./attempt";
import css from "./code.css";
import { askHostForDraft, draftName, placeFor } from "./drafts";
import { Editor } from "./editor";
import { outcome } from "./outcome";
import { text } from "./untrusted";

const [USUAL] = TASKS;

const style = styler(css);

@component("primality-code-view")
export class CodeView extends View {
  /** Its place in a sheet's record, if it is an exercise of one. */
  within?: Place;
  /** The task as that sheet sets it. */
  set?: TaskEntry;
  canCheck = true;
  @state() private attempt?: Attempt;
  /** The one that a link or an attribute named, even if there is no such task. */
  @state() private taskName = "";
  @state() private sharing = false;
  /** The check that the call on show came from. */
  private checked?: Attempt;
  private picked = "";
  private starter = USUAL.starter;
  private key = "";
  private place = new Place(new Work(), "");
  /** The text of the place that the editor has. */
  private shown?: string;
  private sandbox?: Sandbox;
  private readonly editor = new Editor(
    (text) => {
      this.shown = text;
      this.place.type(text);
    },
    () => this.press("run"),
  );
  private readonly following = new Following(this);

  private get task() {
    return this.set ?? TASKS.find(({ id }) => id === (this.taskName || USUAL.id));
  }

  /** Whatever a link says, its code waits for a button. */
  override open({ source, task, id = "" }: Parameters): void {
    if (this.key && source === undefined && task === undefined && !this.compact) return;
    const before = this.task;
    this.taskName = task?.trim() ?? "";
    const starter = source?.trim() ? source : (this.task ?? USUAL).starter;
    const key = draftName(id, starter);
    if (key === this.key && before === this.task) return;
    if (this.attempt?.busy) this.stop();
    const place = placeFor(key, starter, this.within);
    [this.starter, this.key, this.place, this.shown] = [starter, key, place, undefined];
    [this.attempt, this.picked] = [undefined, ""];
    this.following.follow(place.work);
    this.requestUpdate();
    if (this.compact && parent !== self && this.ownerDocument.querySelector("primality-app"))
      askHostForDraft((draft) => place.text === starter && place.type(draft));
  }

  protected override willUpdate(): void {
    super.willUpdate();
    if (this.place.text === this.shown) return;
    this.shown = this.place.text;
    this.editor.show(this.shown);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    style(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stop();
  }

  protected override updated(): void {
    super.updated();
    this.editor.settle();
    if (this.attempt?.asks && !this.attempt.busy && !this.editor.element.matches(":focus-within"))
      this.querySelector<HTMLElement>(".entry input")?.focus();
  }

  private press(action: Program["action"]): void {
    const before = this.attempt?.program;
    this.checked = undefined;
    this.start({
      action,
      source: this.editor.text,
      task: this.task?.name ?? { ...USUAL.name, id: this.taskName },
      function: this.picked,
      arguments: before?.action === "step" ? before.arguments : (this.task?.example ?? ""),
      typed: [],
      seed: Math.floor(Math.random() * 2 ** 48),
    });
  }

  private start(program: Program): void {
    if (this.attempt?.busy) this.stop();
    this.attempt = new Attempt(program);
    this.sandbox = Sandbox.run(this.engine, program, (news) => this.receive(news));
  }

  private stop(remark = "Stopped."): void {
    this.sandbox?.end();
    this.sandbox = undefined;
    this.attempt?.end(remark);
    this.requestUpdate();
  }

  private receive(news: News): void {
    const { attempt } = this;
    if (!attempt?.busy) return;
    attempt.take(news);
    if (news.type === "crashed") {
      const fate = attempt.unloaded ? "could not be loaded" : "stopped working";
      const mark = attempt.titles.length ? " So Check could not decide, and this is no mark." : "";
      this.stop(`Python ${fate}: ${text(news.message)}.${mark} Your code is kept.`);
    }
    if (news.type === "error" && attempt.error?.line) this.editor.goTo(attempt.error.line, false);
    if (news.type === "done") this.score(attempt);
    if (!attempt.busy && !attempt.unloaded) Sandbox.prepare(this.engine);
    this.requestUpdate();
  }

  /** A teacher's marking does not know which function was picked. */
  private score({ chosen, judgement, findings, program }: Attempt): void {
    const [score, { source, task }] = [judgement?.share, program];
    if (typeof score !== "number" || !chosen?.name || (this.within && program.function)) return;
    const outcomes = findings.map(({ outcome }) => outcome);
    this.place.check(source, score);
    announceScore(this, { score, activity: "code", task: task.id, outcomes, source });
  }

  protected override get announcement(): string {
    return this.attempt?.announcement ?? "";
  }

  private results(attempt: Attempt) {
    const { checked } = this;
    const isOld = !attempt.busy && attempt.program.source !== this.editor.text;
    const unmarked = this.within && attempt.program.function && attempt.titles.length;
    const note = isOld
      ? "You have changed the code since this."
      : unmarked
        ? `A function that you pick earns no marks. To have it marked, make it ${this.task?.signature}.`
        : "";
    return outcome(attempt, note, {
      site: this.site ?? location.href.split("#")[0],
      goTo: (line) => this.editor.goTo(line, true),
      mend: (source) => {
        this.place.replace(source);
        this.start({ ...attempt.program, source });
      },
      again: (changes) => {
        if (attempt.titles.length) this.checked = attempt;
        this.picked = changes.function ?? this.picked;
        this.start({ ...attempt.program, source: this.editor.text, ...changes });
      },
      back:
        checked &&
        (() => {
          if (attempt.busy) this.stop();
          this.attempt = checked;
        }),
    });
  }

  private heading() {
    const { task } = this;
    const choose = (event: Event) => {
      this.open({ task: typed(event) });
      this.record({ view: "code", task: typed(event) }, false);
    };
    const statement = task
      ? html`<p class="statement"><code>${task.signature}</code>${task.statement && ": "}${rich(task.statement)}</p>`
      : html`<p class="problem" role="alert">There is no task “${this.taskName}”. The tasks are ${TASKS.map(({ id }) => id).join(", ")}.</p>`;
    if (this.compact) return this.taskName || this.set ? statement : nothing;
    return html`<div class="row">
        <h2 class="grow">Write your own</h2>
        <select aria-label="Task" @change=${choose}>
          ${task ? nothing : html`<option selected>Choose a task</option>`}
          ${TASKS.map(({ id, title }) => html`<option value=${id} .selected=${id === task?.id}>${title}</option>`)}
        </select>
      </div>
      ${statement}
      <p class="hint">This is real Python, and your function may have any name. Run shows what your program prints. Check
        tries the function on families of numbers that break first attempts.</p>`;
  }

  protected override content() {
    const { attempt, place } = this;
    const unsaved = !place.work.saved && !this.within;
    const share = () => {
      this.sharing = !this.sharing;
    };
    const shared = { view: "code", ...(this.taskName && { task: this.taskName }), source: this.editor.text };
    return html`<div class="card">
        ${this.heading()}${this.editor.element}
        <div class="row">
          <button class="primary" @click=${() => this.press("run")}>Run</button>
          ${this.canCheck ? html`<button @click=${() => this.press("check")}>Check</button>` : nothing}
          ${attempt?.busy ? html`<button class="stop" @click=${() => this.stop()}>Stop</button>` : nothing}
          <button class="quiet" @click=${() => this.press("step")}>Step through</button>
        </div>
        <div class="row">
          <p class="hint grow keys" id="editor-keys">Ctrl+Enter runs. Escape and then Tab leaves the editor.</p>
          ${undoButton(place)}<button class="quiet" @click=${() => place.replace(this.starter)}>Start again</button>
          ${this.compact ? nothing : html`<button class="quiet" aria-expanded=${this.sharing} @click=${share}>Share</button>${addToSheet(this, { task: this.taskName || USUAL.id })}`}
        </div>
        ${unsaved ? html`<p class="warning" role="status">This browser's storage is full or turned off, so your code is not saved. Keep a copy of it.</p>` : nothing}
        ${earlierVersions(place)}
        ${this.sharing ? sharing(shared, this.site) : nothing}
      </div>
      ${attempt ? this.results(attempt) : nothing}`;
  }
}
