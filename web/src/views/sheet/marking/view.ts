/** A teacher marks a class, and gets the gradebook and the feedback. Python works out every figure. */
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { fromBase64 } from "../../../engine/base64";
import type { Engine } from "../../../engine/engine";
import type { ExportRequest, MarkRequest, Marks, Script, SheetEntry } from "../../../engine/messages";
import { Component, component } from "../../../parts/element";
import { download, fileName } from "../../../parts/files";
import { Following } from "../../../parts/following";
import { Job } from "../../../parts/job";
import { judge } from "../../../parts/judging";
import { pager } from "../../../parts/pager";
import { progress } from "../../../parts/progress";
import { Sandbox } from "../../../parts/sandbox";
import { Desk } from "./desk";
import "./intake";
import { doubtful, leftOut, type Paged, writtenAnswers } from "./open-matters";
import { scriptOf } from "./script";
import { counted, marksTable, needsALook, worstFirst } from "./table";

type Export = ExportRequest["what"];

const EXPORTS: Record<Export, [label: string, ending: string, type: string]> = {
  gradebook: ["Download the gradebook", "csv", "text/csv"],
  csv: ["Download CSV", "csv", "text/csv"],
  feedback: ["Download the feedback", "zip", "application/zip"],
  marking: ["Save the marking", "json", "application/json"],
};
const ON_A_PAGE = { rows: 250, others: 25 };
const TYPING_MS = 250;

@component("primality-marking")
export class Marking extends Component {
  @property({ attribute: false }) engine!: Engine;
  @property({ attribute: false }) sheet!: SheetEntry;
  @property({ attribute: false }) shown = false;
  @state() private marks?: Marks;
  @state() private script?: Script;
  @state() private opened = "";
  @state() private onlyNoted = false;
  @state() private pages: Record<string, number> = {};
  @state() private running?: { checker: AbortController; done: number; count: number };
  private desk!: Desk;
  /** The sheet and the files that Python has worked through, and those that it is being asked about. */
  private held = "";
  private asked = "";
  private isStale = true;
  private timer?: ReturnType<typeof setTimeout>;
  /** The programs that are listed next are run without being asked about. */
  private eager = false;
  private wanted: Export = "csv";
  private focused = "";

  private readonly job = new Job(this, "mark", {
    onAnswer: (marked) => {
      if (!marked) return;
      [this.marks, this.script, this.held] = [
        marked.marks ?? this.marks,
        marked.script ?? undefined,
        this.asked,
      ];
      if (this.eager && marked.marks?.programs.length) this.runCode();
    },
  });

  private readonly exporting = new Job(this, "export", {
    onAnswer: (base64) => {
      const [, ending, type] = EXPORTS[this.wanted];
      const name = fileName(this.sheet.title, this.wanted === "csv" ? "marks" : this.wanted);
      if (base64) download(`${name}.${ending}`, type, [fromBase64(base64)]);
    },
  });

  private readonly following = new Following(this, () => {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.mark, this.marks ? TYPING_MS : 0);
  });

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.running?.checker.abort();
    this.isStale ||= this.job.running;
  }

  private get pile(): string {
    return `${this.desk.shelf.batch} ${this.sheet.source}`;
  }

  /** The files stay when the sheet is edited, and are marked again when they are next looked at. */
  protected override willUpdate(changed: Map<string, unknown>): void {
    const desk = Desk.of(this.sheet.id);
    if (desk !== this.desk) this.following.follow(desk);
    const isEdited =
      changed.has("sheet") && (changed.get("sheet") as SheetEntry)?.source !== this.sheet.source;
    if (isEdited || !desk.shelf.files.length) {
      [this.marks, this.script, this.opened, this.isStale] = [undefined, undefined, "", true];
      this.running?.checker.abort();
    }
    this.desk = desk;
    // A Python that has been started anew no longer has the files.
    if (this.held && (this.job.failure || this.exporting.failure)) {
      const again = this.exporting.failure ? () => this.export(this.wanted) : this.mark;
      this.held = "";
      again();
    }
    if (this.isStale && desk.shelf.files.length) this.mark();
  }

  protected override updated(): void {
    const who = this.script?.row.who ?? "";
    if (who !== this.focused) this.querySelector<HTMLElement>(who ? ".whose" : ".count")?.focus();
    this.focused = who;
  }

  private get request(): MarkRequest {
    const { shelf, checked, decisions } = this.desk;
    const files = this.held === this.pile ? null : shelf.files;
    const class_list = shelf.classList?.base64 ?? "";
    return {
      text: this.sheet.source,
      batch: shelf.batch,
      files,
      class_list,
      checked,
      decisions,
      opened: this.opened,
    };
  }

  private readonly mark = (): void => {
    this.isStale = !this.shown || !this.isConnected;
    this.asked = this.pile;
    if (!this.desk.shelf.files.length) this.job.clear();
    else if (!this.isStale) this.job.start(this.request);
  };

  private export(what: Export): void {
    this.wanted = what;
    this.exporting.start({ ...this.request, what });
  }

  private readonly open = (who: string): void => {
    this.opened = who;
    this.mark();
  };

  private readonly runCode = async (): Promise<void> => {
    const [desk, programs, checker] = [this.desk, this.marks?.programs ?? [], new AbortController()];
    if (this.running) return;
    this.eager = false;
    for (const [done, program] of programs.entries()) {
      this.running = { checker, done, count: programs.length };
      const judging = judge(this.engine, program, checker.signal);
      if (done + 1 < programs.length) Sandbox.prepare(this.engine);
      const judgement = await judging;
      if (!judgement) break;
      await desk.keep({ [program.key]: judgement });
    }
    this.running = undefined;
    this.mark();
    desk.tellOthers();
  };

  private readonly paged: Paged = (name, items, draw) => {
    const size = name === "rows" ? ON_A_PAGE.rows : ON_A_PAGE.others;
    const page = Math.max(0, Math.min(this.pages[name] ?? 0, Math.ceil(items.length / size) - 1));
    const turn = (to: number) => {
      this.pages = { ...this.pages, [name]: to };
    };
    return html`${draw(items.slice(page * size, (page + 1) * size))}${pager(page, size, items.length, turn)}`;
  };

  private code({ programs }: Marks) {
    const { running } = this;
    if (running)
      return html`<div class="row">
        <p class="grow" role="status">Running the students' code in the sandbox: program ${running.done + 1} of ${running.count}.</p>
        <button class="stop" @click=${() => running.checker.abort()}>Stop</button>
      </div><progress aria-label="Programs checked" value=${running.done / running.count}></progress>`;
    const left = programs.filter(({ key }) => !(key in this.desk.checked)).length;
    if (!left) return nothing;
    return html`<div class="warning"><p>The totals leave out ${counted(left, "program")} that did not run.</p>
      <button @click=${this.runCode}>Run the code</button></div>`;
  }

  private summary(marks: Marks) {
    const { rows, people, doubts } = marks;
    const count = (holds: (row: (typeof rows)[0]) => unknown) => rows.filter(holds).length;
    const facts: [number, string][] = [
      [count(({ file }) => !file), "with no hand-in"],
      [count(({ late }) => late), "late"],
      [count(({ flag }) => flag), "under a name that needs a look"],
    ];
    const lacking =
      count(({ file, final }) => file && !final) + doubts.filter(({ chosen }) => !chosen).length;
    const offered = (Object.keys(EXPORTS) as Export[]).filter(
      (what) => people.length || what !== "gradebook",
    );
    const button = (what: Export, i: number) =>
      html`<button class=${i ? "" : "primary"} ?disabled=${!rows.length || this.exporting.running} @click=${() => this.export(what)}>${EXPORTS[what][0]}</button>`;
    return html`<section class="card">
      <h3 class="count" tabindex="-1"><span role="status">${counted(
        count(({ file }) => file),
        "student",
      )} marked</span></h3>
      ${facts.some(([n]) => n) ? html`<p>Of the ${rows.length} in the table: ${facts.flatMap(([n, what]) => (n ? `${n} ${what}` : [])).join(", ")}.</p>` : nothing}
      ${this.code(marks)}${leftOut(marks, this.paged)}
      ${people.length && lacking ? html`<p class="warning">Some marks are not final, or not yet matched. The gradebook has an empty cell for each of those.</p>` : nothing}
      <div class="row">${offered.map(button)}</div>${progress(this.exporting, () => this.export(this.wanted))}
    </section>`;
  }

  private listed({ rows }: Marks) {
    return this.onlyNoted ? rows.filter((row) => needsALook(row) || row.who === this.opened) : rows;
  }

  private theClass(marks: Marks) {
    const { desk, paged } = this;
    const toggle = () => {
      this.onlyNoted = !this.onlyNoted;
    };
    const table = html`<section class="card">
      <div class="row"><p class="grow hint">Choose a name to see the work, and to change a mark.</p>
        <label class="flag"><input type="checkbox" .checked=${this.onlyNoted} @change=${toggle} />Only those with a note</label></div>
      ${paged("rows", this.listed(marks), (rows) => marksTable(this.sheet, rows, marks.out_of, this.open))}</section>`;
    return html`${this.summary(marks)}${doubtful(desk, marks, paged)}${writtenAnswers(desk, marks, paged)}${worstFirst(marks)}${marks.rows.length ? table : nothing}`;
  }

  private oneStudent(marks: Marks, script: Script) {
    const rows = this.listed(marks);
    const place = rows.findIndex(({ who }) => who === script.row.who);
    const step = (label: string, to = "") =>
      html`<button ?disabled=${!to} @click=${() => this.open(to)}>${label}</button>`;
    return html`<div class="row"><button @click=${() => this.open("")}>Back to the class</button><span class="grow"></span>
      ${step("Previous student", rows[place - 1]?.who)}${step("Next student", rows[place + 1]?.who)}</div>
      ${keyed(script.row.who, scriptOf(this.desk, script))}`;
  }

  override render() {
    const { engine, sheet, desk, marks, script, job } = this;
    const added = () => {
      this.eager = true;
    };
    const isBrief = job.running && marks && this.held === this.pile;
    const stopped = html`<div class="warning"><p>Marking was stopped.</p><button @click=${this.mark}>Mark them</button></div>`;
    const isStopped = !job.running && !job.failure && !job.answer && job.phase !== "idle";
    return html`<primality-intake ?hidden=${!!script} .engine=${engine} .sheet=${sheet} .desk=${desk} @added=${added}></primality-intake>
      ${isBrief ? nothing : isStopped ? stopped : progress(job, this.mark)}
      ${!marks ? nothing : script ? this.oneStudent(marks, script) : this.theClass(marks)}`;
  }
}
