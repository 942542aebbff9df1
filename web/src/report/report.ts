/** Shows the blocks of a report. No test has a component of its own. */
import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { Component, component } from "../parts/element";
import "./diagram";
import "./grid";
import type {
  Bars as BarsBlock,
  Block,
  Chart as ChartBlock,
  Paragraph,
  Section as SectionBlock,
  State,
  TreeNode,
} from "../engine/messages";
import { rich } from "../parts/text";
import { cellContent, fresh } from "./table";
import { hasWorking, workingLink } from "./worked";

type ShowChart = (block: ChartBlock | BarsBlock) => TemplateResult;

const STATES: Record<State, string> = {
  pass: "",
  key: "decides",
  fail: "decides",
  muted: "not reached",
  now: "now",
  later: "",
};

type Prose = Paragraph & { above?: boolean };

/** The blocks, with a mark on any paragraph that would repeat the sentence above the report. */
export const below = (says: string, blocks: Block[]): Block[] =>
  JSON.parse(JSON.stringify(blocks), (_, part) => (part?.text === says ? { ...part, above: true } : part));

const sentence = ({ text, above }: Prose) =>
  above ? html`<span class="repeated">${rich(text)}</span><span class="hint pointer"></span>` : rich(text);

const branch = (node: TreeNode): TemplateResult => html`<li>
  <div class="node ${fresh(node)}"><strong>${rich(node.label)}</strong> <span>${rich(node.detail)}</span>${workingLink(node.working, node.label)}</div>
  ${node.children.length ? html`<ul>${node.children.map(branch)}</ul>` : nothing}
</li>`;

function show(block: Block, chart?: ShowChart): TemplateResult | undefined {
  switch (block.type) {
    case "paragraph":
      return html`<p class=${fresh(block)}>${sentence(block)}${workingLink(block.working, block.text)}</p>`;
    case "note":
      return html`<p class="note ${fresh(block)}">${sentence(block)}</p>`;
    case "meter":
      return html`<p class="meter ${fresh(block)}" style="--share: ${block.share}">${rich(block.text)}</p>`;
    case "facts":
      return html`<dl class="facts">${block.items.map(([label, value]) => html`<dt>${rich(label)}</dt><dd>${cellContent(value)}</dd>`)}</dl>`;
    case "table":
      return html`<primality-table .block=${block}></primality-table>`;
    case "grid":
      return html`<primality-grid .block=${block}></primality-grid>`;
    case "beside":
      return html`<div class="beside">${block.columns.map((blocks) => column(blocks))}</div>`;
    case "tree":
      return html`<div class="scroll" tabindex="0" role="group" aria-label="The tree of proofs"><ul class="tree">${branch(block.root)}</ul></div>`;
    case "section":
      return html`<primality-section .block=${block}></primality-section>`;
    case "stages":
      return html`<ol class="stages">${block.items.map(
        ({ title, state, blocks }) => html`<li class=${state}>
          <p class="title">${rich(title)} ${STATES[state] && html`<span class="tag">${STATES[state]}</span>`}</p>
          ${blocks.length ? column(blocks) : nothing}
        </li>`,
      )}</ol>`;
    case "diagram":
      return html`<primality-diagram .block=${block}></primality-diagram>`;
    default:
      return chart?.(block);
  }
}

const column = (blocks: Block[], chart?: ShowChart): TemplateResult =>
  html`<div class="report">${blocks.map((block) =>
    hasWorking(block)
      ? html`<primality-worked .block=${block} .content=${show(block)}></primality-worked>`
      : show(block, chart),
  )}</div>`;

const isDiagram = ({ type }: Block) => type === "diagram";

/** A run's picture stands beside the rest where there is room. The rest keeps its elements when the picture comes. */
export function report(blocks: Block[], chart?: ShowChart): TemplateResult {
  const diagram = blocks.find(isDiagram);
  const rest = blocks.filter((block) => !isDiagram(block));
  return html`<div class=${diagram ? "illustrated" : "unillustrated"}>${column(rest, chart)}${diagram && show(diagram)}</div>`;
}

/** Its content is drawn only while it is open. */
@component("primality-section")
export class Section extends Component {
  @property({ attribute: false }) block!: SectionBlock;
  @state() private opened?: boolean;

  override render() {
    const { block } = this;
    const open = this.opened ?? block.open;
    const toggle = ({ target }: { target: HTMLDetailsElement }) => {
      if (target.open !== open) this.opened = target.open;
    };
    return html`<details ?open=${open} @toggle=${toggle}>
      <summary><span class=${fresh(block)}>${rich(block.title)}</span></summary>${open ? column(block.blocks) : nothing}
    </details>`;
  }
}
