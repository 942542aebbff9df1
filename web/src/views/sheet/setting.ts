/** The teacher's view: build a sheet, try it as a student, hand it out, and mark what comes back. */
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import type { Engine } from "../../engine/engine";
import type { SheetEntry } from "../../engine/messages";
import type { Parameters } from "../../parts/address";
import { earlierVersions, undoButton } from "../../parts/earlier";
import { Component, component, typed } from "../../parts/element";
import { download, fileName } from "../../parts/files";
import { loading } from "../../parts/progress";
import { type Draft, VERSION } from "./building/draft";
import { building } from "./building/form";
import { solutionCheck } from "./building/own-task";
import { trialOfAll } from "./building/trial";
import "./handing-out";
import "./marking/view";

const STAGES = ["Build", "Preview", "Hand out", "Mark"] as const;
type Stage = (typeof STAGES)[number];
const LONGEST_FILE = 200_001;

/** A text editor on Windows may have saved it as UTF-16, or in its own code page. */
async function textOf(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.slice(0, LONGEST_FILE).arrayBuffer());
  const wide = { "255,254": "utf-16le", "254,255": "utf-16be" }[`${bytes.slice(0, 2)}`];
  try {
    return new TextDecoder(wide, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

@component("primality-setting")
export class Setting extends Component {
  @property({ attribute: false }) engine!: Engine;
  @property({ attribute: false }) site?: string;
  @property({ attribute: false }) draft!: Draft;
  @state() private stage: Stage = "Build";
  @state() private asText = false;
  /** The last sheet that had no mistake. The class list and the hand-ins stay with it while the teacher edits. */
  private latest?: SheetEntry;

  private readonly refresh = () => this.requestUpdate();

  /** For an exercise that comes from another view. */
  add(run: Parameters): void {
    this.stage = "Build";
    this.draft.addRun(run);
  }

  protected override willUpdate(): void {
    this.latest = this.draft.sheet ?? this.latest;
  }

  protected override updated(): void {
    if (["Hand out", "Mark"].includes(this.stage) && !this.draft.handedOut) this.draft.handOut();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.draft.addEventListener("change", this.refresh);
    this.engine.addEventListener("status", this.refresh);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.draft.removeEventListener("change", this.refresh);
    this.engine.removeEventListener("status", this.refresh);
  }

  private readonly choose = async ({ target }: { target: HTMLInputElement }) => {
    const [file] = target.files ?? [];
    if (file) this.draft.open(await textOf(file));
    target.value = "";
  };

  private build() {
    const { draft } = this;
    const asText = this.asText || (!draft.parts && !!draft.mistake);
    const type = (event: Event) => {
      this.asText = true;
      draft.type(typed(event));
    };
    const toggle = () => {
      this.asText = !asText;
    };
    const numbers = draft.source.split("\n").map((_, i) => `${i + 1}\n`);
    const text = html`<div class="numbered"><pre aria-hidden="true">${numbers}</pre>
        <textarea aria-label="The sheet as text" rows=${numbers.length + 1} spellcheck="false" wrap="off" .value=${live(draft.source)} @input=${type}></textarea>
      </div>
      <p class="hint">A change in the form rewrites this text, without its comments.</p>`;
    const solutions = draft.sheet?.exercises.map(({ task }, i) =>
      solutionCheck(this.engine, task, `Exercise ${i + 1}. `),
    );
    return html`${asText ? html`${text}${trialOfAll(draft.trial, true)}${solutions}` : building(draft)}
      <div class="row"><button class="quiet" ?disabled=${asText && !draft.parts} @click=${toggle}>${asText ? "Edit in the form" : "Edit as text"}</button></div>
      ${earlierVersions(draft.place)}`;
  }

  private offer() {
    return html`<div class="warning"><p><strong>This sheet is of version 1, and works as it always has.</strong>
        Version 2 has fairer questions, but it gives each student other numbers.
        So upgrade only for a new class, and keep the old file for marking its hand-ins.</p>
      <button @click=${() => this.draft.upgrade()}>Upgrade to version 2</button></div>`;
  }

  private care() {
    if (!this.draft.handedOut) return nothing;
    return html`<p class="warning"><span><strong>Do students have this sheet already?</strong> Then change only its wording and its marks.
      Any other edit makes a different sheet, which refuses their hand-ins.</span></p>`;
  }

  private difference() {
    const { draft } = this;
    const { sheet, handedOut } = draft;
    if (!sheet || !handedOut || sheet.id === handedOut.id) return nothing;
    return html`<div class="warning" role="alert">
      <p><strong>This edit makes a different sheet.</strong> It cannot mark the hand-ins of the one that you had.</p>
      <div class="row"><button @click=${() => draft.place.replace(handedOut.source)}>Go back to that sheet</button>
        <button @click=${() => draft.release()}>Keep the edit</button></div></div>`;
  }

  private ready(sheet: SheetEntry, stage: Stage) {
    const { engine, site } = this;
    const preview = html`<p class="hint">This is what a student sees. Try several names. Nothing here is kept.</p>
      <primality-doing .engine=${engine} .site=${site} .source=${sheet.source} .named=${"A student"} .keeping=${"nowhere"}></primality-doing>`;
    return html`${stage === "Preview" ? keyed(sheet.source, preview) : nothing}
      <primality-handing-out ?hidden=${stage !== "Hand out"} .engine=${engine} .site=${site} .sheet=${sheet}></primality-handing-out>
      <primality-marking ?hidden=${stage !== "Mark"} .shown=${stage === "Mark"} .engine=${engine} .sheet=${sheet}></primality-marking>`;
  }

  override render() {
    const { draft, stage } = this;
    const { sheet, mistake, parts } = draft;
    const tab = (name: typeof stage) => {
      const go = () => {
        this.stage = name;
      };
      return html`<button aria-pressed=${name === stage} @click=${go}>${name}</button>`;
    };
    const save = () => download(`${fileName(parts?.title ?? "")}.toml`, "text/plain", [draft.source]);
    const lacking = stage !== "Build" && parts?.entries.length === 0;
    return html`<div class="card off-paper">
        <h2>Set a sheet of exercises</h2>
        <p>Each student gets their own numbers, and is marked as they go. A sheet is self-checking, and no secure exam:
          it runs on the student's device, where the answers can be read and a hand-in can be forged.</p>
        <div class="row">
          <div class="row stages-of-sheet grow" role="group" aria-label="What to do">${STAGES.map(tab)}</div>
          <button class="quiet" @click=${save}>Save the sheet</button>
          <label class="button quiet">Open a sheet<input class="unseen" type="file" @change=${this.choose} /></label>
          <button class="quiet" @click=${() => draft.clear()}>New sheet</button>
          ${undoButton(draft.place)}
        </div>
        ${draft.work.saved ? nothing : html`<p class="warning" role="status">This browser's storage is full or turned off, so save the sheet before you leave.</p>`}
        ${loading(this.engine, "")}
      </div>
      ${stage === "Build" ? html`${parts && parts.version < VERSION ? this.offer() : nothing}${this.care()}${this.build()}` : nothing}
      ${lacking ? html`<p class="warning">There is no sheet yet. Build one, or open its file.</p>` : nothing}
      ${stage === "Hand out" ? trialOfAll(draft.trial, false) : nothing}
      ${this.latest ? this.ready(this.latest, sheet ? stage : "Build") : nothing}
      <div class="notice notices off-paper">${mistake ? html`<p class="problem" role="alert">${mistake}</p>` : this.difference()}</div>`;
  }
}
