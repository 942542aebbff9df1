import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { Component, component } from "./element";
import type { Cell, TableBlock } from "./report-types";
import { formatCount, rich, spoken } from "./text";

export function cellContent(cell: Cell) {
  if (typeof cell === "string") return rich(cell);
  return html`<span class=${cell.mark ? `mark ${cell.mark}` : ""}>${rich(cell.text)}</span>${cell.aside ? html`<small>${cell.aside}</small>` : nothing}`;
}

@component("primality-table")
export class Table extends Component {
  @property({ attribute: false }) block!: TableBlock;
  @state() private unfolded = false;

  override render() {
    const { caption, columns, rows, shown } = this.block;
    const foldable = rows.length > shown + 2;
    const line = (row: Cell[]) => html`<tr>${row.map((cell) => html`<td>${cellContent(cell)}</td>`)}</tr>`;
    const toggle = () => {
      this.unfolded = !this.unfolded;
    };
    const cut = foldable && !this.unfolded;
    return html`<figure>
      <figcaption>${rich(caption)}</figcaption>
      <div class="scroll" tabindex="0" role="group" aria-label=${spoken(caption)}>
        <table>
          <thead><tr>${columns.map((column) => html`<th scope="col">${rich(column)}</th>`)}</tr></thead>
          <tbody>
            ${(cut ? rows.slice(0, shown) : rows).map(line)}
            ${cut ? html`<tr><td class="gap" colspan=${columns.length}>⋮</td></tr>${line(rows[rows.length - 1])}` : nothing}
          </tbody>
        </table>
      </div>
      ${foldable ? html`<button class="quiet" aria-expanded=${this.unfolded} @click=${toggle}>${cut ? `Show all ${formatCount(rows.length)} rows` : "Show fewer rows"}</button>` : nothing}
    </figure>`;
  }
}
