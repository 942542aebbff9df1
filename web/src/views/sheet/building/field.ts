import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Options } from "../../../engine/messages";
import { findMethod, findTest, METHODS, TESTS, WORKINGS } from "../../../parts/catalogue";
import { typed } from "../../../parts/element";
import { optionFields } from "../../../parts/fields";

export interface Look {
  placeholder?: string;
  /** For a text of several lines. */
  prose?: boolean;
  formula?: boolean;
  narrow?: boolean;
  mistake?: string;
}

export const fault = (mistake?: string) =>
  mistake ? html`<p class="fault" role="alert">${mistake}</p>` : nothing;

export function field(
  label: string,
  value: string | undefined,
  set: (value: string) => void,
  look: Look = {},
) {
  const { placeholder = "", prose, formula, narrow, mistake } = look;
  const input = (event: Event) => set(typed(event));
  const control = prose
    ? html`<textarea class="prose ${formula ? "formula-field" : ""}" rows="1" spellcheck=${!formula} placeholder=${placeholder} aria-invalid=${!!mistake} aria-description=${mistake || nothing} .value=${live(value ?? "")} @input=${input}></textarea>`
    : html`<input class=${formula ? "formula-field" : ""} autocomplete="off" autocapitalize=${formula ? "off" : nothing} spellcheck=${!formula}
        placeholder=${placeholder} aria-invalid=${!!mistake} aria-description=${mistake || nothing} .value=${live(value ?? "")} @input=${input} />`;
  return html`<div class=${narrow && !mistake ? "marks" : "grow"}><label class="field"><span>${label}</span>${control}</label>${fault(mistake)}</div>`;
}

export type Kinds = [group: string, key: string, [id: string, name: string][]][];

export const BUILT_IN: Kinds = [
  ["Tests", "test", TESTS.map(({ id, name }) => [id, name])],
  ["Workings", "value", WORKINGS.map(({ id, name }) => [id, name])],
  ["Factoring", "method", METHODS.map(({ method, name }) => [method, name])],
];

/** Each has its key and its id as its value. */
export const optionsOf = (kinds: Kinds, chosen: string) =>
  kinds.map(
    ([group, key, members]) =>
      html`<optgroup label=${group}>${members.map(([id, name]) => html`<option value="${key} ${id}" ?selected=${`${key} ${id}` === chosen}>${name}</option>`)}</optgroup>`,
  );

/** What a built-in exercise is about. */
export function subjectField(entry: Options, change: (values: Options) => void, mistake?: string) {
  const drawn = "Drawn for each student";
  if (!("value" in entry))
    return field("Number", entry.n, (n) => change({ n }), { placeholder: drawn, mistake });
  const look = { placeholder: entry.method && drawn, mistake };
  return field("Expression, or the name of one to draw", entry.value, (value) => change({ value }), look);
}

export function caseFields(entry: Options, id: string, change: (values: Options) => void) {
  const options = (findTest(entry.test) ?? findMethod(entry.method))?.options ?? [];
  const stated = options.filter(({ name }) => !["seed", "rounds", "budget"].includes(name));
  const given = stated.filter(({ name }) => entry[name]).map(({ label, name }) => `${label} ${entry[name]}`);
  const toggle = () => change({ ask: entry.ask === "answer" ? "" : "answer" });
  return html`<label class="flag"><input type="checkbox" .checked=${live(entry.ask === "answer")} @change=${toggle} />Ask for the final answer only</label>
    ${stated.length ? html`<details><summary>Options${given.length ? `: ${given.join("; ")}` : ""}</summary>${optionFields(id, stated, entry, change)}</details>` : nothing}`;
}
