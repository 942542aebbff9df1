/** The sheet that a teacher is building. Its text is what is kept, and the form rewrites that. */
import type { Engine } from "../../engine/engine";
import type { Content, Options, SheetEntry } from "../../engine/messages";
import type { Parameters } from "../../parts/address";
import { chosen, findMethod, findTest } from "../../parts/catalogue";
import { store, stored } from "../../parts/storage";
import { TYPING_PAUSE_MS } from "../../parts/view";

export type Parts = Pick<SheetEntry, "version" | "title" | "text" | "seed" | "entries">;

export const VERSION = 2;
const KEY = "primality-sheet-draft";

/** JSON's escapes are TOML's too. Text of several lines keeps them, where that needs no escapes. */
function literal(value: string): string {
  if (/^(0|[1-9]\d{0,14})(\.\d?[1-9])?$/.test(value)) return value;
  if (value.includes("\n") && !/'''|'$|[^\P{Cc}\n\t]/u.test(value)) return `'''\n${value}'''`;
  return JSON.stringify(value.toWellFormed()).replaceAll("\x7f", "\\u007f");
}

const lines = (values: Options) =>
  Object.entries(values)
    .filter(([, value]) => value?.trim())
    .map(([key, value]) => `${key} = ${literal(value)}\n`)
    .join("");

const block = (entry: Options) => `\n[[exercise]]\n${lines(entry)}`;

const written = ({ version, entries, ...top }: Parts) =>
  lines({ version: `${version}`, ...top }) + entries.map(block).join("");

/** With a seed of its own, a sheet keeps its variants when its title changes. */
const empty = (): Parts => ({
  version: VERSION,
  title: "Exercises",
  text: "",
  seed: `s${Date.now().toString(36)}`,
  entries: [],
});

function entryFor(run: Parameters): Options {
  const [test, method] = [findTest(run.algorithm), findMethod(run.method)];
  const { seed: _, budget: __, ...options } = chosen((test ?? method)?.options ?? [], run);
  if (run.task) return { task: run.task };
  const subject: Options = test ? { test: test.id, n: run.n } : { value: run.n, method: run.method };
  return { ...subject, ...options, ask: run.ask };
}

export class Draft extends EventTarget {
  source = stored(KEY) ?? "";
  /** Absent while the text cannot be read. */
  parts?: Parts;
  /** Absent unless the text as it stands has no mistake. */
  sheet?: SheetEntry;
  mistake = "";
  kept = true;
  /** What the last big change replaced. */
  before?: [source: string, parts?: Parts];
  private turn = 0;
  private job = 0;
  private typing?: ReturnType<typeof setTimeout>;

  constructor(private readonly engine: Engine) {
    super();
    if (this.source.includes("[[")) this.read({ text: this.source }, true);
    else this.edit(empty());
  }

  private changed(source: string): void {
    this.source = source;
    this.kept = store(KEY, source);
    this.dispatchEvent(new Event("change"));
  }

  private read(content: Content, fillsForm: boolean): void {
    const turn = ++this.turn;
    this.engine.release(this.job);
    this.job = this.engine.start({ kind: "sheet", content, student: "", checks: true }, (message) => {
      if (turn !== this.turn || message.type === "update") return;
      const sheet = message.type === "done" ? (message.answer as SheetEntry) : undefined;
      this.mistake = message.type === "failed" ? message.message : "";
      if (sheet && fillsForm) {
        const { version, title, text, seed, entries } = sheet;
        this.parts = { version, title, text, seed, entries };
      }
      this.sheet = sheet;
      this.changed(sheet?.source ?? this.source);
    });
  }

  private set(source: string, parts?: Parts): void {
    clearTimeout(this.typing);
    this.turn++;
    [this.parts, this.sheet] = [parts, undefined];
    if (parts?.entries.length === 0) this.mistake = "";
    else this.typing = setTimeout(() => this.read({ text: source }, !parts), TYPING_PAUSE_MS);
    this.changed(source);
  }

  edit(changes: Partial<Parts>, undoable = false): void {
    this.before = undoable ? [this.source, this.parts] : undefined;
    const parts = { ...empty(), ...this.parts, ...changes };
    this.set(written(parts), parts);
  }

  type(source: string, undoable = false): void {
    this.before = undoable ? [this.source, this.parts] : undefined;
    this.set(source);
  }

  /** Only the line with the version changes, which keeps a teacher's comments. */
  upgrade(): void {
    const source = this.source.replace(/^([ \t]*["']?version["']?[ \t]*=[ \t]*)[^\s#]+/m, `$1${VERSION}`);
    this.type(source, true);
  }

  clear(): void {
    this.edit(empty(), true);
  }

  undo(): void {
    if (this.before) this.set(...this.before);
    this.before = undefined;
  }

  /** It goes at the end of the text, which keeps a teacher's comments. */
  add(entry: Options): void {
    const { parts } = this;
    this.before = undefined;
    this.set(
      `${this.source.trimEnd()}\n${block(entry)}`,
      parts && { ...parts, entries: [...parts.entries, entry] },
    );
  }

  addRun(run: Parameters): void {
    this.add(entryFor(run));
  }
}
