import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import type { Bars as BarsBlock, Chart as ChartBlock } from "../engine/messages";
import type { Source } from "../engine/sources";
import { Component, component } from "../parts/element";
import { withRetry } from "../parts/progress";
import { loadScript } from "../parts/scripts";
import type { Draw } from "./plot";
import { saveButtons } from "./saving";

/** An export is for print and slides, so it is light whatever the page's theme. */
const PRINT_COLOURS = ["#2f4bc4", "#b4460f", "#0d7a55", "#a2308f", "#7a6400", "#0b7490", "#555b68"];
const EXPORT_WIDTH = 900;

@component("primality-chart")
export class Chart extends Component {
  @property({ attribute: false }) block!: ChartBlock | BarsBlock;
  @property({ attribute: false }) source!: Source;
  @state() private draw?: Draw;
  @state() private failed = false;
  @state() private width = 0;
  private readonly observer = new ResizeObserver(([entry]) =>
    requestAnimationFrame(() => {
      this.width = Math.floor(entry.contentRect.width);
    }),
  );

  override connectedCallback(): void {
    super.connectedCallback();
    this.observer.observe(this);
    this.load();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.observer.disconnect();
  }

  private async load(): Promise<void> {
    this.failed = false;
    this.draw = await loadScript(this.source, "charts");
    this.failed = !this.draw;
  }

  private forPaper(draw: Draw): SVGSVGElement {
    return draw(this.block, { width: EXPORT_WIDTH, colour: (i) => PRINT_COLOURS[i % PRINT_COLOURS.length] });
  }

  override render() {
    const { block, draw, width } = this;
    if (block.type === "chart" && !block.series.length) return nothing;
    if (this.failed)
      return withRetry("The chart could not be loaded. Check the connection.", () => this.load());
    if (!draw || !width) return html`<p class="hint">Drawing the chart…</p>`;
    return html`<figure>
      <figcaption class="row">
        <span class="grow">${block.title}</span>
        ${saveButtons(() => this.forPaper(draw), block.title)}
      </figcaption>
      ${draw(block, { width, colour: (i) => `var(--series-${i % PRINT_COLOURS.length})` })}
    </figure>`;
  }
}
