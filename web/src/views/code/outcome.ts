/** The card beside the editor: what the program printed and asks, its error, and what Check found. */
import { html, nothing } from "lit";
import type { Program } from "../../engine/messages";
import { typed } from "../../parts/element";
import { withRetry } from "../../parts/progress";
import { rich } from "../../parts/text";
import type { Attempt } from "./attempt";
import { type Finding, findingsList } from "./findings";
import "./replay";

export interface Actions {
  site: string;
  goTo(line: number): void;
  mend(source: string): void;
  /** The code that is now in the editor, with these changes to the request. */
  again(changes: Partial<Program>): void;
  /** Back to the findings, if the call that is being stepped came from them. */
  back?: () => void;
}

/** A form cannot be submitted in a frame that is sandboxed, so this is a field and a button. */
function entry(label: string, value: string, action: string, submit: (text: string) => void, more?: unknown) {
  const send = ({ currentTarget }: Event) =>
    submit((currentTarget as Element).closest(".entry")?.querySelector("input")?.value ?? "");
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== "Enter") return;
    event.preventDefault(); // or the same key would press the button that takes over the focus
    send(event);
  };
  return html`<div class="row entry">
    <label class="field grow"><span>${label}</span><input .value=${value} autocomplete="off" spellcheck="false" @keydown=${onKey} /></label>
    <button @click=${send}>${action}</button>${more}
  </div>`;
}

function keyboard({ program }: Attempt, { again }: Actions) {
  const add = (line: string | null) => again({ typed: [...program.typed, line] });
  const end = html`<button class="quiet" @click=${() => add(null)}>End the input</button>`;
  return entry("Your program asks for input", "", "Enter", add, end);
}

function problem({ error }: Attempt, { goTo, mend }: Actions) {
  if (!error) return nothing;
  return html`<div class="problem">
    ${error.advice ? html`<p>${rich(error.advice)}</p>` : nothing}${error.traceback ? html`<pre>${error.traceback}</pre>` : nothing}
    ${error.mended ? html`<button @click=${() => mend(error.mended)}>Mend those characters</button>` : nothing}
    ${error.line && !error.mended ? html`<button @click=${() => goTo(error.line)}>Go to line ${error.line}</button>` : nothing}
  </div>`;
}

function choice({ chosen }: Attempt, { again }: Actions) {
  if (!chosen) return nothing;
  const options = chosen.names.map(
    (name) => html`<option .selected=${name === chosen.name}>${name}</option>`,
  );
  const picker = html`<label class="row hint">Function
    <select @change=${(event: Event) => again({ function: typed(event) })}>${chosen.name ? nothing : html`<option value="" selected>Pick one</option>`}${options}</select></label>`;
  return html`${options.length > 1 || !chosen.name ? picker : nothing}${chosen.notes.map((note) => html`<p class="hint note">${rich(note)}</p>`)}`;
}

export function outcome(attempt: Attempt, note: string, actions: Actions) {
  const { phase, output, titles, program, recording } = attempt;
  const { again, back, site } = actions;
  if (attempt.unloaded) return withRetry(attempt.remark, () => again({}));
  const doing = { starting: "Starting a Python for your code…", running: "Running…", ended: attempt.remark }[
    phase
  ];
  const stepThrough = (finding: Finding) =>
    again({ action: "step", arguments: finding.arguments, seed: finding.seed });
  const setting = { name: attempt.chosen?.name ?? "", site, running: attempt.busy, stepThrough };
  const toFindings = back && html`<button class="quiet" @click=${back}>Back to the findings</button>`;
  return html`<div class="card outcome">
    ${note ? html`<p class="hint">${note}</p>` : nothing}
    ${doing ? html`<p class="remark">${doing}</p>` : nothing}
    ${recording ? html`<primality-replay .recording=${recording}></primality-replay>` : nothing}
    ${attempt.chosen?.name ? choice(attempt, actions) : nothing}
    ${output ? html`<pre class="output" tabindex="0" role="group" aria-label="Output">${output}</pre>` : nothing}
    ${attempt.asks && !attempt.busy ? keyboard(attempt, actions) : nothing}
    ${problem(attempt, actions)}${attempt.chosen?.name ? nothing : choice(attempt, actions)}
    ${titles.length && !attempt.isRefused ? findingsList(titles, attempt.findings, setting) : nothing}
    ${program.action === "step" ? entry("Call it with", program.arguments, "Call", (text) => again({ arguments: text }), toFindings) : nothing}
  </div>`;
}
