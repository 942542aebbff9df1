/** One piece of a record, as an editor or an exercise reads it and adds to it. */
import type { Answers } from "../engine/messages";
import type { Piece, Pieces, Version } from "./pieces";
import { hashOfText } from "./storage";
import type { Work } from "./work";

/** Typing goes on in one version, until one of these would put much at stake in it. */
const SPELL = { milliseconds: 300_000, removedAtOnce: 20, grownBeforeErasing: 200 };
const NOTE = "note";

export const newId = (): string => Math.random().toString(36).slice(2, 10);

/** A text that comes from a file or an earlier release. Taking it in again adds nothing. */
export const found = (text: string, at = 0): Version => ({ id: `${hashOfText(text)}`, at, text });

export const foundDraft = (name: string, text?: string): Pieces =>
  text === undefined ? {} : { [name]: { drafts: [found(text)] } };

export const noted = (text: string, at: number): Version => ({ id: NOTE, at, text });

/** How many characters of `before` an edit has taken out or overwritten. */
function removed(before: string, after: string): number {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start] === after[start]) start++;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  return before.length - start - end;
}

export class Place {
  private spell?: { id: string; began: number; length: number };
  private readonly replaced: [before: string, after: string][] = [];

  /** `blank` is the text before anything is written. */
  constructor(
    readonly work: Work,
    readonly name: string,
    private readonly blank = "",
  ) {}

  get piece(): Piece {
    return this.work.pieces[this.name] ?? {};
  }

  get tried(): Answers[] {
    return this.piece.tried ?? [];
  }

  get text(): string {
    return this.piece.drafts?.[0].text ?? (this.checked?.text || this.blank);
  }

  /** It stands until the next Check, whatever is typed meanwhile. */
  get checked(): Version | undefined {
    return this.piece.checks?.[0];
  }

  /** Each text other than the present one, once, the newest first. */
  get earlier(): Version[] {
    const { checks = [], drafts = [] } = this.piece;
    const all = [...checks, ...drafts].filter(({ text }) => text.trim() && text !== this.text);
    return all
      .filter((each) => each === all.find(({ text }) => text === each.text))
      .sort((a, b) => b.at - a.at);
  }

  add(piece: Piece): void {
    this.work.add({ [this.name]: piece });
  }

  /** Later than all that is here, even if another device's clock was ahead. */
  private now(): number {
    this.work.sync();
    return Math.max(Date.now(), 1 + (this.piece.drafts?.[0].at ?? 0), 1 + (this.checked?.at ?? 0));
  }

  private goesOn(text: string, at: number): boolean {
    const [last, spell] = [this.piece.drafts?.[0], this.spell];
    if (!last || last.id !== spell?.id || at > spell.began + SPELL.milliseconds) return false;
    const grown = last.text.length > spell.length + SPELL.grownBeforeErasing;
    return removed(last.text, text) < (grown ? 1 : SPELL.removedAtOnce);
  }

  type(text: string): void {
    const at = this.now();
    if (text === this.text) return;
    if (!this.spell || !this.goesOn(text, at))
      this.spell = { id: newId(), began: at, length: this.text.length };
    this.add({ drafts: [{ id: this.spell.id, at, text }] });
  }

  /** For a short text whose earlier versions are of no use. */
  note(text: string): void {
    const at = this.now();
    if (text !== this.text) this.add({ drafts: [noted(text, at)] });
  }

  check(text: string, score: number): void {
    this.add({ checks: [{ id: newId(), at: this.now(), text, score }] });
  }

  /** A change that a button makes. */
  replace(text: string): void {
    this.work.sync();
    if (text !== this.text) this.replaced.push([this.text, text]);
    this.setApart(text);
  }

  private setApart(text: string): void {
    this.spell = undefined;
    this.type(text);
    this.spell = undefined;
  }

  get canUndo(): boolean {
    return this.replaced.at(-1)?.[1] === this.text;
  }

  undo(): void {
    const [before] = this.replaced.pop() ?? [];
    if (before !== undefined) this.setApart(before);
  }
}
