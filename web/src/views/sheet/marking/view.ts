/** A teacher drops the class's hand-ins, and gets their marks. */
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import type { Engine } from "../../engine/engine";
import type { Difficulty, Judgement, MarkedRow, Marks, NamedFile, SheetEntry } from "../../engine/messages";
import { Component, component } from "../../parts/element";
import { base64Of, downloadCsv, fileName } from "../../parts/files";
import { Following } from "../../parts/following";
import { Job } from "../../parts/job";
import { judge } from "../../parts/judging";
import { progress } from "../../parts/progress";
import { Sandbox } from "../../parts/sandbox";
import { rich } from "../../parts/text";
import { handMarks, sharesByHand, writtenAnswers } from "./by-hand";
import { LONGEST_HAND_IN } from "./hand-in";

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

const row = ({ student, file, marks, total, note }: MarkedRow) =>
  html`<tr><th scope="row" title=${file}>${student}${note ? html` <small>(${note})</small>` : nothing}</th>${marks.map((each) => html`<td>${each ?? "not run"}</td>`)}<td><strong>${total}</strong></td></tr>`;

const difficulty = ({ number, title, average, slip, slips }: Difficulty) =>
  html`<li><strong>${number}. ${rich(title)}:</strong> ${Math.round(100 * average)}% on average.
    ${slips ? html`${counted(slips, "student")} slipped on ${rich(slip)}.` : nothing}</li>`;

@component("primality-marking")
export class Marking extends Component {
  @property({ attribute: false }) engine!: Engine;
  @property({ attribute: false }) sheet!: SheetEntry;
  @property({ attribute: false }) shown = false;
  @state() private marks?: Marks;
  @state() private running?: { checker: AbortController; done: number; count: number };
  @state() private cleared: NamedFile[] = [];
  private files: NamedFile[] = [];
  /** The text of the sheet that the files were last marked by. */
  private markedBy?: string;
  private readonly checked: Record<string, Judgement> = {};
  /** The programs that are listed next are run without being asked about. */
  private eager = false;
  private readonly job = new Job(this, "mark", {
    onAnswer: (marks) => {
      this.marks = marks ?? this.marks;
      if (this.eager && marks?.programs.length) this.runCode();
    },
  });

  private readonly following = new Following(this, () => this.marks?.written.length && this.mark());

  override connectedCallback(): void {
    super.connectedCallback();
    this.following.follow(handMarks());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.running?.checker.abort();
    if (this.job.running) this.markedBy = undefined;
  }

  /** The files stay when the sheet is edited, and are marked again when they are next looked at. */
  protected override willUpdate(): void {
    if (this.markedBy === this.sheet.source || !this.files.length) return;
    [this.marks, this.markedBy] = [undefined, undefined];
    if (this.shown) this.mark();
  }

  private readonly mark = (): void => {
    this.markedBy = this.sheet.source;
    this.job.start({
      text: this.sheet.source,
      files: this.files,
      checked: { ...this.checked, ...sharesByHand() },
    });
  };

  /** Late work can be added. The very same file again is no duplicate. */
  private async take(files: File[]): Promise<void> {
    const read = async (file: File) => ({
      name: file.name,
      base64: await base64Of(file, LONGEST_HAND_IN).catch(() => ""),
    });
    const known = new Set(this.files.map((file) => JSON.stringify(file)));
    const added = (await Promise.all(files.map(read))).filter((file) => !known.has(JSON.stringify(file)));
    [this.files, this.eager] = [[...this.files, ...added], true];
    this.mark();
  }

  private readonly runCode = async (): Promise<void> => {
    const programs = this.marks?.programs ?? [];
    if (this.running) return;
    const checker = new AbortController();
    this.eager = false;
    for (const [done, program] of programs.entries()) {
      this.running = { checker, done, count: programs.length };
      const judging = judge(this.engine, program, checker.signal);
      if (done + 1 < programs.length) Sandbox.prepare(this.engine);
      const judgement = await judging;
      if (!judgement) break;
      this.checked[program.key] = judgement;
    }
    this.running = undefined;
    if (this.isConnected) this.mark();
  };

  private readonly clear = (): void => {
    [this.cleared, this.files, this.marks] = [this.files, [], undefined];
    this.running?.checker.abort();
    this.job.clear();
  };

  private readonly undo = (): void => {
    [this.files, this.cleared] = [[...this.cleared, ...this.files], []];
    this.mark();
  };

  private code({ programs }: Marks) {
    const { running } = this;
    if (running)
      return html`<div class="row">
        <p class="grow" role="status">Running the students' code in the sandbox: program ${running.done + 1} of ${running.count}.</p>
        <button class="stop" @click=${() => running.checker.abort()}>Stop</button>
      </div><progress aria-label="Programs checked" value=${running.done / running.count}></progress>`;
    if (!programs.length || this.job.running) return nothing;
    return html`<div class="warning"><p>The totals leave out ${counted(programs.length, "program")} that did not run.</p>
      <button @click=${this.runCode}>Run the code</button></div>`;
  }

  private results(marks: Marks) {
    const { rows, unmarked, asked_otherwise, worst, out_of, csv } = marks;
    const left = html`<div class="warning listed unmarked"><p><strong>${counted(unmarked.length, "file")} not marked</strong></p>
      <ul>${unmarked.map(({ file, why }) => html`<li><strong>${file}</strong>: ${why}</li>`)}</ul></div>`;
    const differing = html`<div class="warning"><p><strong>Check these marks by hand: ${asked_otherwise.join(", ")}.</strong>
      Their files answer other questions than the sheet has for their names. Only the questions that match are marked.</p></div>`;
    const table = html`<h3>The exercises, from the one that went worst</h3><ul class="worst">${worst.map(difficulty)}</ul>
      <div class="scroll" tabindex="0" role="group" aria-label="Marks"><table class="marks-table">
        <thead><tr><th scope="col">Student</th>${this.sheet.exercises.map(({ title }, i) => html`<th scope="col" title=${title}>${i + 1}</th>`)}<th scope="col">Total of ${out_of}</th></tr></thead>
        <tbody>${rows.map(row)}</tbody>
      </table></div>`;
    return html`<div class="card">
      <div class="row">
        <h3 class="grow" role="status">${counted(rows.length, "student")} marked</h3>
        <button class="primary" ?disabled=${!rows.length || this.job.running} @click=${() => downloadCsv(fileName(this.sheet.title, "marks"), [csv])}>Download CSV</button>
        <button class="quiet" @click=${this.clear}>Clear</button>
      </div>
      ${this.code(marks)}${unmarked.length ? left : nothing}${asked_otherwise.length ? differing : nothing}${writtenAnswers(marks.written)}${rows.length ? table : nothing}
    </div>`;
  }

  override render() {
    const choose = ({ target }: { target: HTMLInputElement }) => {
      this.take([...(target.files ?? [])]);
      target.value = "";
    };
    const drop = (event: DragEvent) => {
      event.preventDefault();
      this.take([...(event.dataTransfer?.files ?? [])]);
    };
    return html`<div class="card dropping" @drop=${drop} @dragover=${(event: Event) => event.preventDefault()}>
        <p>Drop the hand-ins for “${this.sheet.title}” here, all at once. They are marked afresh from their answers, and never leave your device.</p>
        <div class="row"><label class="button">Choose the hand-ins<input class="unseen" type="file" multiple @change=${choose} /></label>
          ${this.cleared.length ? html`<button class="quiet" @click=${this.undo}>Bring back the ${counted(this.cleared.length, "cleared file")}</button>` : nothing}</div>
      </div>
      ${progress(this.job, this.mark)}${this.marks && this.files.length ? this.results(this.marks) : nothing}`;
  }
}
