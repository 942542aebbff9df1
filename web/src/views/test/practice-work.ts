/** Where practice is kept, so that it survives a reload. */
import type { ExerciseState } from "../../engine/messages";
import { fragmentOf, type Parameters } from "../../parts/address";
import { newId, Place } from "../../work/place";
import { hashOfText } from "../../work/storage";
import { Work } from "../../work/work";

/** The tries at one case. Starting again opens a new round, and the old round stays for Undo. */
export class Rounds {
  readonly current: Place;
  private latest?: Place;

  /** The record is named after the questions, because several addresses can spell one case. */
  constructor(n: string, { answers }: ExerciseState) {
    this.current = new Place(Work.named(`practice ${answers.asked} ${hashOfText(n.trim())}`), "round");
  }

  get place(): Place {
    const name = `tries ${this.current.text}`;
    if (this.latest?.name !== name) this.latest = new Place(this.current.work, name);
    return this.latest;
  }

  startAgain(): void {
    this.current.replace(newId());
  }
}

/** An embedded view has no address of its own to hold a case that was drawn or typed. This holds it, until it is finished. */
export function bookmarkOf(view: Element, attributes: Parameters): Place {
  const { host } = view.getRootNode() as ShadowRoot;
  const position = [...document.querySelectorAll("primality-test")].indexOf(host);
  const name = `practice ${location.pathname} ${position} ${hashOfText(fragmentOf(attributes))}`;
  return new Place(Work.named(name), "case");
}
