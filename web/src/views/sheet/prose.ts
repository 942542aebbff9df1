/** A teacher's text, from the spans that Python has cut it into. Nothing in it is ever read as HTML. */
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import temml from "temml";
import type { Prose, Span } from "../../engine/messages";
import { rich } from "../../parts/text";

/** Temml builds the nodes itself. It is not told to trust the text, so it makes no links and no styles. */
function typeset({ kind, text }: Span): HTMLElement {
  const holder = Object.assign(document.createElement("span"), { className: kind });
  try {
    temml.render(text, holder, { displayMode: kind === "display", throwOnError: true, wrap: "tex" });
  } catch (error) {
    Object.assign(holder, {
      className: "untypeset",
      textContent: `${text} (${(error as Error).message.trim().split("\n")[0]})`,
    });
  }
  return holder;
}

function piece(span: Span): unknown {
  const { kind, text, strong, emphasis, link } = span;
  let shown: unknown = guard([kind, text], () => typeset(span));
  if (kind === "text") shown = rich(text);
  if (kind === "code") shown = html`<code>${text}</code>`;
  if (emphasis) shown = html`<em>${shown}</em>`;
  if (strong) shown = html`<strong>${shown}</strong>`;
  return /^(https?:\/\/|mailto:)/.test(link)
    ? html`<a href=${link} target="_blank" rel="noopener noreferrer">${shown}</a>`
    : shown;
}

/** A browser may break a line after a formula, which would leave a full stop to begin the next. */
export function inline(prose: Prose): unknown[] {
  const marks = prose.map(
    (span, i) =>
      (prose[i - 1]?.kind === "tex" && span.kind === "text" && /^[.,;:?!)”]+/.exec(span.text)?.[0]) || "",
  );
  return prose.map((span, i) => {
    const shown = piece({ ...span, text: span.text.slice(marks[i].length) });
    return marks[i + 1] ? html`<span class="unbroken">${shown}${marks[i + 1]}</span>` : shown;
  });
}

export const wording = (prose: Prose = []) =>
  prose.length ? html`<p class="wording">${inline(prose)}</p>` : nothing;

export const letter = (index: number): string => `(${String.fromCharCode(97 + index)})`;

export const countOfMarks = (marks: number): string => `${+marks.toFixed(2)} mark${marks === 1 ? "" : "s"}`;
