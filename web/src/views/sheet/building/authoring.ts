/** A teacher writes a question, and sees one student's version of it as they type. */
import { html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Engine } from "../../../engine/engine";
import type { Drafted, Options, WrittenExercise } from "../../../engine/messages";
import { Component, component } from "../../../parts/element";
import { Job } from "../../../parts/job";
import { trouble } from "../../../parts/progress";
import { rich } from "../../../parts/text";
import { TYPING_PAUSE_MS } from "../../../parts/view";
import { passagesOf } from "../paper";
import { letter } from "../prose";
import { fault, field, type Look } from "./field";
import { partFields } from "./part-fields";

const REMINDER = html`<details><summary>How to write it</summary><ul class="reminder">
  <li>A variable can be drawn: <code>random(2, 99)</code>, <code>randomprime(100, 999)</code>, <code>pick([3, 5, 7])</code>. It can use those above it.</li>
  <li>A formula is anything that the number field takes, such as <code>pow(m, e, n)</code> or <code>count([a for a in 1..n if gcd(a, n) == 1])</code>.</li>
  <li>A condition has <code>== != &lt; &lt;=</code>, <code>and or not</code>, <code>isprime(n)</code>, <code>iscarmichael(n)</code> or <code>passes_strong(n, a)</code>.</li>
  <li>In a text, <code>{{n}}</code> is a value, <code>\\(a^{n-1}\\)</code> is TeX, <code>*this*</code> is stressed, and <code>[this](https://…)</code> is a link.</li>
</ul></details>`;

@component("primality-authoring")
export class Authoring extends Component {
  @property({ attribute: false }) engine!: Engine;
  @property({ attribute: false, hasChanged: (a, b) => JSON.stringify(a) !== JSON.stringify(b) })
  question!: WrittenExercise;
  @property({ attribute: false }) later = false;
  @property({ attribute: false }) onEdit!: (question: WrittenExercise, byButton?: boolean) => void;
  @state() private student = 1;
  @state() private drafted?: Drafted;
  /** The last preview stays up while there is a mistake. */
  private paper?: Drafted["paper"];
  private typing?: ReturnType<typeof setTimeout>;
  private readonly job = new Job(this, "draft", {
    onAnswer: (drafted) => {
      [this.drafted, this.paper] = [drafted ?? undefined, drafted?.paper ?? this.paper];
    },
  });

  private readonly ask = () =>
    this.job.start({ question: this.question, student: `Student ${this.student}`, later: this.later });

  protected override willUpdate(changed: PropertyValues): void {
    if (!["question", "student", "later"].some((name) => changed.has(name))) return;
    clearTimeout(this.typing);
    this.typing = setTimeout(this.ask, changed.has("student") ? 0 : TYPING_PAUSE_MS);
  }

  private mistakeAt(key: string): string | undefined {
    return this.drafted?.mistakes.find(({ part, field }) => part === null && field === key)?.message;
  }

  private field(key: string, label: string, look: Look) {
    const { question } = this;
    const set = (value: string) => this.onEdit({ ...question, fields: { ...question.fields, [key]: value } });
    return field(label, question.fields[key], set, { ...look, mistake: this.mistakeAt(key) });
  }

  private variable([name, formula]: [string, string], index: number) {
    const { question, drafted } = this;
    const set = (pair: [string, string]) =>
      this.onEdit({ ...question, lets: question.lets.with(index, pair) });
    const remove = () => this.onEdit({ ...question, lets: question.lets.toSpliced(index, 1) }, true);
    const [mistake, value] = [this.mistakeAt(`let.${name.trim()}`), drafted?.values[name.trim()]];
    return html`<li class="variable" aria-label="Variable ${index + 1}">
      ${field("Name", name, (text) => set([text, formula]), { formula: true, narrow: true, placeholder: "p" })}<span>=</span>
      ${field("Formula", formula, (text) => set([name, text]), { formula: true, placeholder: "randomprime(100, 999)", mistake: (name || formula) && mistake })}
      <button class="quiet" aria-label="Remove variable ${index + 1}" @click=${remove}>✕</button>
      <output class="hint figures" aria-live="off">${value ? rich(value) : ""}</output>
    </li>`;
  }

  private fieldsOf(part: Options, index: number) {
    const { question } = this;
    const { parts } = question;
    const edit = (changed: Options[], byButton?: boolean) =>
      this.onEdit({ ...question, parts: changed }, byButton);
    const up = () => edit(parts.with(index, parts[index - 1]).with(index - 1, part), true);
    const tools = html`<button class="quiet" aria-label="Move part ${letter(index)} up" ?disabled=${!index} @click=${up}>↑</button>
      <button class="quiet" aria-label="Remove part ${letter(index)}" ?disabled=${parts.length < 2} @click=${() => edit(parts.toSpliced(index, 1), true)}>✕</button>`;
    const mistakes = this.drafted?.mistakes.filter((each) => each.part === index) ?? [];
    const set = (changed: Options, byButton?: boolean) => edit(parts.with(index, changed), byButton);
    return keyed(
      `${parts.length} ${"test" in part} ${"value" in part}`,
      partFields({ part, index, mistakes, set, tools }),
    );
  }

  private preview() {
    const { paper, drafted, job } = this;
    const isOld = !!drafted?.mistakes.length;
    const another = () => this.student++;
    return html`<div class="preview" role="group" aria-label="Preview">
      <div class="row"><p class="kicker grow">Student ${this.student}, with the key</p><button @click=${another}>Another student</button></div>
      ${isOld ? html`<p class="hint">${paper ? "This is from before the mistake that is marked." : "The question appears here once it has no mistake."}</p>` : nothing}
      ${trouble(job, this.ask)}${paper ? passagesOf(paper) : nothing}
    </div>`;
  }

  override render() {
    const { question } = this;
    const add = async (changes: Partial<WrittenExercise>, selector: string) => {
      this.onEdit({ ...question, ...changes });
      await new Promise(requestAnimationFrame);
      [...this.querySelectorAll(selector)].at(-1)?.querySelector<HTMLElement>("input, textarea")?.focus();
    };
    return html`<div class="stack">
        <div class="row fields">${this.field("title", "Title of the question", {})}</div>
        <div><p class="kicker">Variables</p><ol class="variables">${question.lets.map((each, i) => this.variable(each, i))}</ol>
          <button class="quiet" @click=${() => add({ lets: [...question.lets, ["", ""]] }, ".variable")}>Add a variable</button></div>
        <div class="row fields">${this.field("require", "Draw again unless", { formula: true, placeholder: "Optional, such as p != q" })}</div>
        <div class="row fields">${this.field("text", "Text before the parts", { prose: true, placeholder: "A key has \\(n = {{n}}\\)." })}</div>
        <ol class="parts">${question.parts.map((each, i) => this.fieldsOf(each, i))}</ol>
        <div><button class="quiet" @click=${() => add({ parts: [...question.parts, { answer: "" }] }, ".part-fields")}>Add a part</button></div>
        <div class="row fields">${this.field("solution", "Worked solution", { prose: true, placeholder: "Optional. It is shown at the end" })}</div>
        ${["part", "marks", "tries"].map((key) => fault(this.mistakeAt(key)))}${REMINDER}
      </div>${this.preview()}`;
  }
}
