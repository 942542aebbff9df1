/** Ready questions, by topic. They are loaded when the teacher first looks. */
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import type { Engine } from "../../../engine/engine";
import type { Banked, Topic, WrittenExercise } from "../../../engine/messages";
import { readLate } from "../../../engine/sources";
import { Component, component } from "../../../parts/element";
import { withRetry } from "../../../parts/progress";
import { inline } from "../prose";

@component("primality-bank")
export class Bank extends Component {
  @property({ attribute: false }) engine!: Engine;
  /** Those that the sheet has. */
  @property({ attribute: false }) titles: string[] = [];
  @property({ attribute: false }) onAdd!: (question: WrittenExercise) => void;
  @state() private topics?: Topic[];
  @state() private failed = false;

  private readonly load = async (): Promise<void> => {
    this.failed = false;
    try {
      this.topics ??= JSON.parse(new TextDecoder().decode(await readLate(this.engine.source, "bank.json")));
    } catch {
      this.failed = true;
    }
  };

  private question({ question, sample }: Banked) {
    const { title } = question.fields;
    const add = ({ detail }: MouseEvent) => detail < 2 && this.onAdd(question);
    return html`<li><div class="row"><strong class="grow">${title}</strong>
        ${this.titles.includes(title) ? html`<span class="hint" role="status">✓ on the sheet</span>` : nothing}
        <button aria-label="Add “${title}”" @click=${add}>Add</button></div>
      <p class="hint">${inline(sample)}</p></li>`;
  }

  override render() {
    const topic = ({ title, questions }: Topic) =>
      html`<details><summary>${title} (${questions.length})</summary><ul>${questions.map((each) => this.question(each))}</ul></details>`;
    const waiting = this.failed
      ? withRetry("The bank could not be loaded. Check the connection.", this.load)
      : html`<p class="hint">Loading…</p>`;
    return html`<details class="card bank" @toggle=${this.load}><summary>Take a question from the bank</summary>
      <p class="hint">Each student gets their own numbers. You can change a question once you have added it.</p>
      ${this.topics?.map(topic) ?? waiting}</details>`;
  }
}
