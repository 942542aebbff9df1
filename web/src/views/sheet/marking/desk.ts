/** All that a teacher has for marking one sheet. It outlasts a reload, and every tab has the same. */
import { createStore, get, update } from "idb-keyval";
import type { Decision, Judgement, NamedFile, SavedMarking } from "../../../engine/messages";
import { newId, noted, Place } from "../../../work/place";
import { Work } from "../../../work/work";

/** Files are too large for the storage that holds the decisions. */
interface Shelf {
  batch: string;
  files: NamedFile[];
  classList?: NamedFile;
}

const EMPTY: Shelf = { batch: "", files: [] };
/** The number is the format's version. */
const DATABASE = "primality-marking-1";
const desks = new Map<string, Desk>();
let database: ReturnType<typeof createStore> | undefined;

function shelves() {
  database ??= createStore(DATABASE, "shelves");
  return database;
}

/** It fires `change`. */
export class Desk extends EventTarget {
  shelf = EMPTY;
  checked: Record<string, Judgement> = {};
  /** What "Clear" took away. */
  cleared = EMPTY;
  private shelved = true;
  private readonly work: Work;
  /** Its text changes with the shelf, which tells the other tabs. */
  private readonly stamp: Place;
  private seen = "";
  private queue = Promise.resolve();

  static of(sheet: string): Desk {
    const desk = desks.get(sheet) ?? new Desk(sheet);
    desks.set(sheet, desk);
    return desk;
  }

  private constructor(private readonly sheet: string) {
    super();
    this.work = Work.named(`marking ${sheet}`);
    this.stamp = new Place(this.work, "shelf");
    this.work.addEventListener("change", () =>
      this.stamp.text === this.seen ? this.changed() : this.load(),
    );
    this.load();
  }

  get saved(): boolean {
    return this.shelved && this.work.saved;
  }

  private changed(): void {
    this.dispatchEvent(new Event("change"));
  }

  private inTurn(step: () => Promise<void>): Promise<void> {
    this.queue = this.queue.then(step).then(() => this.changed());
    return this.queue;
  }

  private load(): void {
    this.seen = this.stamp.text;
    this.inTurn(async () => {
      const read = async <T>(name: string) => get<T>(`${name} ${this.sheet}`, shelves());
      const [shelf, checked] = await Promise.all([
        read<Shelf>("files"),
        read<Desk["checked"]>("checked"),
      ]).catch(() => []);
      if (this.shelved) this.shelf = shelf ?? this.shelf;
      this.checked = { ...this.checked, ...checked };
    });
  }

  /** The change is made to what is stored, so that it undoes nothing that another tab has done. */
  private shelve(change: (shelf: Shelf) => Shelf): Promise<void> {
    return this.inTurn(async () => {
      const here = this.shelf;
      this.shelf = change(here);
      const onStored = (there = EMPTY) => {
        if (this.shelved && there.batch !== here.batch) this.shelf = change(there);
        return this.shelf;
      };
      this.shelved = await this.store("files", onStored);
      this.tellOthers();
    });
  }

  private async store<T>(name: string, change: (old?: T) => T): Promise<boolean> {
    try {
      await update(`${name} ${this.sheet}`, change, shelves());
      return true;
    } catch {
      return false;
    }
  }

  tellOthers(): void {
    this.seen = newId();
    this.stamp.note(this.seen);
  }

  /** Late work can be added. The very same file again is no duplicate. */
  add(added: NamedFile[]): Promise<void> {
    return this.shelve(({ files, classList }) => {
      const known = new Set(files.map((file) => JSON.stringify(file)));
      const fresh = added.filter((file) => !known.has(JSON.stringify(file)));
      return { batch: newId(), files: [...files, ...fresh], classList };
    });
  }

  setClassList(classList?: NamedFile): Promise<void> {
    return this.shelve((shelf) => ({ ...shelf, classList }));
  }

  /** The decisions stay, and hold again when the same hand-ins come back. */
  clear(): void {
    this.cleared = this.shelf;
    this.shelve(() => ({ ...EMPTY, batch: newId() }));
  }

  bringBack(): void {
    const { files, classList } = this.cleared;
    this.cleared = EMPTY;
    this.add(files);
    this.shelve((shelf) => ({ ...shelf, classList: shelf.classList ?? classList }));
  }

  /** What Check could not decide is not stored, so that it is run again after a reload. */
  keep(judgements: Desk["checked"]): Promise<boolean> {
    this.checked = { ...this.checked, ...judgements };
    const decided = Object.entries(judgements).filter(([, { share }]) => share !== null);
    return this.store<Desk["checked"]>("checked", (old) => ({ ...old, ...Object.fromEntries(decided) }));
  }

  place(...about: string[]): Place {
    return new Place(this.work, JSON.stringify(about));
  }

  get decisions(): Decision[] {
    return Object.entries(this.work.pieces).flatMap(([name, { drafts }]) =>
      name.startsWith("[") && drafts
        ? [{ about: JSON.parse(name), value: drafts[0].text, at: drafts[0].at }]
        : [],
    );
  }

  /** Of two decisions on one matter the later stands, so an old file undoes nothing. */
  async open({ decisions, checked }: SavedMarking): Promise<void> {
    const pieces = decisions.map(({ about, value, at }) => [
      JSON.stringify(about),
      { drafts: [noted(value, at)] },
    ]);
    this.work.add(Object.fromEntries(pieces));
    await this.keep(checked);
    this.tellOthers();
  }
}
