/** The view in which a student writes a test, runs it, and has it checked. */
import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import type { Parameters } from "../../parts/address";
import { announceScore, styler } from "../../parts/course-kit";
import { component } from "../../parts/element";
import { sharing } from "../../parts/share";
import { View } from "../../parts/view";
import css from "./code.css";
import { askHostForDraft, draftKey, loadDraft, saveDraft } from "./drafts";
import { Editor } from "./editor";
import { type Finding, findingOf, findingsList, summary, text } from "./findings";
import { type News, Sandbox } from "./sandbox";

const STARTER = `def is_prime(n):
    """True if n is prime, and otherwise False."""
    for d in range(2, n):
        if n % d == 0:
            return False
    return True


print([n for n in range(30) if is_prime(n)])
`;
const MOST_OUTPUT = 25_000;
/** Python ends a slow call itself. If the program prevents that, this much silence ends the check. */
const STUCK_MS = 12_000;

const style = styler(css);

@component("primality-code-view")
export class CodeView extends View {
  @state() private phase: "idle" | "starting" | "running" | "ended" = "idle";
  @state() private output = "";
  @state() private error?: { traceback: string; line: number };
  @state() private remark = "";
  @state() private titles: string[] = [];
  @state() private findings: Finding[] = [];
  @state() private stored = true;
  @state() private sharing = false;
  private starter = STARTER;
  private key = "";
  private checked = "";
  private sandbox?: Sandbox;
  private stuck?: ReturnType<typeof setTimeout>;
  private readonly editor = new Editor(
    (draft) => {
      if (this.key) this.stored = saveDraft(this.key, draft);
      if (this.sharing) this.requestUpdate();
    },
    () => this.start(false),
  );

  /** Whatever a link says, its code waits for a button. */
  override open({ source, id = "" }: Parameters): void {
    const starter = source?.trim() ? source : STARTER;
    const key = draftKey(id, starter);
    if (key === this.key || (this.key && source === undefined && !this.compact)) return;
    this.stop();
    [this.starter, this.key, this.phase] = [starter, "", "idle"];
    this.editor.text = loadDraft(key) ?? starter;
    this.key = key;
    if (this.compact && parent !== self && this.ownerDocument.querySelector("primality-app"))
      askHostForDraft((draft) => {
        if (this.editor.text === starter) this.editor.text = draft;
      });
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
  }

  private get busy(): boolean {
    return this.phase === "starting" || this.phase === "running";
  }

  private start(check: boolean): void {
    if (this.busy) this.stop();
    [this.output, this.error, this.remark, this.titles, this.findings] = ["", undefined, "", [], []];
    [this.phase, this.checked] = ["starting", this.editor.text];
    this.sandbox ??= new Sandbox(this.engine, (news) => this.receive(news));
    this.sandbox.run(this.checked, check);
  }

  private stop(remark = "Stopped."): void {
    clearTimeout(this.stuck);
    this.sandbox?.end();
    this.sandbox = undefined;
    if (this.busy) [this.phase, this.remark] = ["ended", remark];
  }

  private receive(news: News): void {
    if (!this.busy) return;
    if (news.type === "running") this.phase = "running";
    if (news.type === "output") this.output = (this.output + text(news.text)).slice(0, MOST_OUTPUT);
    if (news.type === "crashed")
      this.stop(`Python stopped working: ${text(news.message)}. Your code is kept.`);
    if (news.type === "error") {
      this.error = { traceback: text(news.traceback), line: Math.floor(Number(news.line)) || 0 };
      if (this.error.line) this.editor.goTo(this.error.line, false);
    }
    if (news.type === "families" && Array.isArray(news.titles))
      this.titles = news.titles.slice(0, 30).map(text);
    if (news.type === "finding" && this.findings.length < this.titles.length)
      this.findings = [...this.findings, findingOf(news)];
    if (news.type === "families" || news.type === "finding") {
      clearTimeout(this.stuck);
      this.stuck = setTimeout(() => this.giveUp(), STUCK_MS);
    }
    if (news.type === "done") this.finish();
  }

  private giveUp(): void {
    const why = "A call could not be interrupted, so the check ends here. A bare except: can cause that.";
    this.findings = [...this.findings, findingOf({ type: "finding", outcome: "slow", why })];
    this.stop();
    this.finish();
  }

  private finish(): void {
    clearTimeout(this.stuck);
    const { titles, findings } = this;
    this.phase = "ended";
    this.remark = titles.length
      ? summary(titles, findings)
      : this.error || this.output
        ? ""
        : "The program ended, and printed nothing.";
    if (!titles.length) return;
    const outcomes = findings.map(({ outcome }) => outcome);
    const score = outcomes.filter((outcome) => outcome === "passed").length / titles.length;
    announceScore(this, { score, activity: "code", outcomes, source: this.checked });
  }

  protected override get announcement(): string {
    if (this.phase !== "ended") return "";
    return (
      this.remark ||
      this.error?.traceback.trim().split("\n").at(-1) ||
      `It printed: ${this.output.slice(0, 200)}`
    );
  }

  private results() {
    const { phase, output, error, titles, remark } = this;
    if (phase === "idle") return nothing;
    const doing =
      phase === "starting" ? "Starting a Python for your code…" : phase === "running" ? "Running…" : remark;
    const goTo = () => this.editor.goTo(error?.line ?? 1, true);
    return html`<div class="card outcome">
      ${doing ? html`<p class="remark">${doing}</p>` : nothing}
      ${output ? html`<pre class="output" tabindex="0" role="group" aria-label="Output">${output}</pre>` : nothing}
      ${error ? html`<div class="problem"><pre>${error.traceback}</pre>${error.line ? html`<button @click=${goTo}>Go to line ${error.line}</button>` : nothing}</div>` : nothing}
      ${titles.length ? findingsList(titles, this.findings, this.busy, this.site ?? location.href.split("#")[0]) : nothing}
    </div>`;
  }

  protected override content() {
    const reset = () => {
      this.editor.text = this.starter;
    };
    const share = () => {
      this.sharing = !this.sharing;
    };
    const introduction = html`<h2>Write your own test</h2>
      <p>Finish <code>is_prime</code>, in real Python with its standard library and <code>import primality</code>. Run shows what
        your program prints. Check tries it on the numbers that break most first attempts.</p>`;
    return html`<div class="card">
        ${this.compact ? nothing : introduction}${this.editor.element}
        <div class="row">
          <button class="primary" @click=${() => this.start(false)}>Run</button>
          <button @click=${() => this.start(true)}>Check</button>
          ${this.busy ? html`<button class="stop" @click=${() => this.stop()}>Stop</button>` : nothing}
          <span class="grow"></span>
          <button class="quiet" title="Undo brings your code back" @click=${reset}>Start again</button>
          ${this.compact ? nothing : html`<button class="quiet" aria-expanded=${this.sharing} @click=${share}>Share</button>`}
        </div>
        <p class="hint" id="editor-keys">Ctrl+Enter runs. Escape and then Tab leaves the editor.${this.stored ? "" : " This page has no storage, so keep a copy of your code."}</p>
        ${this.sharing ? sharing({ view: "code", source: this.editor.text }, this.site) : nothing}
      </div>
      ${this.results()}`;
  }
}
