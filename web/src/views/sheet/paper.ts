/** A variant as it is printed. */
import { html, nothing } from "lit";
import type { Page, PaperExercise } from "../../engine/messages";
import { rich } from "../../parts/text";
import { report } from "../../report/report";
import { wording } from "./prose";

export const passagesOf = ({ passages, code }: PaperExercise) =>
  html`${passages.map(({ prose, blocks }) => html`${wording(prose.filter(({ text }) => text))}${blocks.length ? report(blocks) : nothing}`)}
    ${code ? html`<pre>${code}</pre>` : nothing}`;

export const page = ({ title, student, text, exercises }: Page) => html`<article class="card paper">
  <h2>${title}</h2><p>For <strong>${student}</strong></p>${wording(text)}
  ${exercises.map((each) => html`<h3>${rich(each.heading)}</h3>${passagesOf(each)}`)}
</article>`;
