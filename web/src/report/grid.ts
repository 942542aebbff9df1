import { html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import type { Grid as GridBlock } from "../engine/messages";
import { Component, component } from "../parts/element";
import { pager } from "../parts/pager";
import { formatCount } from "../parts/text";

const PAGE = 2000;

/** Consecutive numbers, each in the style of its class. Bases can be selected, also with the arrow keys. */
@component("primality-grid")
export class Grid extends Component {
  @property({ attribute: false }) block!: GridBlock;
  @state() private page = 0;
  @state() private selected = -1;

  protected override willUpdate(changed: PropertyValues): void {
    const before: GridBlock | undefined = changed.get("block");
    if (before && (before.modulus !== this.block.modulus || before.first !== this.block.first)) {
      [this.page, this.selected] = [0, -1];
    }
  }

  private async select(index: number): Promise<void> {
    if (index < 0 || index >= this.block.cells.length) return;
    [this.selected, this.page] = [index, Math.floor(index / PAGE)];
    this.emit("select-base", { n: this.block.modulus, base: this.block.first + index });
    await this.updateComplete;
    this.querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
  }

  private move(event: KeyboardEvent, index: number): void {
    const columns = getComputedStyle(this.querySelector(".cells") as Element).gridTemplateColumns.split(
      " ",
    ).length;
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
    if (!step) return;
    event.preventDefault();
    this.select(index + step);
  }

  override render() {
    const { caption, first, cells, legend, modulus } = this.block;
    const start = this.page * PAGE;
    const changed = new Set(this.block.changed);
    const focusable = Math.floor(this.selected / PAGE) === this.page ? this.selected : start;
    const items = [...cells.slice(start, start + PAGE)].map((key, offset) => {
      const index = start + offset;
      const [style, label] = legend[Number(key)];
      if (!modulus)
        return html`<span class="cell ${style} ${changed.has(index) ? "new" : ""}" title=${label}>${first + index}</span>`;
      return html`<button class="cell ${style}" tabindex=${index === focusable ? 0 : -1} aria-pressed=${index === this.selected}
        aria-label="${first + index}, ${label}" @click=${() => this.select(index)}
        @keydown=${(event: KeyboardEvent) => this.move(event, index)}>${first + index}</button>`;
    });
    const entries = legend.map(([style, label], key) => {
      const count = cells.split(String(key)).length - 1;
      return count || modulus
        ? html`<li><span class="cell ${style}" aria-hidden="true">a</span>${label} (${formatCount(count)})</li>`
        : nothing;
    });
    const turn = (page: number) => {
      this.page = page;
    };
    return html`<figure>
      <figcaption>${caption}</figcaption>
      <ul class="legend">${entries}</ul>
      <div class="cells ${modulus ? "selectable" : first + cells.length <= 1001 ? "decades" : ""}" role="group" tabindex=${modulus ? nothing : 0} aria-label=${caption}
        style="--digits: ${String(first + cells.length).length}; --first-column: ${((first - 1) % 10) + 1}">${items}</div>
      ${pager(this.page, PAGE, cells.length, turn)}
    </figure>`;
  }
}
