/** The fields of a teacher's own coding task. Its solution is checked in the sandbox, as a student's program would be. */
import { html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import type { Engine } from "../../../engine/engine";
import type { Options, TaskEntry } from "../../../engine/messages";
import { Component, component } from "../../../parts/element";
import { judge } from "../../../parts/judging";
import { field, type Look } from "./field";

/** It works as it stands, so that there is something to change. */
export const FIRST_TASK: Options = {
  title: "Count the divisors",
  text: "Return how many positive numbers divide \\(n\\).",
  function: "count_divisors",
  solution:
    "def count_divisors(n):\n    count, d = 0, 1\n    while d * d < n:\n        count += 2 * (n % d == 0)\n        d += 1\n    return count + (d * d == n)",
  cases: "Small numbers: 1..200\nLarge numbers: [10^10, 10^10 + 19]",
  forbid: "primality",
};

export function ownTaskFields(entry: Options, change: (values: Options) => void) {
  const of = (key: string, label: string, look: Look) =>
    field(label, entry[key], (value) => change({ [key]: value }), look);
  const code = { prose: true, formula: true };
  return html`<div class="row fields">${of("title", "Title of the task", {})}${of("function", "Name of the function", { formula: true })}
      ${of("marks", "Marks", { placeholder: "1", narrow: true })}</div>
    <div class="row fields">${of("text", "Statement", { prose: true })}</div>
    <div class="row fields">${of("solution", "Your solution, in Python", code)}</div>
    <div class="row fields">${of("cases", "Cases: one family on each line", { ...code, placeholder: "Pairs: [[12, 18], [7, 5]]" })}</div>
    <div class="row fields">${of("forbid", "It may not use", { formula: true, placeholder: "Such as math.gcd, pow" })}
      ${of("source", "Starting code", { ...code, placeholder: "Optional" })}</div>`;
}

@component("primality-solution-check")
export class SolutionCheck extends Component {
  @property({ attribute: false }) engine!: Engine;
  @property({ attribute: false, hasChanged: (a, b) => JSON.stringify(a) !== JSON.stringify(b) })
  task!: TaskEntry;
  @property({ attribute: false }) label = "";
  @state() private outcome?: { passed: boolean; why: string };
  private running?: AbortController;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.running?.abort();
  }

  private async check(): Promise<void> {
    this.running?.abort();
    this.running = new AbortController();
    const { signal } = this.running;
    this.outcome = undefined;
    const judged = await judge(this.engine, { source: this.task.plain, task: this.task.name }, signal);
    if (signal.aborted) return;
    const why = judged?.used
      ? `It uses ${judged.used}.`
      : judged?.findings[0] || "It could not be run to its end.";
    this.outcome = { passed: judged?.share === 1, why };
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("task")) this.check();
  }

  override render() {
    const { outcome, label } = this;
    if (outcome && !outcome.passed)
      return html`<p class="problem" role="alert">${label}Your solution does not pass. ${outcome.why}</p>`;
    return html`<p class="hint tried">${label}${outcome ? "Your solution passes all its cases." : "Running your solution…"}</p>`;
  }
}

export const solutionCheck = (engine: Engine, task?: TaskEntry | null, label = "") =>
  task && !task.id
    ? html`<primality-solution-check .engine=${engine} .task=${task} .label=${label}></primality-solution-check>`
    : nothing;
