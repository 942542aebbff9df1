import { html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import type { Engine } from "../engine/engine";
import type { Listing, Site, Yield } from "../engine/messages";
import { Component, component, typed } from "../parts/element";
import { Job } from "../parts/job";
import { loadScript } from "../parts/scripts";
import { follow } from "./follow";
import type { Highlight, Token } from "./highlight";

const shortPath = (path: string) => path.split("/").slice(-2).join("/");

/** An algorithm's Python, as Python reads it from its own modules, with the lines of the current step marked. */
@component("primality-code-panel")
export class CodePanel extends Component {
  @property({ attribute: false }) engine!: Engine;
  @property({ attribute: false }) algorithm = "";
  @property({ attribute: false }) site?: Site | null;
  @state() private listings: Listing[] = [];
  @state() private path = "";
  @state() private highlight?: Highlight;
  private asked: string[] = [];
  private tokens?: { of: Listing; by?: Highlight; lines: Token[][] };
  private readonly job = new Job(this, "source", {
    onAnswer: (listings) => (this.listings = listings ?? []),
  });

  override async connectedCallback(): Promise<void> {
    super.connectedCallback();
    this.highlight = await loadScript(this.engine.source, "highlight");
  }

  protected override willUpdate(changed: PropertyValues): void {
    const other = changed.has("algorithm");
    if (other) [this.listings, this.asked, this.path] = [[], [], ""];
    if (changed.has("site") && this.site) this.path = this.site.path;
    const missing =
      this.path && ![...this.asked, ...this.listings.map(({ path }) => path)].includes(this.path);
    if (missing) this.asked.push(this.path);
    if (other || missing) this.job.start({ algorithm: this.algorithm, also: this.asked });
  }

  protected override updated(changed: PropertyValues): void {
    const pane = this.querySelector(".listing");
    if (!pane) return;
    if (changed.has("path")) pane.scrollTop = 0;
    follow(pane, ".computing, [data-current-line]");
  }

  /** Until the highlighter has come, or if it cannot, the text is plain. */
  private linesOf(listing: Listing): Token[][] {
    const { highlight } = this;
    if (this.tokens?.of !== listing || this.tokens.by !== highlight) {
      const text = listing.text.trimEnd();
      const lines = highlight?.(text) ?? text.split("\n").map((line): Token[] => [[line, ""]]);
      this.tokens = { of: listing, by: highlight, lines };
    }
    return this.tokens.lines;
  }

  private line(tokens: Token[], number: number, site?: Site, step?: Yield) {
    const indent = (tokens[0]?.[0] ?? "").search(/\S|$/);
    const code = html`<span class="number" aria-hidden="true">${number}</span><code style="--indent: ${indent}">${tokens.map(
      ([text, classes]) => (classes ? html`<span class=${classes}>${text}</span>` : text),
    )}</code>`;
    if (site?.line !== number)
      return html`<div class="line ${step?.computing.includes(number) ? "computing" : ""}">${code}</div>`;
    const values = site.values.map(
      ([field, value], i) => html`<span>${step?.names[i] ?? field} = ${value}</span> `,
    );
    return html`<div class="line" data-current-line aria-current="step">${code} <span class="values">${values}</span></div>`;
  }

  override render() {
    const { listings, job } = this;
    const listing = listings.find(({ path }) => path === this.path) ?? listings[0];
    if (!listing) return html`<p class="hint">${job.failure?.message ?? "Python is reading its source…"}</p>`;
    const site = this.site?.path === listing.path ? this.site : undefined;
    const step = listing.yields.find(({ line }) => line === site?.line);
    const choose = (event: Event) => {
      this.path = typed(event);
    };
    const files = listings.map(
      ({ path }) =>
        html`<option value=${path} .selected=${path === listing.path}>${shortPath(path)}</option>`,
    );
    return html`<div class="row files">
        <select aria-label="Source file" @change=${choose}>${files}</select>
        ${site ? html`<span class="hint figures">line ${site.line}</span>` : nothing}
      </div>
      <div class="listing" tabindex="0" role="group" aria-label="The Python that runs">
        ${this.linesOf(listing).map((tokens, i) => (i + 1 < listing.first ? nothing : this.line(tokens, i + 1, site, step)))}
      </div>`;
  }
}
