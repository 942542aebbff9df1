/** An element as a figure: its report alone, until the reader asks for the form. */
import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import type { Block, Figure, FigureRequest } from "../../engine/messages";
import { isOn, type Parameters } from "../../parts/address";
import { component } from "../../parts/element";
import { Job } from "../../parts/job";
import { progress } from "../../parts/progress";
import { View } from "../../parts/view";
import "../../report/findings";
import { headline } from "../../report/verdicts";

const isPicture = ({ type }: Block) => ["chart", "bars", "grid"].includes(type);

function inside(block: Block): Block[] {
  if (block.type === "section") return block.blocks;
  if (block.type === "beside") return block.columns.flat();
  return block.type === "stages" ? block.items.flatMap(({ blocks }) => blocks) : [];
}

const picturesIn = (block: Block): Block[] =>
  isPicture(block) ? [block] : inside(block).flatMap(picturesIn);

/** An experiment explains itself at length, as the text around a figure does too. A note says what a picture means. */
function inShort(blocks: Block[]): Block[] {
  const short = blocks.flatMap((block) => (block.type === "note" ? [block] : picturesIn(block)));
  return short.some(isPicture) ? short : blocks;
}

/** An exercise's report would give its answers away. */
export const isFigure = ({ figure, predict }: Parameters): boolean => isOn(figure) && !isOn(predict);

@component("primality-figure-view")
export class FigureView extends View {
  element: FigureRequest["element"] = "test";
  /** What the build drew for these attributes, if it did. */
  drawn?: Figure;
  /** Puts the element's full view in the figure's place. */
  unfold: (more: Parameters, focus: string) => void = () => {};
  @state() private attributesGiven: Parameters = {};
  @state() private whole = false;
  private readonly job = new Job(this, "figure");
  protected readonly announcement = "";

  override open(parameters: Parameters): void {
    this.attributesGiven = parameters;
    if (this.drawn) this.job.clear();
    else this.job.start({ element: this.element, attributes: parameters });
  }

  private actions(seed?: string | null) {
    const same: Parameters = { run: "1", ...(seed && { seed }) };
    const action = (label: string, more: Parameters, focus: string) =>
      html`<button class="quiet" @click=${() => this.unfold({ ...same, ...more }, focus)}>${label}</button>`;
    if (this.element === "lab") return action("Change the numbers", {}, ".ask :is(summary, input, select)");
    const change = isOn(this.attributesGiven.locked) ? nothing : action("Change the number", {}, ".number");
    return html`${action("Step through", { step: "1" }, ".step")}${change}`;
  }

  protected override content() {
    const { job, element, engine } = this;
    const figure = this.drawn ?? job.answer;
    const foot = (more: unknown) =>
      html`<div class="row figure-actions">${more}${this.actions(figure?.seed)}</div>`;
    if (!figure) return html`${progress(job, () => this.open(this.attributesGiven))}${foot(nothing)}`;
    const { title, verdict, sentence, blocks } = figure;
    const short = element === "lab" ? inShort(blocks) : blocks;
    const toggle = () => {
      this.whole = !this.whole;
    };
    const more = html`<button class="quiet" aria-expanded=${this.whole} @click=${toggle}>${this.whole ? "Show less" : "Show the whole report"}</button>`;
    return html`<div class="stack figure" data-verdict=${verdict ?? nothing} role="group" aria-label=${title}>
      ${element === "lab" ? html`<p class="kicker">${title}</p>` : headline(verdict, sentence, title)}
      <primality-findings data-report .engine=${engine} .blocks=${this.whole ? blocks : short}></primality-findings>
    </div>${foot(short !== blocks ? more : nothing)}`;
  }
}
