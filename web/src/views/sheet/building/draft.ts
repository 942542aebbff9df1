/** The sheet that a teacher is building. Its text is what is kept, and the form rewrites that. */
import type { Engine } from "../../../engine/engine";
import type { Options, SheetEntry, Tried, WrittenExercise } from "../../../engine/messages";
import type { Parameters } from "../../../parts/address";
import { chosen, findMethod, findTest } from "../../../parts/catalogue";
import { TYPING_PAUSE_MS } from "../../../parts/view";
import { foundDraft, Place } from "../../../work/place";
import { stored } from "../../../work/storage";
import { Work } from "../../../work/work";
import { block, type Parts, written } from "./toml";

export const VERSION = 2;
/** Where earlier releases kept the bare text. */
const OLDER_KEY = "primality-sheet-draft";

export const builtIn = (fields: Options): WrittenExercise => ({ fields, lets: [], parts: [] });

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

function jsonIn<T>({ text }: Place): T | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** It fires `change` when its text has changed, in this tab or another, and when Python has read it. */
export class Draft extends EventTarget {
  readonly work = Work.named("sheet-draft", () => foundDraft("text", stored(OLDER_KEY)));
  readonly place = new Place(this.work, "text");
  /** What the form had when it last wrote the text. Python cannot give that back while it has a mistake. */
  private readonly form = new Place(this.work, "form");
  /** The sheet as students may have it. */
  private readonly handed = new Place(this.work, "handed");
  /** Absent while the text cannot be read. */
  parts?: Parts;
  /** Absent unless the text as it stands has no mistake. */
  sheet?: SheetEntry;
  mistake = "";
  /** What befell a class of made-up students. It stays until the next is known, so that the form does not jump. */
  trial?: Tried[];
  /** The question whose fields are open. */
  editing?: number;
  /** The form's parts for each text that a button has replaced or written. */
  private readonly known = new Map<string, Parts>();
  private followed?: string;
  /** A file that has just been opened, and so may have been handed out. */
  private opened?: string;
  private job = 0;
  private typing?: ReturnType<typeof setTimeout>;

  constructor(readonly engine: Engine) {
    super();
    this.work.addEventListener("change", () => this.follow());
    this.follow();
    if (!this.source.includes("[[")) this.parts ??= empty();
  }

  get source(): string {
    return this.place.text;
  }

  private follow(): void {
    const { source } = this;
    if (source !== this.followed) {
      const form = jsonIn<Parts>(this.form);
      this.parts = this.known.get(source) ?? (form?.entries && written(form) === source ? form : undefined);
      [this.followed, this.sheet] = [source, undefined];
      if (this.trial?.length !== this.parts?.entries.length) this.trial = undefined;
      clearTimeout(this.typing);
      if (this.parts?.entries.length === 0) this.mistake = "";
      else this.typing = setTimeout(() => this.read(source), TYPING_PAUSE_MS);
    }
    this.dispatchEvent(new Event("change"));
  }

  private read(source: string): void {
    if (this.parts?.entries.length === 0) return;
    this.engine.release(this.job);
    this.job = this.engine.start(
      { kind: "sheet", content: { text: source }, student: "", checks: true },
      (message) => {
        if (source !== this.source || message.type === "update") return;
        const sheet = (message.type === "done" && (message.answer as SheetEntry)) || undefined;
        [this.sheet, this.mistake] = [sheet, message.type === "failed" ? message.message : ""];
        if (!sheet) this.trial = undefined;
        if (sheet) {
          const { version, title, text, seed, later, tries, entries } = sheet;
          this.parts ??= {
            version,
            title,
            text,
            seed,
            feedback: later ? "later" : "",
            tries: `${tries ?? ""}`,
            entries,
          };
          this.tryOut(source);
          if (source === this.opened || sheet.id === this.handedOut?.id) this.handOut();
        }
        this.follow();
      },
    );
  }

  private tryOut(text: string): void {
    this.job = this.engine.start({ kind: "trial", text }, (message) => {
      if (text !== this.source || message.type === "update") return;
      this.trial = (message.type === "done" && (message.answer as Tried[])) || undefined;
      this.follow();
    });
  }

  openForEditing(index?: number): void {
    this.editing = index;
    this.follow();
  }

  /** A button's change can be undone. */
  private set(source: string, parts: Parts | undefined, byButton: boolean): void {
    if (byButton && this.parts) this.known.set(this.source, this.parts);
    if (parts) this.known.set(source, parts);
    if (byButton) this.place.replace(source);
    else this.place.type(source);
    if (!byButton) this.known.delete(source);
  }

  edit(changes: Partial<Parts>, byButton = false): void {
    const parts = { ...empty(), ...this.parts, ...changes };
    this.form.note(JSON.stringify(parts));
    this.set(written(parts), parts, byButton);
    // A space in an empty field changes the form, and not the text.
    this.parts = parts;
    this.follow();
  }

  type(source: string): void {
    this.set(source, undefined, false);
  }

  open(file: string): void {
    const source = file.replace(/\r\n?/g, "\n");
    this.opened = source;
    this.release();
    this.set(source, undefined, true);
    if (this.sheet) this.handOut();
  }

  /** Only the line with the version changes, which keeps a teacher's comments. */
  upgrade(): void {
    this.release();
    const source = this.source.replace(/^([ \t]*["']?version["']?[ \t]*=[ \t]*)[^\s#]+/m, `$1${VERSION}`);
    this.set(source, undefined, true);
  }

  clear(): void {
    this.release();
    this.edit(empty(), true);
  }

  /** It goes at the end of the text, which keeps a teacher's comments. */
  add(entry: WrittenExercise): void {
    this.work.sync();
    const { parts, source } = this;
    const more = parts && { ...parts, entries: [...parts.entries, entry] };
    if (more && (!source.includes("[[") || source === written(parts))) this.edit(more, true);
    else this.set(`${source.trimEnd()}\n${block(entry)}`, more, true);
  }

  addRun(run: Parameters): void {
    this.add(builtIn(entryFor(run)));
  }

  get handedOut(): Pick<SheetEntry, "id" | "source"> | undefined {
    return jsonIn(this.handed);
  }

  handOut(): void {
    if (this.sheet) this.handed.note(JSON.stringify({ id: this.sheet.id, source: this.source }));
  }

  /** From now on, any edit is made with no warning. */
  release(): void {
    this.handed.note("");
  }
}
