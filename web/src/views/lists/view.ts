import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Batch, ListNote, Options, Preview } from "../../engine/messages";
import type { Parameters } from "../../parts/address";
import { chosen, findTest, given, type Option, TESTS } from "../../parts/catalogue";
import { component } from "../../parts/element";
import { onEnter, optionFields, testPicker } from "../../parts/fields";
import { type ChosenFile, downloadCsv, inputArea } from "../../parts/files";
import { Job } from "../../parts/job";
import { progress } from "../../parts/progress";
import { formatCount, formatSeconds } from "../../parts/text";
import { TYPING_PAUSE_MS, View } from "../../parts/view";
import { gridOf, separatorPicker } from "./grid";
import { asked, previewed } from "./preview";
import { Rows } from "./rows";

const MAX_BYTES = 20_000_000;
const LONGEST_IN_A_LINK = 4000;
const SETTINGS = ["column", "commas", "spaces", "lines", "separator", "first_row", "comments"];
const SAMPLE = "561\n1009\n2^61-1\n2^67-1\nF5\n10^20+39\n3215031751\n27!+1";

const field = (name: string, label: string, help: string): Option => ({
  name,
  label,
  help,
  kind: "integer",
  default: "",
  choices: [],
  for_one_number: false,
});
const TIMEOUT = field("timeout", "Time limit", "Seconds for each number.");
const COLUMN = field("column", "Column", "A name, a position, or all. Left out, it is looked for.");

@component("primality-list-view")
export class ListView extends View {
  @state() private text = "";
  @state() private file?: ChosenFile;
  @state() private test = TESTS[0];
  @state() private values: Options = {};
  private rows = new Rows();
  private csv: string[] = [];
  private notes: ListNote[] = [];
  private fresh = false;
  /** What the last run was given, and what the rows on show are for. */
  private started: unknown[] = [];
  private rowsFor: unknown[] = [];
  private columnTyped = true;
  private typing?: ReturnType<typeof setTimeout>;
  /** The last preview stays up while the next is fetched, so the page does not jump. */
  private lastPreview?: Preview | null;
  private readonly preview = new Job(this, "preview", {
    onAnswer: (preview) => (this.lastPreview = preview),
  });

  /** The last run's rows stay until the next run has some of its own, so bad input loses nothing. */
  private readonly collect = ({ rows, csv, notes }: Batch): void => {
    if (this.fresh && !rows.length) return;
    if (this.fresh) [this.rows, this.csv, this.fresh, this.rowsFor] = [new Rows(), [], false, this.started];
    for (const row of rows) this.rows.add(row);
    this.csv.push(csv);
    this.notes = notes;
  };
  private readonly job = new Job(this, "list", {
    onNews: this.collect,
    onAnswer: this.collect,
  });

  override open({ view: _, run: __, list, algorithm, ...values }: Parameters, run: boolean): void {
    if (list === undefined && algorithm === undefined) return;
    this.test = findTest(algorithm) ?? TESTS[0];
    [this.text, this.file] = [list ?? this.text, undefined];
    this.values = { ...values, ...given(this.test.options, values) };
    this.lastPreview = undefined;
    if (run) this.start(true);
    else this.look();
  }

  private get settings(): Options {
    const pairs = SETTINGS.map((name) => [name, this.values[name]?.trim() ?? ""]);
    return Object.fromEntries(pairs.filter(([, value]) => value));
  }

  private set settings(settings: Options) {
    this.values = {
      ...this.values,
      ...Object.fromEntries(SETTINGS.map((name) => [name, settings[name] ?? ""])),
    };
  }

  private get input() {
    return { settings: this.settings, content: this.file?.content ?? { text: this.text } };
  }

  private get asking(): unknown[] {
    const options = chosen([...this.test.options, TIMEOUT], this.values);
    return [this.file ?? this.text, this.test, JSON.stringify([options, this.settings])];
  }

  private look(): void {
    clearTimeout(this.typing);
    this.typing = undefined;
    if (this.file || this.text.trim()) {
      this.preview.start(this.input);
    } else {
      this.lastPreview = undefined;
      this.preview.clear();
    }
  }

  private edited(): void {
    if (this.job.failure) this.job.clear();
    clearTimeout(this.typing);
    this.typing = setTimeout(() => this.look(), TYPING_PAUSE_MS);
  }

  private start(fromAddress = false): void {
    const algorithm = this.test.id;
    const options = chosen([...this.test.options, TIMEOUT], this.values);
    const linkable = !this.file && this.text.length <= LONGEST_IN_A_LINK;
    [this.fresh, this.started] = [true, this.asking];
    if (this.typing || this.preview.phase === "idle" || fromAddress) this.look();
    this.job.start({ algorithm, options, ...this.input });
    this.record(
      {
        view: "lists",
        algorithm,
        ...options,
        ...this.settings,
        ...(linkable && { list: this.text, run: "1" }),
      },
      fromAddress,
    );
  }

  /** An answer to a question about one list must not be applied to the next. */
  private replace(input: { text?: string; file?: ChosenFile }): void {
    Object.assign(this, input);
    this.settings = "file" in input || !this.columnTyped ? {} : { column: this.values.column ?? "" };
    if ("file" in input) this.lastPreview = undefined;
    this.edited();
  }

  protected override get announcement(): string {
    const { phase, answer, seconds } = this.job;
    const count = this.fresh ? 0 : this.rows.all.length;
    const rows = `${formatCount(count)} row${count === 1 ? "" : "s"}`;
    if (answer?.complete) return `${rows} in ${formatSeconds(seconds)}.`;
    return phase === "done" || phase === "stopped" ? `Stopped after ${rows}.` : "";
  }

  /** An answer goes on to the run, if it was a run that asked. */
  private readonly choose = (settings: Options): void => {
    const wasRun = !!this.job.failure?.choices;
    [this.settings, this.columnTyped] = [settings, false];
    this.edited();
    if (wasRun) this.start();
    else this.look();
  };

  private reading() {
    const { settings, choose } = this;
    const { failure } = this.job;
    const problem = this.preview.failure?.retry ? undefined : this.preview.failure?.message;
    const preview = problem ? undefined : this.lastPreview;
    const question =
      preview?.question ?? (failure?.choices && { message: failure.message, choices: failure.choices });
    if (!preview && !problem && !question) return nothing;
    return html`<div class="preview">
      ${question ? asked(question, choose) : preview ? previewed(preview, settings, choose) : nothing}
      ${problem && problem !== failure?.message ? html`<p class="wrong">${problem}</p>` : nothing}
      ${preview ? gridOf(preview.grid, settings, choose) : nothing}${separatorPicker(settings, choose)}
    </div>`;
  }

  private results() {
    if (!this.rows.all.length) return nothing;
    const isOld = this.asking.some((each, i) => each !== this.rowsFor[i]);
    const notes = this.notes.filter(
      ({ text }) => !this.lastPreview?.notes?.some((note) => note.text === text),
    );
    return html`<div class="card">
      <div class="row"><h2 class="grow">${this.fresh || isOld ? "The previous run" : this.announcement || "So far"}</h2>
        <button @click=${() => downloadCsv("primality-results", this.csv)}>Export CSV</button></div>
      ${isOld ? html`<p class="warning" role="status">These results are old. The list or the test has changed since, so press Run.</p>` : nothing}
      ${notes.map(({ text }) => html`<p class="note">${text}</p>`)}
      ${keyed(this.rows, html`<primality-list-rows .rows=${this.rows}></primality-list-rows>`)}
    </div>`;
  }

  protected override content() {
    const area = inputArea({
      label: "Numbers",
      placeholder: "One number on each line, a list such as [2, 3, 5], or cells copied from a spreadsheet",
      text: this.text,
      file: this.file,
      limit: MAX_BYTES,
      onText: (text) => this.replace({ text }),
      onFile: (file) => this.replace({ file }),
      onError: (message) => this.job.fail(message),
    });
    const choose = (id: string) => {
      this.test = findTest(id) ?? this.test;
    };
    const change = (values: Options) => {
      const newColumn = values.column !== this.values.column;
      this.values = values;
      this.columnTyped ||= newColumn;
      if (newColumn) this.edited();
    };
    const sample = () => {
      this.replace({ text: SAMPLE, file: undefined });
      this.start();
    };
    return html`<div class="card ask" @keydown=${onEnter(() => this.start())}>
        <h2>Test a list</h2>
        <p>Up to 100,000 numbers, pasted or from a text or CSV file.</p>
        ${area}${this.reading()}
        <div class="row bottom">
          ${testPicker(TESTS, this.test.id, choose)}
          <button class="primary" @click=${() => this.start()}>Run</button>
          ${this.text || this.file ? nothing : html`<button @click=${sample}>Try a sample</button>`}
        </div>
        ${optionFields("list", [...this.test.options, TIMEOUT, COLUMN], this.values, change)}
      </div>
      ${progress(this.job, () => this.start())}${this.results()}`;
  }
}
