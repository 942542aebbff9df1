import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import type { Engine } from "../engine/engine";
import { type OfflineState, WORKS_OFFLINE } from "../offline/offline";
import { isOn, type Parameters, parseFragment, record } from "../parts/address";
import { Component, component } from "../parts/element";
import { LazyView } from "../parts/lazy-view";
import { focusWhenThere, type View } from "../parts/view";
import { FigureView, isFigure } from "../views/figure/view";
import { LabView } from "../views/lab/view";
import { ListView } from "../views/lists/view";
import { TestView } from "../views/test/view";
import { VerifyView } from "../views/verify/view";
import "./forbidden";
import { applyTheme, followTheme, storedTheme, toggleTheme } from "./theme";

const SCREENS = {
  test: ["Test", TestView],
  verify: ["Verify", VerifyView],
  lists: ["Lists", ListView],
  lab: ["Laboratory", LabView],
  code: ["Code", LazyView],
  sheet: ["Sheets", LazyView],
} as const;
const EMBEDDABLE = ["test", "lab", "code", "sheet"];
type Screen = keyof typeof SCREENS;

/** The page around the views, and the routing between them. */
@component("primality-app")
export class App extends Component {
  engine!: Engine;
  compact = false;
  oneFile = false;
  @state() offline?: OfflineState;
  @state() private screen: Screen = "test";
  /** In a frame, it stands in for the view until the reader asks for that. */
  @state() private figure?: FigureView;
  /** A view that is left keeps its input and goes on with its run. */
  private readonly views = new Map<Screen, View>();

  /** The address that each view last had, which is its again when the visitor comes back to it. */
  private readonly addresses = new Map<Screen, Parameters>();

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.compact) followTheme();
    addEventListener("hashchange", () => this.route(parseFragment(location.hash)));
    this.route(parseFragment(location.hash));
  }

  private route(parameters: Parameters): void {
    applyTheme(parameters.theme ?? (document.documentElement.dataset.theme || storedTheme()));
    const offered = this.compact ? EMBEDDABLE : Object.keys(SCREENS);
    this.screen = offered.includes(parameters.view) ? (parameters.view as Screen) : "test";
    const left = Object.keys(parameters).join() === "view" && this.addresses.get(this.screen);
    if (left && !this.compact) record(left, true);
    else this.addresses.set(this.screen, parseFragment(location.hash));
    this.figure = this.compact && isFigure(parameters) ? this.figureFor(parameters) : undefined;
    (this.figure ?? this.view(this.screen)).open(parameters, isOn(parameters.run));
  }

  private figureFor(parameters: Parameters): FigureView | undefined {
    const { engine, screen: element } = this;
    if (element !== "test" && element !== "lab") return undefined;
    const unfold = (more: Parameters, focus: string) => {
      this.route({ ...parameters, ...more, figure: "0" });
      focusWhenThere(this.view(element), focus);
    };
    return Object.assign(new FigureView(), { engine, compact: true, element, unfold });
  }

  private view(screen: Screen): View {
    let view = this.views.get(screen);
    if (!view) {
      const site = this.oneFile ? undefined : new URL(".", location.href).href;
      view = Object.assign(new SCREENS[screen][1](), {
        engine: this.engine,
        compact: this.compact,
        site,
        name: screen,
      });
      view.addEventListener("record", (event) => {
        const { parameters, replace } = (event as CustomEvent).detail;
        this.addresses.set(screen, parameters);
        if (screen === this.screen && !this.compact) record(parameters, replace);
      });
      this.views.set(screen, view);
    }
    return view;
  }

  private verify({ detail }: CustomEvent<string>): void {
    record({ view: "verify" }, false);
    this.route({ view: "verify", certificate: detail, run: "1" });
    scrollTo(0, 0);
  }

  private addToSheet({ detail }: CustomEvent<string>): void {
    record({ view: "sheet" }, false);
    this.route({ view: "sheet", add: detail });
    scrollTo(0, 0);
  }

  private testAsList({ detail }: CustomEvent<string>): void {
    record({ view: "lists" }, false);
    this.route({
      view: "lists",
      list: detail,
      commas: "separators",
      spaces: "separators",
      lines: "separate",
      column: "all",
    });
  }

  private offlineNote() {
    return this.offline ? html`<span data-offline=${this.offline}>${WORKS_OFFLINE}</span>` : nothing;
  }

  private footer() {
    if (this.oneFile) {
      return html`<p>This is the one-file edition. Everything runs on this device, with no network.</p>
        <details><summary>Licences</summary><pre>${document.getElementById("licences")?.textContent}</pre></details>`;
    }
    return html`<p>Everything runs on your device, and nothing that you type leaves it.
        ${this.offlineNote()}</p>
      <p class="row">
        <a href="primality-offline.html" download>Download as one file</a>
        <a href="licences.txt">Licences</a>
      </p>`;
  }

  override render() {
    if (this.compact)
      return html`<main class="framed"><h1 class="unseen">Primality workbench</h1>${this.figure ?? this.view(this.screen)}
        ${self.origin === "null" && parent !== self ? html`<primality-forbidden></primality-forbidden>` : nothing}
        ${this.offline ? html`<p class="hint">${this.offlineNote()}</p>` : nothing}</main>`;
    const update = html`<div class="warning" role="status">
      <p>A new version is ready. It starts when you next load the page.</p><button @click=${() => location.reload()}>Reload now</button>
    </div>`;
    return html`<header class="top">
        <h1><span class="logo" aria-hidden="true">p</span>Primality workbench</h1>
        <nav aria-label="Views">${Object.entries(SCREENS).map(
          ([screen, [title]]) =>
            html`<a href="#view=${screen}" aria-current=${screen === this.screen ? "page" : "false"}>${title}</a>`,
        )}${this.oneFile ? nothing : html`<a href="lessons/index.html" aria-current="false">Lessons</a>`}</nav>
        <button class="theme" aria-label="Switch between light and dark" title="Light or dark" @click=${toggleTheme}></button>
      </header>
      <main @verify-certificate=${this.verify} @add-to-sheet=${this.addToSheet} @test-as-list=${this.testAsList}>
        ${this.offline === "outdated" ? update : nothing}
        ${[...this.views].map(([screen, view]) => Object.assign(view, { hidden: screen !== this.screen }))}
      </main>
      <footer>${this.footer()}</footer>`;
  }
}
