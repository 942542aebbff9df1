/** One student's work on one sheet. The page, the hand-in and the course system all read it here. */
import type { Engine } from "../../engine/engine";
import type { SheetEntry, Standing, Worked } from "../../engine/messages";
import { Place } from "../../work/place";
import type { Work } from "../../work/work";

/** The piece whose text says that the student has ended their attempt in a course system. */
export const FINISHED = "finished";

/** It fires `change` when the work or its standing has changed. */
export class Homework extends EventTarget {
  readonly places: Place[];
  /** It lags behind the work for the moment that Python takes. */
  standing?: Standing;
  failure = "";
  private reckoned = "";
  private asked?: [request: string, answer: Promise<Standing | undefined>];

  constructor(
    private readonly engine: Engine,
    readonly sheet: SheetEntry,
    readonly work: Work,
  ) {
    super();
    this.places = sheet.exercises.map(({ key }) => new Place(work, key));
    work.addEventListener("change", this.changed);
  }

  close(): void {
    this.work.removeEventListener("change", this.changed);
  }

  private readonly changed = (): void => {
    this.reckon();
    this.dispatchEvent(new Event("change"));
  };

  private get worked(): Worked[] {
    return this.sheet.exercises.map(({ setting, marks }, i) => {
      const { tried, checked, piece } = this.places[i];
      return { setting, marks, tried, least: Number(setting ? piece.least : checked?.score) || 0 };
    });
  }

  /** The standing of the work as it is when this settles. Python gives it, so it is the teacher's to the last digit. */
  async reckon(): Promise<Standing | undefined> {
    const exercises = this.worked;
    const request = JSON.stringify(exercises);
    if (this.asked?.[0] !== request) this.asked = [request, this.ask(exercises, request)];
    const standing = await this.asked[1];
    return request === JSON.stringify(this.worked) ? standing : this.reckon();
  }

  private async ask(exercises: Worked[], request: string): Promise<Standing | undefined> {
    let [standing, failure]: [Standing | undefined, string] = [undefined, ""];
    try {
      standing = (await this.engine.ask({ kind: "standing", exercises })) ?? undefined;
    } catch (error) {
      failure = (error as Error).message;
    }
    if (this.asked?.[0] !== request) return standing;
    [this.standing, this.failure, this.reckoned] = [standing, failure, request];
    this.dispatchEvent(new Event("change"));
    return standing;
  }

  /** The standing is that of the work as it is now. */
  get isReckoned(): boolean {
    return this.reckoned === JSON.stringify(this.worked);
  }

  retry(): void {
    this.asked = undefined;
    this.reckon();
  }

  isFinished(index: number): boolean {
    return !!(this.standing?.exercises[index].done || this.places[index].checked);
  }

  /** No more marks can be earned. Code can be mended until it has them all. */
  get isSettled(): boolean {
    return !!this.standing?.exercises.every(({ done, share }) => done || share === 1);
  }

  /** What has been typed in an exercise since its last Check. */
  unchecked(index: number): string {
    const { text, checked } = this.places[index];
    const counted = this.standing?.exercises[index].done || text.trimEnd() === checked?.text.trimEnd();
    return counted || !text.trim() ? "" : text;
  }

  /** How many exercises have work in the record, and are no longer in the sheet. */
  get setAside(): number {
    const isOurs = (name: string) => name === FINISHED || this.places.some((place) => place.name === name);
    return Object.keys(this.work.pieces).filter((name) => !isOurs(name)).length;
  }
}
