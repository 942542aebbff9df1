/** Shows the blocks of a report. No test has a component of its own. */
import { html, nothing, type TemplateResult } from "lit";
import "./grid";
import type { BarsBlock, Block, ChartBlock, Mark, TreeNode } from "./report-types";
import { cellContent } from "./table";
import { rich } from "./text";

type ShowChart = (block: ChartBlock | BarsBlock) => TemplateResult;

const STATES: Record<Mark, string> = { pass: "", key: "decides", fail: "decides", muted: "not reached" };

const branch = (node: TreeNode): TemplateResult => html`<li>
  <div class="node"><strong>${rich(node.label)}</strong> <span>${rich(node.detail)}</span></div>
  ${node.children.length ? html`<ul>${node.children.map(branch)}</ul>` : nothing}
</li>`;

function show(block: Block, chart?: ShowChart): TemplateResult | undefined {
  switch (block.type) {
    case "paragraph":
      return html`<p>${rich(block.text)}</p>`;
    case "note":
      return html`<p class="note">${rich(block.text)}</p>`;
    case "facts":
      return html`<dl class="facts">${block.items.map(([label, value]) => html`<dt>${rich(label)}</dt><dd>${cellContent(value)}</dd>`)}</dl>`;
    case "table":
      return html`<primality-table .block=${block}></primality-table>`;
    case "grid":
      return html`<primality-grid .block=${block}></primality-grid>`;
    case "tree":
      return html`<div class="scroll" tabindex="0" role="group" aria-label="The tree of proofs"><ul class="tree">${branch(block.root)}</ul></div>`;
    case "section":
      return html`<details ?open=${block.open}><summary>${rich(block.title)}</summary>${report(block.blocks)}</details>`;
    case "stages":
      return html`<ol class="stages">${block.items.map(
        ({ title, state, blocks }) => html`<li class=${state}>
          <p class="title">${rich(title)} ${STATES[state] && html`<span class="tag">${STATES[state]}</span>`}</p>
          ${blocks.length ? report(blocks) : nothing}
        </li>`,
      )}</ol>`;
    default:
      return chart?.(block);
  }
}

export const report = (blocks: Block[], chart?: ShowChart): TemplateResult =>
  html`<div class="report">${blocks.map((block) => show(block, chart))}</div>`;
