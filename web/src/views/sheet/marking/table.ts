/** The class's marks, and what went worst. */
import { html, nothing } from "lit";
import type { Difficulty, MarkedRow, Marks, SheetEntry, WrongAnswer } from "../../../engine/messages";
import { formatCount, rich } from "../../../parts/text";

export const counted = (count: number, noun: string) =>
  `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;

const TIME = new Intl.DateTimeFormat(undefined, {
  month: "short",
  day: "numeric",
  hour: "numeric",
  minute: "2-digit",
});

export const whenOf = ({ when, late }: MarkedRow) =>
  html`${when && TIME.format(new Date(when))}${late ? html` <strong class="late">late</strong>` : nothing}`;

export const needsALook = ({ note, late }: MarkedRow): boolean => !!note || late;

function row(each: MarkedRow, open: (who: string) => void) {
  const { who, student, file, marks, total, note, flag } = each;
  return html`<tr><th scope="row"><button class="quiet" title=${file} @click=${() => open(who)}>${student}</button>
      ${note ? html`<small class=${flag ? "late" : "hint"}>${note}</small>` : nothing}</th><td class="when hint">${whenOf(each)}</td>
    ${marks.map((mark) => html`<td>${mark ?? (file ? "not run" : "")}</td>`)}<td><strong>${total ?? "–"}</strong></td></tr>`;
}

export const marksTable = (
  sheet: SheetEntry,
  rows: MarkedRow[],
  outOf: number,
  open: (who: string) => void,
) =>
  html`<div class="scroll" tabindex="0" role="group" aria-label="Marks"><table class="marks-table">
    <thead><tr><th scope="col">Student</th><th scope="col">When</th>${sheet.exercises.map(({ title }, i) => html`<th scope="col" title=${title}>${i + 1}</th>`)}<th scope="col">Total of ${outOf}</th></tr></thead>
    <tbody>${rows.map((each) => row(each, open))}</tbody>
  </table></div>`;

const wrongAnswer = ({ count, did, place }: WrongAnswer) =>
  html`<li>${formatCount(count)} ${rich(did)}${place ? html`, in ${rich(place)}` : nothing}</li>`;

const difficulty = ({ number, title, average, slip, slips, wrong }: Difficulty) =>
  html`<li><strong>${number}. ${rich(title)}:</strong> ${Math.round(100 * average)}% on average.
    ${slips ? html`${counted(slips, "student")} slipped on ${rich(slip)}.` : nothing}
    ${wrong.length ? html`<ul class="hint">${wrong.map(wrongAnswer)}</ul>` : nothing}</li>`;

export const worstFirst = ({ worst }: Marks) =>
  worst.length
    ? html`<section class="card"><h3>The exercises, from the one that went worst</h3><ul class="worst">${worst.map(difficulty)}</ul></section>`
    : nothing;
