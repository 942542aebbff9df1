/** A run, some code or a sheet, in the form that works where it is going. */
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { fragmentOf, type Parameters } from "./address";
import "./copy";
import { Component, component, typed } from "./element";

const PLACES = {
  link: "A message or a document",
  moodle: "Moodle",
  canvas: "Canvas",
  system: "Another course system",
  page: "My own web page or book",
};
export type Destination = keyof typeof PLACES;

const HOW_TO_PASTE: Partial<Record<Destination, string>> = {
  moodle:
    "In Moodle's editor, choose View and then Source code, and paste it. Where Moodle cleans the text, only its link is left.",
  canvas: "In Canvas's editor, choose Insert and then Embed, and paste it.",
  system: "Paste it into the editor's view of the HTML.",
  page: "Use this one if the site is on another host that sends no CORS header.",
};

const ELEMENTS: Record<string, [tag: string, title: string]> = {
  test: ["primality-test", "Primality test"],
  lab: ["primality-lab", "Primality experiment"],
  sheet: ["primality-sheet", "A sheet of exercises"],
  code: ["primality-code", "Write a primality test"],
};

/** docs/embedding.md says which control needs each. */
const PERMISSIONS =
  'sandbox="allow-scripts allow-same-origin allow-downloads allow-popups allow-popups-to-escape-sandbox allow-modals" allow="fullscreen; clipboard-write"';

/** A teacher's course is in one place, so the choice holds for the visit. */
let lastChosen: Destination = "link";

const escaped = (text: string) =>
  text.replace(/[&"<>]/g, (c) => (c === "&" ? "&amp;" : `&#${c.charCodeAt(0)};`));

const snippet = (label: string, text: string) => html`<div class="snippet">
  <label class="field"><span>${label}</span><textarea readonly rows=${text.includes("<") ? 4 : 2} .value=${text}></textarea></label>
  <primality-copy .text=${text} what=${label}></primality-copy>
</div>`;

export const linkTo = (parameters: Parameters): string =>
  location.href.split("#")[0] + fragmentOf(parameters);

function element({ view = "test", run, source, ...rest }: Parameters, site: string): string {
  const [tag] = ELEMENTS[view];
  const attributes = Object.entries(rest).map(([name, value]) => ` ${name}="${escaped(value)}"`);
  const content = source === undefined ? "" : `\n${source.replace(/[&<]/g, escaped)}`;
  return `<script src="${site}embed.js"></script>\n<${tag}${attributes.join("")}${run ? " run" : ""}>${content}</${tag}>`;
}

function frame(parameters: Parameters, site: string, withLink: boolean): string {
  const [address, [, title]] = [
    escaped(`${site}embed.html${fragmentOf(parameters)}`),
    ELEMENTS[parameters.view ?? "test"],
  ];
  const link = `\n<p><a href="${address}" target="_blank" rel="noopener">${title}, in a tab of its own</a></p>`;
  return `<iframe src="${address}" title="${title}" ${PERMISSIONS} width="100%" height="620" style="border:0"></iframe>${withLink ? link : ""}`;
}

@component("primality-sharing")
export class Sharing extends Component {
  @property({ attribute: false }) parameters: Parameters = {};
  @property({ attribute: false }) site?: string;
  /** What else there is to offer or to say. */
  @property({ attribute: false }) more: (destination: Destination) => unknown = () => nothing;
  @state() private destination = lastChosen;
  @state() private asFigure = false;

  private embedded(linked: Parameters, site: string) {
    const { destination } = this;
    const canBeFigure = linked.run && !linked.predict;
    const parameters = canBeFigure && this.asFigure ? { ...linked, figure: "1" } : linked;
    const toggle = () => {
      this.asFigure = !this.asFigure;
    };
    return html`${canBeFigure ? html`<label class="flag"><input type="checkbox" .checked=${this.asFigure} @change=${toggle} />As a figure, with the result and no form</label>` : nothing}
      ${destination === "page" ? snippet("The element", element(parameters, site)) : nothing}
      ${snippet("The iframe", frame(parameters, site, destination !== "page"))}<p class="hint">${HOW_TO_PASTE[destination]}</p>`;
  }

  override render() {
    const { parameters, site, destination } = this;
    const linked = { ...parameters, ...(parameters.source === undefined && { run: "1" }) };
    const link = snippet("Link", linkTo(linked));
    if (!site)
      return html`${link}<p class="hint">This link points to this file. To embed it, put the site on a web host.</p>`;
    const choose = (event: Event) => {
      this.destination = lastChosen = typed(event) as Destination;
    };
    const isLocal = /^(localhost|127\.|\[::1)/.test(new URL(site).hostname);
    return html`<label class="field"><span>Where is it going?</span><select @change=${choose}>
        ${Object.entries(PLACES).map(([value, label]) => html`<option value=${value} .selected=${value === destination}>${label}</option>`)}
      </select></label>
      ${this.more(destination)}${destination === "link" ? link : this.embedded(linked, site)}
      ${isLocal ? html`<p class="hint">This address works only on this machine. For students, put the site on a web host.</p>` : nothing}`;
  }
}

/** `site` is absent when there is no host. */
export const sharing = (parameters: Parameters, site?: string, more: Sharing["more"] = () => nothing) =>
  html`<primality-sharing .parameters=${parameters} .site=${site} .more=${more}></primality-sharing>`;

/** For anything that can be an exercise. */
export function addToSheet(from: Element, run: Parameters) {
  const add = () =>
    from.dispatchEvent(new CustomEvent("add-to-sheet", { detail: fragmentOf(run), bubbles: true }));
  return html`<button class="quiet" @click=${add}>Add to a sheet</button>`;
}
