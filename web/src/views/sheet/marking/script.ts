/** One student's work, with a field for each mark. */
import { html, nothing } from "lit";
import type { Script, ScriptExercise, ScriptPart } from "../../../engine/messages";
import { rich } from "../../../parts/text";
import { report } from "../../../report/report";
import { inline, wording } from "../prose";
import type { Desk } from "./desk";
import { markFields } from "./given";
import { whenOf } from "./table";

function part(desk: Desk, { prose, text, code, blocks, given }: ScriptPart) {
  const letter = given.part.replace(/^\d+/, "");
  return html`<div class="marked-part">
    ${prose.length || letter ? html`<p class="wording"><strong>${letter}</strong> ${inline(prose)}</p>` : nothing}
    ${text ? html`<blockquote class="wording">${text}</blockquote>` : nothing}
    ${code ? html`<pre tabindex="0">${code}</pre>` : nothing}
    ${blocks.length ? report(blocks) : nothing}${markFields(desk, given, given.part)}
  </div>`;
}

const exercise = (desk: Desk, { heading, text, values, parts }: ScriptExercise) =>
  html`<section class="card"><h3>${rich(heading)}</h3>${wording(text)}
    ${values ? html`<p class="hint">Their numbers: ${values}</p>` : nothing}${parts.map((each) => part(desk, each))}
  </section>`;

export function scriptOf(desk: Desk, { row, total, exercises }: Script) {
  const from = html`<p class="hint">From ${row.file}, made under the name “${row.typed}”. ${whenOf(row)}</p>`;
  return html`<section class="card">
      <h3 tabindex="-1" class="whose">${row.student}</h3>${row.file ? from : nothing}
      ${row.note ? html`<p class="warning">${row.note[0].toUpperCase()}${row.note.slice(1)}.</p>` : nothing}
      <p>The total. Type another to overrule it, such as for late work.</p>${markFields(desk, total, "the total")}
    </section>${exercises.map((each) => exercise(desk, each))}`;
}
