/** A sandboxed frame may forbid downloads and new tabs, and the browser tells nobody. So each has a way round. */
import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import "../parts/copy";
import { Component, component } from "../parts/element";
import { DOWNLOADED } from "../parts/files";

@component("primality-forbidden")
export class Forbidden extends Component {
  @state() private offer?: { said: string; label: string; text: string };

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener(DOWNLOADED, async (event) => {
      const said = "Was nothing saved? The page around this frame may forbid downloads.";
      this.offer = {
        said,
        label: "Copy the file's text",
        text: await (event as CustomEvent<Blob>).detail.text(),
      };
    });
    addEventListener("click", (event) => {
      const link = (event.target as Element).closest<HTMLAnchorElement>("a[target=_blank]");
      if (!link) return;
      event.preventDefault();
      const tab = open();
      if (!tab)
        this.offer = {
          said: "The page around this frame forbids new tabs.",
          label: "Copy the address",
          text: link.href,
        };
      else tab.location.href = link.href;
    });
  }

  protected override updated(): void {
    if (this.offer) this.scrollIntoView({ block: "nearest" });
  }

  override render() {
    const { offer } = this;
    if (!offer) return nothing;
    return html`<div class="warning" role="status"><p>${offer.said}</p><primality-copy .text=${offer.text} label=${offer.label}></primality-copy></div>`;
  }
}
