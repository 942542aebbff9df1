/** What the Lists view says before a run: the first numbers as they were read, or a question. */
import { html, nothing } from "lit";
import type { Doubt, ListNote, Options, Preview } from "../../engine/messages";
import { formatCount } from "../../parts/text";
import type { Choose } from "./grid";

export const asked = ({ message, choices }: Doubt, choose: Choose) =>
  html`<div class="warning" role="alert"><p>${message} Which is meant?</p>
    <div class="readings">${choices.map(({ settings, meaning }) => html`<button @click=${() => choose(settings)}>${meaning}</button>`)}</div>
  </div>`;

export function previewed({ count = 0, first = [], notes = [] }: Preview, current: Options, choose: Choose) {
  const shown = first.map(
    ({ text, read }) => html`<li class=${read ? "" : "wrong"}>${text}${read ? "" : " (not read)"}</li>`,
  );
  const unit = first.every(({ read }) => read) ? "number" : "row";
  const note = ({ text, remedy }: ListNote) => {
    const include = html`<button class="quiet" @click=${() => choose({ ...current, ...remedy })}>${remedy.column ? "Test those instead" : "Include them"}</button>`;
    return html`<p class="hint">${text} ${Object.keys(remedy).length ? include : nothing}</p>`;
  };
  return html`<div class="row"><strong>Read as ${formatCount(count)} ${unit}${count === 1 ? "" : "s"}</strong>
      <ul class="figures" aria-label="The first numbers">${shown}${count > first.length ? html`<li class="more">…</li>` : nothing}</ul></div>
    ${notes.map(note)}`;
}
