/** A run's picture. Python has laid it out, and this gives it the theme's colours. */
import { html, nothing, render, svg } from "lit";
import { property } from "lit/decorators.js";
import type { Diagram as DiagramBlock, Ink, Lettering, Outline } from "../engine/messages";
import { Component, component } from "../parts/element";
import { rich, spoken } from "../parts/text";
import { saveButtons, withRaisedDigits } from "./saving";

/** Each ink and its wash: the theme's name for it, and its colour on white paper. */
const INKS: Record<Ink, [ink: string, onPaper: string, wash?: string, washOnPaper?: string]> = {
  text: ["ink", "#1e2230"],
  paper: ["card", "#ffffff"],
  plain: ["soft", "#595e6c"],
  faint: ["edge", "#8d8a80"],
  accent: ["accent", "#2f4bc4", "accent-wash", "#e9edfd"],
  violet: ["violet", "#8f2580"],
  good: ["good", "#0b6b49", "good-wash", "#e2f4ea"],
  bad: ["bad", "#a8330f", "bad-wash", "#fdebe3"],
  fresh: ["fresh", "#b87400"],
};
const SAVED_SCALE = 1.6;

function part(shape: Outline | Lettering, onPaper: boolean) {
  const [name, printed, wash = "card", washPrinted = "#ffffff"] = INKS[shape.ink];
  const ink = onPaper ? printed : `var(--${name})`;
  if ("text" in shape) {
    const { x, y, size, anchor, angle } = shape;
    return svg`<text x=${x} y=${y} dy="0.35em" font-size=${size} text-anchor=${anchor} fill=${ink}
      transform=${angle ? `rotate(${angle} ${x} ${y})` : nothing}>${withRaisedDigits(shape.text)}</text>`;
  }
  const fill = { none: "none", ink, wash: onPaper ? washPrinted : `var(--${wash})` }[shape.fill];
  return svg`<path d=${shape.path} stroke=${ink} stroke-width=${shape.width} fill=${fill}></path>`;
}

function drawing({ width, height, title, words, parts }: DiagramBlock, onPaper: boolean) {
  const scale = onPaper ? SAVED_SCALE : 1;
  return html`<svg viewBox="0 0 ${width} ${height}" width=${scale * width} height=${scale * height} stroke-linecap="round"
    role="img" aria-label=${spoken(`${title}. ${words}`)}>${parts.map((shape) => part(shape, onPaper))}</svg>`;
}

@component("primality-diagram")
export class Diagram extends Component {
  @property({ attribute: false }) block!: DiagramBlock;

  private readonly forPaper = (): SVGSVGElement => {
    const holder = document.createElement("div");
    render(drawing(this.block, true), holder);
    return holder.firstElementChild as SVGSVGElement;
  };

  override render() {
    const { title, reading } = this.block;
    return html`<figure data-picture>
      <figcaption>${rich(title)}</figcaption>
      ${drawing(this.block, false)}
      <p class="hint">${reading}</p>
      <div class="row">${saveButtons(this.forPaper, title, reading)}</div>
    </figure>`;
  }
}
