/** What came of trying the sheet on a class of made-up students. */
import { html, nothing } from "lit";
import type { Tried } from "../../../engine/messages";

function findings({ failure, warnings }: Tried, which = "") {
  return html`${failure ? html`<p class="problem" role="alert">${which}${failure}</p>` : nothing}
    ${warnings.map((text) => html`<p class="warning">${which}${text}</p>`)}`;
}

const variants = ({ students, different }: Tried) =>
  `Tried on ${students} students: ${different === 1 ? "all get the same numbers" : `${different} different variants`}.`;

export const trialOf = (tried?: Tried) =>
  tried?.students ? html`<p class="hint tried">${variants(tried)}</p>${findings(tried)}` : nothing;

/** Where the exercises have no cards of their own. */
export function trialOfAll(trial: Tried[] | undefined, withCounts: boolean) {
  const one = (tried: Tried, i: number) =>
    html`${withCounts && tried.students ? html`<p class="hint tried">Exercise ${i + 1}. ${variants(tried)}</p>` : nothing}${findings(tried, `Exercise ${i + 1}: `)}`;
  return trial ? html`<div class="stack trial off-paper">${trial.map(one)}</div>` : nothing;
}
