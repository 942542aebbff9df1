/** What waits for the teacher: files that were left out, doubtful matches, and written answers. */
import { html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { DoubtfulMatch, Marks, WrittenAnswer } from "../../../engine/messages";
import { typed } from "../../../parts/element";
import type { Desk } from "./desk";
import { markFields } from "./given";
import { counted } from "./table";

/** A long list is shown a page at a time. */
export type Paged = <T>(name: string, items: T[], draw: (items: T[]) => unknown) => unknown;

/** As in primality/course/marking/decisions.py. */
const NOBODY = "nobody";

export function leftOut({ unmarked, asked_otherwise }: Marks, paged: Paged) {
  const files = (some: Marks["unmarked"]) =>
    html`<ul>${some.map(({ file, why }) => html`<li><strong>${file}</strong>: ${why}</li>`)}</ul>`;
  const left = html`<details class="warning listed unmarked" ?open=${unmarked.length < 6}>
    <summary>${counted(unmarked.length, "file")} not marked</summary>${paged("files", unmarked, files)}</details>`;
  const differing = html`<div class="warning"><p><strong>Check these marks by hand: ${asked_otherwise.join(", ")}.</strong>
    Their files answer other questions than the sheet has for their names. Only the questions that match are marked.</p></div>`;
  return html`${unmarked.length ? left : nothing}${asked_otherwise.length ? differing : nothing}`;
}

function doubt(
  desk: Desk,
  people: string[],
  { who, student, typed: name, file, why, suggested, chosen }: DoubtfulMatch,
) {
  const place = desk.place("match", who);
  const option = (label: string, text = label) =>
    html`<option value=${label} .selected=${label === chosen}>${text}</option>`;
  return html`<li><label class="field"><span>Who is ${student}${name === student ? "" : `, who typed “${name}”`}?</span>
      <select @change=${(event: Event) => place.note(typed(event))}>${option("", "Choose…")}
        ${suggested.length ? html`<optgroup label="Likely">${suggested.map((each) => option(each))}</optgroup>` : nothing}
        ${option(NOBODY, "Nobody in the class list")}
        <optgroup label="Everyone else">${people.filter((each) => !suggested.includes(each)).map((each) => option(each))}</optgroup>
      </select></label><p class="hint">${why} The file is ${file}.</p></li>`;
}

export function doubtful(desk: Desk, { doubts, people }: Marks, paged: Paged) {
  if (!doubts.length) return nothing;
  const open = doubts.filter(({ chosen }) => !chosen);
  const plain = open.filter(({ suggested }) => suggested.length === 1);
  const accept = () => {
    for (const { who, suggested } of plain) desk.place("match", who).note(suggested[0]);
  };
  const list = (some: DoubtfulMatch[]) =>
    html`<ul>${repeat(
      some,
      ({ who }) => who,
      (each) => doubt(desk, people, each),
    )}</ul>`;
  return html`<details class="card by-hand" open><summary>Matching with the class list: ${open.length ? `${open.length} to settle` : "all settled"}</summary>
    ${plain.length > 3 ? html`<button @click=${accept}>Accept the ${plain.length} that have one likely person</button>` : nothing}${paged("doubts", doubts, list)}</details>`;
}

export function writtenAnswers(desk: Desk, { written }: Marks, paged: Paged) {
  const answer = ({ student, text, given }: WrittenAnswer) =>
    html`<li><strong>${student}</strong><blockquote class="wording">${text}</blockquote>${markFields(desk, given, student)}</li>`;
  const list = (some: WrittenAnswer[]) =>
    html`<ul>${repeat(some, ({ given }) => given.who + given.answer, answer)}</ul>`;
  const parts = [...new Set(written.map(({ given }) => given.part))].sort((a, b) =>
    a.localeCompare(b, "en", { numeric: true }),
  );
  return parts.map((part) => {
    const answers = written.filter(({ given }) => given.part === part);
    const left = answers.filter(({ given }) => given.marks === null).length;
    return html`<details class="card by-hand"><summary>Written answers to ${part}: ${left ? `${left} to mark` : "all marked"}</summary>${paged(part, answers, list)}</details>`;
  });
}
