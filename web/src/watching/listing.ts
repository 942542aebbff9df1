/** Lines of Python, numbered and coloured. */
import { html } from "lit";
import type { Highlight, Token } from "./highlight";

/** Until the highlighter has come, or if it cannot, the text is plain. */
export const tokensOf = (source: string, highlight?: Highlight): Token[][] =>
  highlight?.(source) ?? source.split("\n").map((line): Token[] => [[line, ""]]);

/** The current line is the one that is given values, each as a name and a text. */
export function codeLine(tokens: Token[], number: number, values?: [string, string][], computing = false) {
  const indent = (tokens[0]?.[0] ?? "").search(/\S|$/);
  const code = html`<span class="number" aria-hidden="true">${number}</span><code style="--indent: ${indent}">${tokens.map(
    ([text, classes]) => (classes ? html`<span class=${classes}>${text}</span>` : text),
  )}</code>`;
  if (!values) return html`<div class="line ${computing ? "computing" : ""}">${code}</div>`;
  const chips = values.map(([name, value]) => html`<span>${name} = ${value}</span> `);
  return html`<div class="line" data-current-line aria-current="step">${code} <span class="values">${chips}</span></div>`;
}
