import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import type { Bars as BarsBlock, Chart as ChartBlock } from "../engine/messages";
import type { Source } from "../engine/sources";
import { Component, component } from "../parts/element";
import { download } from "../parts/files";
import { withRetry } from "../parts/progress";
import { loadScript } from "../parts/scripts";
import type { Draw } from "./plot";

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

  private async save(draw: Draw, format: "svg" | "png"): Promise<void> {
    const svg = draw(this.block, {
      width: EXPORT_WIDTH,
      colour: (i) => PRINT_COLOURS[i % PRINT_COLOURS.length],
    });
    Object.assign(svg.style, { background: "white", color: "black" });
    svg.prepend(
      Object.assign(document.createElementNS(svg.namespaceURI, "title"), { textContent: this.block.title }),
    );
    const text = new XMLSerializer().serializeToString(svg);
    const name = `${this.block.title.toLowerCase().replace(/\W+/g, "-")}.${format}`;
    if (format === "svg") return download(name, "image/svg+xml", [text]);
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
    await image.decode();
    const canvas = Object.assign(document.createElement("canvas"), {
      width: 2 * image.width,
      height: 2 * image.height,
    });
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    canvas.toBlob((blob) => blob && download(name, "image/png", [blob]));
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
        <button class="quiet" @click=${() => this.save(draw, "svg")}>Save SVG</button>
        <button class="quiet" @click=${() => this.save(draw, "png")}>Save PNG</button>
      </figcaption>
      ${draw(block, { width, colour: (i) => `var(--series-${i % PRINT_COLOURS.length})` })}
    </figure>`;
  }
}
