/** The teacher marks the written answers, one part at a time across the class. */
import { html, nothing } from "lit";
import type { Judgement, WrittenAnswer } from "../../engine/messages";
import { typed } from "../../parts/element";
import { Place } from "../../work/place";
import { Work } from "../../work/work";

/** An answer's key follows its text, so a mark never passes to another answer. */
export const handMarks = () => Work.named("marks-by-hand");

export function sharesByHand(): Record<string, Judgement> {
  const texts = Object.entries(handMarks().pieces).map(
    ([key, { drafts }]) => [key, drafts?.[0].text] as const,
  );
  return Object.fromEntries(
    texts
      .filter(([, text]) => text)
      .map(([key, text]) => [key, { share: Number(text), used: "", findings: [] }]),
  );
}

function answer({ key, student, text, marks }: WrittenAnswer) {
  const place = new Place(handMarks(), key);
  const set = (event: Event) => {
    if ((event.target as HTMLInputElement).reportValidity())
      place.note(typed(event) && `${Number(typed(event)) / marks}`);
  };
  return html`<li><div class="row"><strong class="grow">${student}</strong>
      <label class="hint"><input type="number" min="0" max=${marks} step="any" aria-label="Marks for ${student}"
        .value=${place.text && `${+(Number(place.text) * marks).toFixed(2)}`} @change=${set} /> of ${marks}</label></div>
    <p class="wording">${text}</p></li>`;
}

export function writtenAnswers(written: WrittenAnswer[]) {
  const parts = [...new Set(written.map(({ part }) => part))];
  const shares = sharesByHand();
  const list = (part: string) => {
    const answers = written.filter((each) => each.part === part);
    const left = answers.filter(({ key }) => !(key in shares)).length;
    return html`<details class="by-hand"><summary>Written answers to ${part}: ${left ? `${left} to mark` : "all marked"}</summary><ul>${answers.map(answer)}</ul></details>`;
  };
  const unsaved = html`<p class="warning">This browser's storage is full or turned off, so download the CSV before you leave.</p>`;
  return html`${parts.map(list)}${parts.length && !handMarks().saved ? unsaved : nothing}`;
}
