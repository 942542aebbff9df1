/** What is said under the number field: how it was read, and whether the chosen test suits it. */
import { html, nothing } from "lit";
import type { Offer } from "../../engine/protocol";
import { findTest } from "../../parts/catalogue";
import type { Fit } from "../../parts/fields";
import { formatCount, rich } from "../../parts/text";

export interface Reading {
  value: string;
  digits: number;
  form: string | null;
  remark: { text: string; offer: Offer | null } | null;
  fits: Record<string, Fit>;
  warning: { text: string; hopeless: boolean; suggestion: string | null } | null;
}

export const FORMS_HINT =
  "Digits, or an expression such as 2^127-1, 10^9+7, 27!+1 or F5. Or see the working of 2^340 mod 341.";

/** Whether the whole text is a question of primality/algorithms/workings/expressions.py, so that Run need not wait for Python. */
export function resemblesQuestion(text: string): boolean {
  if (/\(\s*mod(ulo)?\b(?!\s*\()|\\pmod|%\s*\S|(jacobi|order|pow)\s*\(/i.test(text)) return true;
  let outline = text
    .slice(0, 10_000)
    .replaceAll("**", "^")
    .replace(/\\left|\\right|\$/g, "");
  for (let depth = 0; depth < 100 && /[([{]/.test(outline); depth++)
    outline = outline.replace(/[([{][^()[\]{}]*[)\]}]/g, "□");
  return (
    /^\s*\\?gcd\s*□\s*$/i.test(outline) || /^[^-+*/×·−^]*(\^[-−]?|[⁰¹²³⁴-⁹])[^-+*/×·−]*mod/i.test(outline)
  );
}

/** What may not be what was meant, and the other way to read it. */
export function remark(text: string, offer: Offer | null | undefined, take?: (offer: Offer) => void) {
  const button = offer && take ? html`<button @click=${() => take(offer)}>${offer.label}</button>` : nothing;
  return text
    ? html`<div class="warning"><p>${text}</p>${button}</div>`
    : html`<div class="row">${button}</div>`;
}

export const readAs = ({ value, digits, form }: Reading) =>
  html`Read as <span class="figures">${rich(value.replace("-", "−"))}</span>${digits > 40 ? "" : ` (${formatCount(digits)} digit${digits === 1 ? "" : "s"})`}${form ? html`, ${rich(form)}` : nothing}`;

export function warning({ warning }: Reading, offered: string[], use: (id: string) => void) {
  if (!warning) return nothing;
  const better = offered.includes(warning.suggestion ?? "") ? findTest(warning.suggestion ?? "") : undefined;
  return html`<div class="warning">
    <p>${warning.hopeless ? html`<strong>This run looks hopeless.</strong> ` : nothing}${rich(warning.text)}</p>
    ${better ? html`<button @click=${() => use(better.id)}>Use ${better.name} instead</button>` : nothing}
  </div>`;
}
