/** The first rows of a list as they were cut. A click overrules any guess. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { GridRow, ListGrid, Options } from "../../engine/messages";
import { typed } from "../../parts/element";

export type Choose = (settings: Options) => void;

/** Each replaces the others, and starts the choice of a column afresh. */
const CUTS: [label: string, settings: Options][] = [
  ["Automatic", {}],
  ["Comma", { separator: "comma" }],
  ["Semicolon", { separator: "semicolon" }],
  ["Tab", { separator: "tab" }],
  ["Bar, |", { separator: "bar" }],
  ["Space", { separator: "space" }],
  ["None: a number on each line", { separator: "none" }],
  ["None: join the lines into a long number", { lines: "joined" }],
];

export function separatorPicker(current: Options, choose: Choose) {
  const chosen = CUTS.findLastIndex(([, cut]) =>
    Object.entries(cut).every(([name, value]) => current[name] === value),
  );
  return html`<div class="row bottom"><label class="field"><span>Separator</span>
    <select @change=${(event: Event) => choose({ first_row: current.first_row, ...CUTS[Number(typed(event))][1] })}>
      ${CUTS.map(([label], i) => html`<option value=${i} .selected=${live(i === chosen)}>${label}</option>`)}
    </select></label>
    ${Object.keys(current).length ? html`<button class="quiet" @click=${() => choose({})}>Undo my choices</button>` : nothing}</div>`;
}

export function gridOf({ rows, column, has_columns }: ListGrid, current: Options, choose: Choose) {
  const columns = [...Array(Math.max(...rows.map(({ cells }) => cells.length))).keys()];
  const hasChoice = has_columns && columns.length > 1;
  const heading = (name: string, label: string, isOn: boolean) =>
    html`<button class="quiet" aria-pressed=${isOn} @click=${() => choose({ ...current, column: name })}>${label}</button>`;
  const isAll = column === null && rows.some(({ tested }) => tested.length);
  const head = html`<thead><tr><td>${heading("all", "All", isAll)}</td>
    ${columns.map((i) => html`<th scope="col">${heading(`${i + 1}`, `Column ${i + 1}`, i === column)}</th>`)}</tr></thead>`;
  const line = ({ line, cells, tested }: GridRow) => html`<tr>
    <th scope="row"><button class="quiet" aria-label="Start at line ${line}" @click=${() => choose({ ...current, first_row: `${line}` })}>${line}</button></th>
    ${cells.map((cell, i) => {
      const pick = () => hasChoice && choose({ ...current, column: `${i + 1}` });
      return html`<td colspan=${cells.length === 1 && !tested.length ? columns.length : 1} @click=${pick}>${tested.includes(i) ? html`<mark>${cell}</mark>` : cell}</td>`;
    })}</tr>`;
  return html`<div class="scroll" tabindex="0" role="group" aria-label="The first rows"><table class="cut">${hasChoice ? head : nothing}<tbody>${rows.map(line)}</tbody></table></div>
    <p class="hint">The marked cells are tested. ${hasChoice ? "Click a column to test that one. " : ""}Click a line's number to start there.</p>`;
}
