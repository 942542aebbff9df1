import { html } from "lit";
import { property, state } from "lit/decorators.js";
import { Component, component } from "./element";

/** Safari lets a click copy text that comes later only if it is promised at once. */
async function copyLater(text: Promise<string>): Promise<boolean> {
  try {
    const blob = text.then((content) => new Blob([content], { type: "text/plain" }));
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    return true;
  } catch {
    return text.then(copy, () => false);
  }
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Sandboxes and plain HTTP have no clipboard API, but still allow the old command.
    const fill = (event: ClipboardEvent) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return copied;
  }
}

@component("primality-copy")
export class CopyButton extends Component {
  @property({ attribute: false }) text: string | (() => Promise<string>) = "";
  /** What is copied, for screen readers. */
  @property() what = "";
  @property() label = "Copy";
  @state() private outcome = "";

  private async copy(): Promise<void> {
    const { text } = this;
    this.outcome = (await (typeof text === "string" ? copy(text) : copyLater(text())))
      ? "Copied"
      : "Copying is blocked";
    setTimeout(() => {
      this.outcome = "";
    }, 1500);
  }

  override render() {
    return html`<button aria-live="polite" @click=${this.copy}>${this.outcome || this.label}<span class="unseen"> ${this.what}</span></button>`;
  }
}
