/** The ways back to a text that was replaced: Undo, and the list of its earlier versions. */
import { html, nothing } from "lit";
import type { Version } from "../work/pieces";
import type { Place } from "../work/place";

const LONGEST_SHOWN = 2000;

export const undoButton = (place: Place) =>
  place.canUndo ? html`<button class="quiet" @click=${() => place.undo()}>Undo</button>` : nothing;

const WHEN = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

function label({ at, score }: Version): string {
  const when = at > 1000 ? WHEN.format(Math.min(at, Date.now())) : "From an earlier visit";
  return score === undefined ? when : `${when}. Check gave it ${Math.round(100 * score)}%`;
}

export function earlierVersions(place: Place) {
  const { earlier } = place;
  const item = (version: Version) => html`<li>
    <div class="row"><span class="hint grow">${label(version)}</span>
      <button class="quiet" @click=${() => place.replace(version.text)}>Bring this back</button></div>
    <pre tabindex="0">${version.text.slice(0, LONGEST_SHOWN)}</pre>
  </li>`;
  if (!earlier.length) return nothing;
  return html`<details class="earlier"><summary>Earlier versions (${earlier.length})</summary><ol>${earlier.map(item)}</ol></details>`;
}
