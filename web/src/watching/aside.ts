/** What opens beside a report when it is asked for: the working of a value, or the factors. */
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { Engine } from "../engine/engine";
import type { Task } from "../engine/protocol";
import { Component, component } from "../parts/element";
import { Job } from "../parts/job";
import { progress } from "../parts/progress";
import { brief, rich, spoken } from "../parts/text";
import { copyAs, type Written } from "../report/copy-as";
import type { Block } from "../report/report-types";

@component("primality-aside")
export class Aside extends Component {
  @property({ attribute: false, hasChanged: (a, b) => JSON.stringify(a) !== JSON.stringify(b) }) task!: Task;
  @property() label = "";
  /** How blocks are drawn. A working can hold further working, so the report hands itself in. */
  @property({ attribute: false }) draw!: (blocks: Block[]) => TemplateResult;
  @property({ attribute: false }) close?: () => void;
  engine!: Engine;
  private readonly job = new Job<Written, Partial<Written>>(this, { onAnswer: () => this.reveal() });

  override connectedCallback(): void {
    this.engine = engineOf(this);
    super.connectedCallback();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("task")) this.job.start(this.task);
  }

  private async reveal(): Promise<void> {
    await this.updateComplete;
    if (this.close) requestAnimationFrame(() => this.scrollIntoView({ block: "nearest" }));
  }

  override render() {
    const { job } = this;
    const { sentence, blocks } = job.answer ?? job.update ?? {};
    const stopped = !job.running && !job.failure && !sentence ? "Stopped." : "";
    return html`<div class="aside" role="group" aria-label=${this.label}>
      <div class="row">
        <p class="grow title">${sentence ? rich(sentence) : `${this.label}. ${stopped}`}</p>
        ${this.close ? html`<button class="quiet" @click=${this.close}>Close</button>` : nothing}
      </div>
      ${progress(job, () => job.start(this.task))}${blocks ? this.draw(blocks) : nothing}
      ${job.answer ? html`<div class="row">${copyAs(this.engine, job.answer)}</div>` : nothing}
      <p class="unseen" aria-live="polite">${job.answer ? spoken(brief(job.answer.sentence)) : stopped}</p>
    </div>`;
  }
}

/** That of the view around it. */
function engineOf(element: Element): Engine {
  let view = element.parentElement;
  while (view && !Object.hasOwn(view, "engine")) view = view.parentElement;
  return (view as unknown as { engine: Engine }).engine;
}
