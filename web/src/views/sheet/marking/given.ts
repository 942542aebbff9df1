/** The fields in which the teacher gives or changes one mark, and comments on it. They are kept as they are typed. */
import { html, nothing } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Given } from "../../../engine/messages";
import { typed } from "../../../parts/element";
import type { Desk } from "./desk";

type Field = HTMLInputElement | HTMLTextAreaElement;

/** A field is left as it is while it is being typed in, or holds a mistake. */
export const showing = (text: string) =>
  ref((element) => {
    if (element && !element.matches(":focus, :invalid")) (element as Field).value = text;
  });

export function markFields(desk: Desk, { who, part, answer, out_of, earned }: Given, whose: string) {
  const [mark, comment] = [desk.place("mark", who, part, answer), desk.place("comment", who, part)];
  const [marks, of] = mark.text.split("/").map(Number);
  const set = (event: Event) => {
    const text = typed(event).trim().replace(",", ".");
    const isSound = /^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) <= out_of;
    (event.target as Field).setCustomValidity(
      isSound || !text ? "" : `A mark is a number from 0 to ${out_of}.`,
    );
    mark.note(isSound ? `${Number(text)}/${out_of}` : "");
  };
  const isChanged = mark.text && earned !== null;
  return html`<div class="given">
    <label class="figures"><input inputmode="decimal" autocomplete="off" aria-label="Marks for ${whose}" placeholder=${earned ?? "?"}
      ${showing(mark.text && `${+((marks / of) * out_of).toFixed(2)}`)} @input=${set} /> of ${out_of}</label>
    <textarea class="prose" rows="1" aria-label="Comment for ${whose}" placeholder="A comment"
      ${showing(comment.text)} @input=${(event: Event) => comment.note(typed(event))}></textarea>
    <p class="mistaken" role="alert">Type a number from 0 to ${out_of}. This mark is not counted.</p>
    ${isChanged ? html`<p class="hint">Changed from ${earned}. <button class="quiet" @click=${() => mark.note("")}>Change it back</button></p>` : nothing}
  </div>`;
}
