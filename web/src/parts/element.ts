import { LitElement } from "lit";

/** Our components render into the page's own tree, so one stylesheet and plain selectors reach them all. */
export class Component extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected emit(type: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }
}

/** Like Lit's `customElement`, but a page that includes embed.js twice does not throw. */
export const component = (name: string) => (element: CustomElementConstructor) => {
  if (!customElements.get(name)) customElements.define(name, element);
};

export const typed = (event: Event): string => (event.target as HTMLInputElement).value;
