/** The teacher's view: build a sheet, try it as a student, hand it out, and mark what comes back. */
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import type { Engine } from "../../engine/engine";
import type { SheetEntry } from "../../engine/messages";
import { Component, component, typed } from "../../parts/element";
import { download } from "../../parts/files";
import { loading } from "../../parts/progress";
import { fileName } from "./answers";
import { building } from "./building";
import { type Draft, VERSION } from "./draft";
import "./handing-out";
import "./marking";

const STAGES = ["Build", "Preview", "Hand out", "Mark"] as const;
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
  @state() private stage: (typeof STAGES)[number] = "Build";
  @state() private asText = false;
  private count = 0;

  private readonly refresh = () => {
    const count = this.draft.parts?.entries.length ?? this.count;
    if (count === this.count + 1 && !this.draft.before) this.stage = "Build";
    this.count = count;
    this.requestUpdate();
  };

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
    if (file) this.draft.type(await textOf(file), true);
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
    return html`${asText ? text : building(draft)}
      <div class="row"><button class="quiet" ?disabled=${asText && !draft.parts} @click=${toggle}>${asText ? "Edit in the form" : "Edit as text"}</button></div>`;
  }

  private offer() {
    return html`<div class="warning"><p><strong>This sheet is of version 1, and works as it always has.</strong>
        Version 2 has fairer questions, but it gives each student other numbers.
        So upgrade only for a new class, and keep the old file for marking its hand-ins.</p>
      <button @click=${() => this.draft.upgrade()}>Upgrade to version 2</button></div>`;
  }

  private ready(sheet: SheetEntry) {
    const { engine, site, stage } = this;
    const preview = html`<p class="hint">This is what a student sees. Try several names. Nothing here is kept.</p>
      <primality-doing .engine=${engine} .site=${site} .source=${sheet.source} .named=${"A student"} .keeping=${"nowhere"}></primality-doing>`;
    return html`${stage === "Preview" ? preview : nothing}
      ${stage === "Hand out" ? html`<primality-handing-out .engine=${engine} .site=${site} .sheet=${sheet}></primality-handing-out>` : nothing}
      <primality-marking ?hidden=${stage !== "Mark"} .engine=${engine} .sheet=${sheet}></primality-marking>`;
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
          ${draft.before ? html`<button class="quiet" @click=${() => draft.undo()}>Undo</button>` : nothing}
        </div>
        ${draft.kept ? nothing : html`<p class="hint">This page has no storage, so save the sheet before you leave.</p>`}
        ${loading(this.engine, "")}
      </div>
      ${stage === "Build" ? html`${parts && parts.version < VERSION ? this.offer() : nothing}${this.build()}` : nothing}
      ${lacking ? html`<p class="warning">There is no sheet yet. Build one, or open its file.</p>` : nothing}
      ${mistake ? html`<p class="problem notice" role="alert">${mistake}</p>` : nothing}
      ${sheet ? keyed(sheet, this.ready(sheet)) : nothing}`;
  }
}
