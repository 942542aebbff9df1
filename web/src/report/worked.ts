/** One mechanism for every value that opens into its working. A view that shows these imports `watching/aside`. */
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import type { Block } from "../engine/messages";
import { Component, component } from "../parts/element";
import { brief, rich, spoken } from "../parts/text";

function ask(event: Event, question: string): void {
  event.currentTarget?.dispatchEvent(new CustomEvent("ask-working", { detail: question, bubbles: true }));
}

/** After a sentence, or after a long number, which has buttons of its own. */
export const workingLink = (question: string | undefined, about: string) =>
  question
    ? html` <button class="working-link" aria-label="Show the working: ${spoken(brief(about))}" @click=${(event: Event) => ask(event, question)}></button>`
    : nothing;

/** A short value is itself the button. */
export function workedValue(text: string, question?: string) {
  if (!question || /\d{41}/.test(text) || text.length > 60)
    return html`${rich(text)}${workingLink(question, text)}`;
  return html`<button class="worked" title="Show the working" aria-label=${text.includes("{") ? nothing : `${text}: show the working`}
    @click=${(event: Event) => ask(event, question)}>${rich(text)}</button>`;
}

export const hasWorking = (block: Block): boolean =>
  ["paragraph", "facts", "table", "tree"].includes(block.type) && holds(block, (question) => !!question);

function holds(value: unknown, wanted: (question: unknown) => boolean): boolean {
  if (typeof value !== "object" || !value) return false;
  return (
    wanted((value as { working?: string }).working) ||
    Object.values(value).some((part) => holds(part, wanted))
  );
}

/** A block, and below it the working of the value in it that was last asked about. */
@component("primality-worked")
export class Worked extends Component {
  @property({ attribute: false }) block!: Block;
  @property({ attribute: false }) content: unknown;
  @state() private question?: string;
  private asker?: HTMLElement;

  constructor() {
    super();
    this.addEventListener("ask-working", (event) => {
      event.stopPropagation();
      const { detail } = event as CustomEvent<string>;
      this.open(detail === this.question ? undefined : detail, event.target as HTMLElement);
    });
  }

  private open(question?: string, asker?: HTMLElement): void {
    this.asker?.removeAttribute("aria-expanded");
    if (!question) this.asker?.focus();
    [this.question, this.asker] = [question, question ? asker : undefined];
    this.asker?.setAttribute("aria-expanded", "true");
  }

  private readonly close = () => this.open();

  protected override willUpdate(): void {
    if (!this.question || holds(this.block, (question) => question === this.question)) return;
    // The run has been stepped back to before this value.
    this.asker?.removeAttribute("aria-expanded");
    this.question = this.asker = undefined;
  }

  override render() {
    return html`${this.content}${
      this.question
        ? html`<primality-aside label="Working" .subject=${this.question} .close=${this.close}></primality-aside>`
        : nothing
    }`;
  }
}
