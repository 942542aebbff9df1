import { html } from "lit";
import { rich } from "../parts/text";

/** A sign goes with each verdict, so that colour is never the only cue. */
export const VERDICTS: Record<string, [sign: string, name: string]> = {
  prime: ["✓", "Prime"],
  "prime-if-erh": ["✓", "Prime, if the ERH holds"],
  "probable-prime": ["≈", "Probable prime"],
  composite: ["×", "Composite"],
  "not-prime": ["×", "Not prime"],
  "not-applicable": ["–", "Not applicable"],
  undecided: ["?", "Undecided"],
  stopped: ["?", "Stopped"],
  rejected: ["×", "Rejected"],
  error: ["!", "Not read"],
};

const styleOf = (verdict: string) => (verdict === "stopped" ? "undecided" : verdict);

export const badge = (verdict: string) =>
  html`<span class="badge is-${styleOf(verdict)}"><span aria-hidden="true">${VERDICTS[verdict][0]}</span> ${VERDICTS[verdict][1]}</span>`;

/** A working or a factorisation has no verdict. */
export const headline = (verdict: string | null, sentence: string, details = "") =>
  html`<div class="headline is-${styleOf(verdict ?? "value")}">
    <div class="row">${verdict && badge(verdict)}<span class="hint">${details}</span></div>
    <p class="sentence">${rich(sentence)}</p>
  </div>`;
