/** What the Lists view says before a run: the first numbers as they were read, and the other readings. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Choice, Doubt, Options, Preview } from "../../engine/messages";
import { formatCount } from "../../parts/text";

type Choose = (settings: Options) => void;

export const asked = ({ message, choices }: Doubt, choose: Choose) =>
  html`<div class="warning" role="alert"><p>${message} Which is meant?</p>
    <div class="readings">${choices.map(({ settings, meaning }) => html`<button @click=${() => choose(settings)}>${meaning}</button>`)}</div>
  </div>`;

function picker(readings: Choice[], current: Options, choose: Choose) {
  const set = Object.keys(current).length > 0;
  if (readings.length < 2 && !set) return nothing;
  const index = readings.findIndex(({ settings }) =>
    Object.keys({ ...settings, ...current }).every((name) => settings[name] === current[name]),
  );
  const value = !set ? "auto" : index < 0 ? "given" : `${index}`;
  const change = ({ target }: { target: HTMLSelectElement }) =>
    choose(readings[Number(target.value)]?.settings ?? {});
  const option = (id: string, label: string) =>
    html`<option value=${id} .selected=${live(id === value)}>${label}</option>`;
  return html`<label class="field"><span>Reading</span>
    <select aria-label="Reading" @change=${change}>
      ${option("auto", "Automatic")}
      ${
        value === "given"
          ? option(
              "given",
              Object.entries(current)
                .map((pair) => pair.join(": "))
                .join(", "),
            )
          : nothing
      }
      ${readings.map(({ meaning }, i) => option(`${i}`, meaning))}
    </select>
  </label>`;
}

export function previewed(
  { readings, problem, count = 0, first = [], notes = [] }: Preview,
  current: Options,
  choose: Choose,
) {
  const shown = first.map(
    ({ text, read }) => html`<li class=${read ? "" : "wrong"}>${text}${read ? "" : " (not read)"}</li>`,
  );
  const unit = first.every(({ read }) => read) ? "number" : "row";
  return html`<div class="preview">
    ${
      problem
        ? html`<p class="wrong">${problem}</p>`
        : html`<div class="row"><strong>Read as ${formatCount(count)} ${unit}${count === 1 ? "" : "s"}</strong>
      <ul class="figures" aria-label="The first numbers">${shown}${count > first.length ? html`<li class="more">…</li>` : nothing}</ul></div>`
    }
    ${notes.map((note) => html`<p class="hint">${note}</p>`)}
    ${picker(readings, current, choose)}
  </div>`;
}
