import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import type { ShownCell as Cell, Piece, Table as TableBlock } from "../engine/messages";
import { Component, component } from "../parts/element";
import { formatCount, rich, spoken } from "../parts/text";
import { keepWhole } from "./whole";
import { workedValue } from "./worked";

export const fresh = (piece: Piece | string): string => (typeof piece !== "string" && piece.new ? "new" : "");

export function cellContent(cell: Cell) {
  if (typeof cell === "string") return rich(cell);
  return html`<span class="${cell.mark ? `mark ${cell.mark}` : ""} ${fresh(cell)}">${workedValue(cell.text, cell.working)}</span>${cell.aside ? html`<small>${cell.aside}</small>` : nothing}`;
}

/** A sentence may wrap, where a number or a formula may not. */
function isProse(cell: Cell): boolean {
  const text = typeof cell === "string" ? cell : cell.text;
  return text.length > 30 && text.length < 300 && /[a-z]{3,} [a-z]{3,}/i.test(text);
}

@component("primality-table")
export class Table extends Component {
  @property({ attribute: false }) block!: TableBlock;
  @state() private unfolded = false;

  private readonly sizes = new ResizeObserver(() => requestAnimationFrame(this.fit));

  private readonly fit = (): void => {
    const box = this.querySelector<HTMLElement>(".scroll");
    if (box) keepWhole(box);
  };

  override connectedCallback(): void {
    super.connectedCallback();
    this.sizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sizes.disconnect();
  }

  protected override updated(): void {
    requestAnimationFrame(this.fit);
  }

  override render() {
    const { caption, columns, rows, shown } = this.block;
    const foldable = rows.length > shown + 3;
    const line = (row: Cell[]) =>
      html`<tr>${row.map((cell) => html`<td class=${isProse(cell) ? "prose" : nothing}>${cellContent(cell)}</td>`)}</tr>`;
    const toggle = () => {
      this.unfolded = !this.unfolded;
    };
    const cut = foldable && !this.unfolded;
    // Folded, it has the first rows, the last two, and the one where the latest step was.
    const latest = rows.findLastIndex((row) => row.some(fresh));
    const visible = (i: number) => !cut || i < shown || i >= rows.length - 2 || i === latest;
    const gap = html`<tr><td class="gap" colspan=${columns.length}>⋮</td></tr>`;
    return html`<figure>
      <figcaption>${rich(caption)}</figcaption>
      <div class="scroll" tabindex="0" role="group" aria-label=${spoken(caption)} @scroll=${this.fit}>
        <table>
          <thead><tr>${columns.map((column) => html`<th scope="col">${rich(column)}</th>`)}</tr></thead>
          <tbody>
            ${rows.map((row, i) => (visible(i) ? line(row) : visible(i - 1) ? gap : nothing))}
          </tbody>
        </table>
      </div>
      ${foldable ? html`<button class="quiet" aria-expanded=${this.unfolded} @click=${toggle}>${cut ? `Show all ${formatCount(rows.length)} rows` : "Show fewer rows"}</button>` : nothing}
    </figure>`;
  }
}
