/** One part of a question, as a student answers it. */
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import type { PartView } from "../../engine/messages";
import { earlierVersions, undoButton } from "../../parts/earlier";
import { Component, component, typed } from "../../parts/element";
import { onEnter } from "../../parts/fields";
import { Following } from "../../parts/following";
import { rich, spoken } from "../../parts/text";
import "../../watching/exercise";
import type { Homework, Item } from "./homework";
import { countOfMarks, inline, letter, wording } from "./prose";

interface Answer {
  choice: string;
  fields: string[];
}

function answerIn(text: string, { choices, labels }: PartView): Answer {
  const [choice, rest] = choices.length
    ? [text.split(" ")[0], text.slice(text.split(" ")[0].length + 1)]
    : ["", text];
  const fields = labels.length > 1 ? rest.split("; ") : [rest];
  return { choice, fields: labels.map((_, i) => fields[i] ?? "") };
}

function textOf({ choice, fields }: Answer, { choices }: PartView): string {
  if (!choice && !fields.join("")) return "";
  const rest =
    fields.length > 1 ? fields.map((each) => each.replaceAll(";", "")).join("; ") : fields.join("");
  return choices.length && fields.length ? `${choice} ${rest}` : choice + rest;
}

@component("primality-part")
export class Part extends Component {
  @property({ attribute: false }) homework!: Homework;
  @property({ attribute: false }) item!: Item;
  /** Such as (b). A question with one part has none. */
  @property({ attribute: false }) label = "";
  /** Why the last guess cost no try. */
  @state() private remark = "";
  @state() private busy = false;
  /** A wrong answer stays in its fields, to be mended. */
  private wrong?: string;
  private readonly following = new Following(this);

  protected override willUpdate(): void {
    this.following.follow(this.homework);
  }

  private get text(): string {
    return this.item.place.text || (this.wrong ?? "");
  }

  private async guess(text: string | null): Promise<void> {
    if (this.busy) return;
    const { homework, item } = this;
    [this.busy, this.wrong] = [true, text ?? undefined];
    this.remark = await homework.guess(item, text).catch((error: Error) => error.message);
    this.busy = false;
    await this.updateComplete;
    this.querySelector<HTMLElement>(homework.isDone(item) ? ".feedback" : "input")?.focus({
      preventScroll: true,
    });
  }

  private controls(view: PartView, done: boolean) {
    const { item, homework } = this;
    const last = view.tries.findLast((each) => each !== null);
    const answer = answerIn(done ? (last ?? "") : this.text, view);
    const change = (changes: Partial<Answer>) => {
      [this.wrong, this.remark] = [undefined, ""];
      item.place.note(textOf({ ...answer, ...changes }, view));
      this.requestUpdate();
    };
    const off = done || homework.isLocked;
    const choices = view.choices.map(
      ({ value, label }) => html`<label class="choice ${value === view.right ? "right" : ""}">
        <input type="radio" name=${item.key} .checked=${live(value === answer.choice)} ?disabled=${off} @change=${() => change({ choice: value })} />
        <span>${inline(label)}</span>${value === view.right ? html`<small>✓ the answer</small>` : nothing}</label>`,
    );
    const field = (
      label: string,
      i: number,
    ) => html`<label class="blank ${view.labels.length > 1 ? "" : "grow"}">
      <span class=${label ? "" : "unseen"}>${label.includes(" ") ? label : label ? html`<var>${label}</var> =` : "Your answer"}</span>
      <input autocomplete="off" autocapitalize="off" spellcheck="false" size="9" .value=${live(answer.fields[i])} ?readonly=${off}
        @input=${(event: Event) => change({ fields: answer.fields.with(i, typed(event)) })} /></label>`;
    const check = () => !item.isText && !done && this.guess(this.text);
    const buttons = html`<button class="primary" @click=${({ detail }: MouseEvent) => detail < 2 && check()}>Check</button>
      <button class="quiet" @click=${() => this.guess(null)}>Show me</button>`;
    return html`<div class="answering" @keydown=${onEnter(check)}>
      ${choices.length ? html`<div role="radiogroup" aria-label="Choices">${choices}</div>` : nothing}
      <div class="row asking">${done && !last ? nothing : view.labels.map(field)}${item.isText || done ? nothing : buttons}</div>
    </div>`;
  }

  private asked(view: PartView) {
    const { item, homework } = this;
    if (view.waits_for.length)
      return html`<p class="hint">This part uses your answer to ${view.waits_for.map(letter).join(" and ")}. It opens when that is ${item.isText ? "given" : "finished"}.</p>`;
    const done = !item.isText && homework.isDone(item);
    const left = view.allowed - view.tries.length;
    const tries = item.isText
      ? ""
      : `${left === 1 ? "One try" : `${left} tries`}${view.tries.length ? " left" : ""}.`;
    const feedback =
      this.remark && !done ? { kind: "again", text: this.remark, working: null } : view.feedback;
    const working = feedback?.working
      ? html`<details class="how"><summary>See the working</summary><primality-aside label="Working" .subject=${feedback.working}></primality-aside></details>`
      : nothing;
    const notes = done ? "" : `${view.instruction} ${tries}`.trim();
    return html`${view.allowed ? this.controls(view, done) : nothing}${notes ? html`<p class="hint">${rich(notes)}</p>` : nothing}
      ${feedback ? html`<p class="feedback ${feedback.kind}" tabindex="-1">${rich(feedback.text)}</p>` : nothing}
      <p class="unseen" aria-live="polite">${feedback && !done ? spoken(feedback.text) : ""}</p>${working}`;
  }

  private written() {
    const { place } = this.item;
    return html`<textarea class="prose" rows="4" aria-label="Your written answer" ?readonly=${this.homework.isLocked} .value=${live(place.text)}
        @input=${(event: Event) => place.type(typed(event))}></textarea>
      <div class="row"><p class="hint grow">Your teacher marks this part, from your hand-in.</p>${undoButton(place)}</div>${earlierVersions(place)}`;
  }

  override render() {
    const { homework, item, label } = this;
    const { part: view, marks, done } = homework.reached(item) ?? {};
    if (!view) return nothing;
    const body = item.setting
      ? html`<primality-exercise .engine=${homework.engine} .setting=${item.setting} .place=${item.place}></primality-exercise>`
      : item.kind === "written" && !view.waits_for.length
        ? this.written()
        : this.asked(view);
    const worth = html`<span class="hint figures">${done && !item.isText ? `${marks} of ` : ""}${countOfMarks(item.marks)}</span>`;
    const after = html`<div class="afterword"><p class="kicker">${done ? "Solution" : "Hint"}</p>${wording(view.after)}</div>`;
    const head = html`<div class="head"><strong>${label}</strong><div class="grow">${wording(view.text)}</div>${worth}</div>`;
    return html`<div class="part" role="group" aria-label=${label ? `Part ${label}` : "The answer"}>
      ${label ? head : wording(view.text)}${body}${view.after.length ? after : nothing}</div>`;
  }
}
