/** embed.js: the elements for course pages. docs/embedding.md describes them. */
import { Engine } from "../engine/engine";
import type { Drawing, Figure } from "../engine/messages";
import { HostedSource } from "../engine/sources";
import { SameOriginSource } from "../offline/site-source";
import { isOn, type Parameters } from "../parts/address";
import { EXPERIMENTS, METHODS, type Option, TESTS } from "../parts/catalogue";
import { LazyView } from "../parts/lazy-view";
import { focusWhenThere, type View } from "../parts/view";
import styles from "../styles/workbench.css";
import { FigureView, isFigure } from "../views/figure/view";
import { TestView } from "../views/test/view";

const root = new URL(".", (document.currentScript as HTMLScriptElement).src);
const engine = new Engine(root.origin === self.origin ? new SameOriginSource(root) : new HostedSource(root));
const sheet = new CSSStyleSheet();
sheet.replaceSync(`:host { display: block; margin-block: 1em } :host([hidden]) { display: none } ${styles}`);

const placed = <T extends View>(view: T): T =>
  Object.assign(view, { engine, compact: true, site: root.href });

const optionsOf = (entries: { options: Option[] }[]) =>
  entries.flatMap(({ options }) => options.flatMap(({ name }) => [name, name.replaceAll("_", "-")]));

/** Text as it stands in a page, less the indentation of the markup around it. */
function dedented(text: string): string {
  const lines = text
    .trimEnd()
    .replace(/^\s*\n/, "")
    .split("\n");
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return `${lines.map((line) => line.slice(indent)).join("\n")}\n`;
}

/** What the build drew inside the element. In a copy of a lesson, the attributes or the release may have changed since. */
function drawingIn(element: Element, parameters: Parameters, names: string[]): Figure | undefined {
  try {
    const { python, attributes, figure }: Drawing = JSON.parse(element.querySelector("script")?.text ?? "");
    const same = names.every((name) => name === "theme" || attributes[name] === parameters[name]);
    return same && python === PYTHON_BUILD ? figure : undefined;
  } catch {
    return undefined;
  }
}

function define(name: string, attributes: string[], create: () => View): void {
  const observed = [...new Set(["theme", ...attributes])];

  class Embedded extends HTMLElement {
    static observedAttributes = observed;

    private readonly frame = document.createElement("div");
    private readonly view = placed(create());
    private applied = "";

    constructor() {
      super();
      this.frame.className = "workbench embedded";
      this.frame.lang = "en";
      const shadow = this.attachShadow({ mode: "open" });
      shadow.adoptedStyleSheets = [sheet];
      shadow.append(this.frame);
    }

    connectedCallback(): void {
      this.attributeChangedCallback();
    }

    private show(view: View, parameters: Parameters): void {
      if (this.frame.firstChild !== view) this.frame.replaceChildren(view);
      view.open(parameters, isOn(parameters.run));
    }

    private showFigure(parameters: Parameters): void {
      const unfold = (more: Parameters, focus: string) => {
        this.show(this.view, { ...parameters, ...more });
        focusWhenThere(this.view, focus);
      };
      const drawn = drawingIn(this, parameters, observed);
      this.show(Object.assign(placed(new FigureView()), { element: name, drawn, unfold }), parameters);
    }

    /** Changes that come together are applied once, and a change of theme alone runs nothing again. */
    attributeChangedCallback(): void {
      const hasSource = observed.includes("source");
      const apply = () => {
        const present = observed.filter((name) => this.hasAttribute(name));
        const { theme, ...parameters } = Object.fromEntries(
          present.map((name) => [name, this.getAttribute(name) ?? ""]),
        );
        if (hasSource) parameters.source ??= dedented(this.textContent ?? "");
        this.frame.dataset.theme = theme ?? "";
        if (!this.isConnected || JSON.stringify(parameters) === this.applied) return;
        this.applied = JSON.stringify(parameters);
        if (isFigure(parameters)) this.showFigure(parameters);
        else this.show(this.view, parameters);
      };
      if ((hasSource || this.hasAttribute("figure")) && document.readyState === "loading")
        addEventListener("DOMContentLoaded", apply, { once: true });
      else queueMicrotask(apply);
    }
  }

  if (!customElements.get(`primality-${name}`)) customElements.define(`primality-${name}`, Embedded);
}

const lazy = (name: string) => () => Object.assign(new LazyView(), { name });

define("test", [
  "n",
  "algorithm",
  "method",
  "tests",
  "locked",
  "run",
  "step",
  "code",
  "predict",
  "ask",
  "figure",
  ...optionsOf([...TESTS, ...METHODS]),
], () => new TestView());
define("lab", ["experiment", "run", "figure", ...optionsOf(EXPERIMENTS)], lazy("lab"));
define("code", ["source", "id", "task"], lazy("code"));
define("sheet", ["src", "source", "student"], lazy("sheet"));
