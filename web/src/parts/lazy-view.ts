import { html } from "lit";
import { state } from "lit/decorators.js";
import type { Parameters } from "./address";
import { component } from "./element";
import { loadScript } from "./scripts";
import { View } from "./view";

/** Stands in for a view that has a script of its own, and loads that when first opened. */
@component("primality-lazy-view")
export class LazyView extends View {
  /** The script is NAME.js, and puts the view's class in the global `primality-NAME`. */
  name = "";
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
    this.view ??= Loaded && Object.assign(new Loaded(), { engine, compact, site });
    this.view?.open(parameters, run);
  }

  protected override content() {
    return this.failed
      ? html`<div class="problem" role="alert"><p>This part of the workbench could not be loaded. From another site, that needs the
          CORS header Access-Control-Allow-Origin.</p><button @click=${() => this.open(...this.latest)}>Retry</button></div>`
      : html`<p class="hint">Loading…</p>`;
  }

  override render() {
    return this.view ? html`${this.view}` : this.content();
  }
}
