import { html } from "lit";
import { state } from "lit/decorators.js";
import type { Parameters } from "./address";
import { component } from "./element";
import { withRetry } from "./progress";
import { loadScript } from "./scripts";
import { View } from "./view";

/** Stands in for a view that has a script of its own, and loads that when first opened. */
@component("primality-lazy-view")
export class LazyView extends View {
  /** The script is NAME.js, and puts the view's class in the global `primality-NAME`. */
  name = "";
  /** Further properties for the view. */
  given = {};
  @state() private view?: View;
  @state() private failed = false;
  private latest: [Parameters, boolean] = [{}, false];
  protected readonly announcement = "";

  override async open(parameters: Parameters, run: boolean): Promise<void> {
    const latest: [Parameters, boolean] = [parameters, run];
    [this.latest, this.failed] = [latest, false];
    const { engine, compact, site } = this;
    const Loaded = await loadScript<new () => View>(engine.source, this.name);
    if (latest !== this.latest) return;
    this.failed = !Loaded;
    this.view ??= Loaded && Object.assign(new Loaded(), { engine, compact, site }, this.given);
    this.view?.open(parameters, run);
  }

  protected override content() {
    if (!this.failed) return html`<p class="hint">Loading…</p>`;
    const foreign = this.site && new URL(this.site).origin !== self.origin;
    const header = foreign
      ? " From another site, it also needs the CORS header Access-Control-Allow-Origin."
      : "";
    const message = `This part of the workbench could not be loaded. Check the connection.${header}`;
    return withRetry(message, () => this.open(...this.latest));
  }

  override render() {
    return this.view ? html`${this.view}` : this.content();
  }
}
