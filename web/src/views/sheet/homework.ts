/** One student's work on one sheet. The page, the hand-in and the course system all read it here. */
import type { Engine } from "../../engine/engine";
import type { Reached, SetPart, SheetEntry, Standing, StandingRequest, Worked } from "../../engine/messages";
import { Place } from "../../work/place";
import type { Work } from "../../work/work";

/** The piece whose text says that the student has ended their attempt in a course system. */
export const FINISHED = "finished";

/** What has answers of its own: a part of a question, or an exercise that has no parts. */
export interface Item extends SetPart {
  place: Place;
  /** Its text is its answer, and nothing is checked. */
  isText: boolean;
}

/** It fires `change` when the work or its standing has changed. */
export class Homework extends EventTarget {
  /** For each exercise. */
  readonly items: Item[][];
  readonly ending: Place;
  /** It lags behind the work for the moment that Python takes. */
  standing?: Standing;
  failure = "";
  private reckoned = "";
  private asked?: [request: string, answer: Promise<Standing | undefined>];

  constructor(
    readonly engine: Engine,
    readonly sheet: SheetEntry,
    /** The name as it was typed. */
    readonly student: string,
    readonly work: Work,
  ) {
    super();
    this.ending = new Place(work, FINISHED);
    this.items = sheet.exercises.map(({ key, marks, setting, parts }) => {
      const whole: SetPart = { key, marks, setting, kind: setting ? "steps" : "code" };
      return (parts.length ? parts : [whole]).map((part) => ({
        ...part,
        place: new Place(work, part.key),
        isText: part.kind === "written" || sheet.later,
      }));
    });
    work.addEventListener("change", this.changed);
  }

  close(): void {
    this.work.removeEventListener("change", this.changed);
  }

  private readonly changed = (): void => {
    this.reckon();
    this.dispatchEvent(new Event("change"));
  };

  private get request(): StandingRequest {
    const worked = ({ kind, isText, place }: Item): Worked => ({
      tried: place.tried,
      // Python needs to know only whether there is a written answer.
      text: !isText || kind === "code" ? "" : kind === "written" ? place.text.trim() && "…" : place.text,
      least: Number(kind === "code" ? place.checked?.score : place.piece.least) || 0,
    });
    const work = Object.fromEntries(this.items.flat().map((item) => [item.key, worked(item)]));
    return { text: this.sheet.source, student: this.student, work };
  }

  /** The standing of the work as it is when this settles. Python gives it, so it is the teacher's to the last digit. */
  async reckon(): Promise<Standing | undefined> {
    const { request } = this;
    const work = JSON.stringify(request.work);
    if (this.asked?.[0] !== work) this.asked = [work, this.ask(request, work)];
    const standing = await this.asked[1];
    return work === JSON.stringify(this.request.work) ? standing : this.reckon();
  }

  private async ask(request: StandingRequest, work: string): Promise<Standing | undefined> {
    let [standing, failure]: [Standing | undefined, string] = [undefined, ""];
    try {
      standing = (await this.engine.ask({ kind: "standing", ...request })) ?? undefined;
    } catch (error) {
      failure = (error as Error).message;
    }
    if (this.asked?.[0] !== work) return standing;
    [this.standing, this.failure, this.reckoned] = [standing ?? this.standing, failure, standing ? work : ""];
    this.dispatchEvent(new Event("change"));
    return standing;
  }

  /** The standing is that of the work as it is now. */
  get isReckoned(): boolean {
    return this.reckoned === JSON.stringify(this.request.work);
  }

  retry(): void {
    this.asked = undefined;
    this.reckon();
  }

  /** A try at a part, or null for "Show me". If it cost no try, this says why. */
  async guess({ key, place }: Item, guess: string | null): Promise<string> {
    this.work.sync();
    const taken = await this.engine.ask({ kind: "guess", ...this.request, key, guess });
    if (taken?.answers) place.add({ tried: [taken.answers] });
    if (!taken?.remark) place.note("");
    await this.reckon();
    return taken?.remark ?? "";
  }

  reached({ key }: Item): Reached | undefined {
    return this.standing?.items[key];
  }

  isDone(item: Item): boolean {
    if (item.kind !== "code") return !!this.reached(item)?.done;
    return !!(item.isText ? item.place.text.trim() : item.place.checked);
  }

  isFinished(index: number): boolean {
    return this.items[index].every((item) => this.isDone(item));
  }

  /** No more marks can be earned. Code can be mended until it has them all, and a text for as long as one likes. */
  get isSettled(): boolean {
    return this.items.flat().every((item) => {
      const { done, share } = this.reached(item) ?? {};
      return !item.isText && (done || share === 1);
    });
  }

  /** With no feedback, a finished attempt is final, since its score has been seen. */
  get isLocked(): boolean {
    return this.sheet.later && !!this.ending.text;
  }

  /** What has been typed since the last Check. */
  unchecked(item: Item): string {
    const { text, checked } = item.place;
    const counted = item.isText || this.reached(item)?.done || text.trimEnd() === checked?.text.trimEnd();
    return counted || !text.trim() ? "" : text;
  }

  get names(): string[] {
    return [FINISHED, ...this.items.flat().map(({ key }) => key)];
  }

  /** How many questions have work in the record, and are no longer in the sheet. */
  get setAside(): number {
    const { names } = this;
    return Object.keys(this.work.pieces).filter((name) => !names.includes(name)).length;
  }
}
