import { html, nothing } from "lit";
import { formatCount } from "./text";

export function pager(page: number, size: number, total: number, turn: (page: number) => void) {
  const pages = Math.ceil(total / size);
  if (pages <= 1) return nothing;
  const go = (wanted: number) => turn(Math.max(0, Math.min(pages - 1, Math.floor(wanted) || 0)));
  return html`<div class="row pager">
    <button aria-disabled=${page === 0} @click=${() => go(page - 1)}>Previous</button>
    <label>Page <input type="number" min="1" max=${pages} .value=${String(page + 1)}
      @change=${({ target }: { target: HTMLInputElement }) => go(target.valueAsNumber - 1)} /> of ${formatCount(pages)}</label>
    <button aria-disabled=${page === pages - 1} @click=${() => go(page + 1)}>Next</button>
  </div>`;
}
