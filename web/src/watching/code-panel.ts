import { html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import type { Engine } from "../engine/engine";
import type { Listing, Site, TaskEntry } from "../engine/messages";
import { fragmentOf } from "../parts/address";
import { TASKS } from "../parts/catalogue";
import { Component, component, typed } from "../parts/element";
import { Job } from "../parts/job";
import { withRetry } from "../parts/progress";
import { loadScript } from "../parts/scripts";
import { viewAround } from "../parts/view";
import { follow } from "./follow";
import type { Highlight, Token } from "./highlight";
import { codeLine, tokensOf } from "./listing";

const shortPath = (path: string) => path.split("/").slice(-2).join("/");

/** An algorithm's Python, as Python reads it from its own modules, with the lines of the current step marked. */
@component("primality-code-panel")
export class CodePanel extends Component {
  @property({ attribute: false }) engine!: Engine;
  @property({ attribute: false }) algorithm = "";
  @property({ attribute: false }) site?: Site | null;
  @state() private listings: Listing[] = [];
  @state() private path = "";
  @state() private plain = false;
  @state() private highlight?: Highlight;
  @state() private colourless = false;
  private asked: string[] = [];
  private tokens?: { of: string; by?: Highlight; lines: Token[][] };
  private readonly job = new Job(this, "source", {
    onAnswer: (listings) => (this.listings = listings ?? []),
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.colour();
  }

  private readonly colour = async (): Promise<void> => {
    this.colourless = false;
    this.highlight = await loadScript(this.engine.source, "highlight");
    this.colourless = !this.highlight;
  };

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

  private linesOf(source: string): Token[][] {
    const { highlight } = this;
    if (this.tokens?.of !== source || this.tokens.by !== highlight)
      this.tokens = { of: source, by: highlight, lines: tokensOf(source.trimEnd(), highlight) };
    return this.tokens.lines;
  }

  /** The few lines that a textbook prints. They are not what runs, so no line is marked. */
  private plainSolution({ id, plain }: TaskEntry) {
    const { compact, site } = viewAround(this);
    const link = (compact ? (site ?? "") : "") + fragmentOf({ view: "code", task: id, source: plain });
    return html`<div class="row files">
        <a class="grow" href=${link} target=${compact ? "_blank" : nothing} rel="noopener">Open it in the editor</a>
        <button class="quiet" @click=${this.togglePlain}>The code that runs</button>
      </div>
      <div class="listing" tabindex="0" role="group" aria-label="A plain solution">
        ${this.linesOf(plain).map((tokens, i) => codeLine(tokens, i + 1))}
      </div>`;
  }

  private readonly togglePlain = async () => {
    this.plain = !this.plain;
    await this.updateComplete;
    this.querySelector<HTMLElement>(".files button")?.focus();
  };

  override render() {
    const { listings, job } = this;
    const task = TASKS.find(({ algorithms }) => algorithms.includes(this.algorithm));
    if (task && this.plain) return this.plainSolution(task);
    const listing = listings.find(({ path }) => path === this.path) ?? listings[0];
    if (!listing) return html`<p class="hint">${job.failure?.message ?? "Python is reading its source…"}</p>`;
    const site = this.site?.path === listing.path ? this.site : undefined;
    const step = listing.yields.find(({ line }) => line === site?.line);
    const values = site?.values.map(([field, value], i): [string, string] => [
      step?.names[i] ?? field,
      value,
    ]);
    const line = (tokens: Token[], number: number) =>
      codeLine(tokens, number, site?.line === number ? values : undefined, step?.computing.includes(number));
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
        ${task ? html`<button class="quiet" @click=${this.togglePlain}>Plain version</button>` : nothing}
      </div>
      <div class="listing" tabindex="0" role="group" aria-label="The Python that runs">
        ${this.linesOf(listing.text).map((tokens, i) => (i + 1 < listing.first ? nothing : line(tokens, i + 1)))}
      </div>
      ${this.colourless ? withRetry("The code's colours could not be loaded.", this.colour) : nothing}`;
  }
}
