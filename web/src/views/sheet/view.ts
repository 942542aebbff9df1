/** With a sheet in its link or its element, this is the student's view. Otherwise it is the teacher's. */
import { html } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { patiently } from "../../engine/sources";
import { isOn, type Parameters, parseFragment } from "../../parts/address";
import { styler } from "../../parts/course-kit";
import { component } from "../../parts/element";
import { withRetry } from "../../parts/progress";
import { View } from "../../parts/view";
import { store, stored } from "../../work/storage";
import "./doing";
import { Draft } from "./building/draft";
import "./setting";
import type { Setting } from "./setting";
import css from "./sheet.css";

const style = styler(css);

/** The last copy that arrived serves when the network does not. */
async function fetched(address: string): Promise<string> {
  const url = new URL(address, document.baseURI).href;
  const key = `primality-sheet-file ${url}`;
  const ask = () => fetch(url, { cache: "no-cache" });
  const response = await (stored(key) === undefined ? patiently(ask) : ask()).catch(() => undefined);
  const text = response?.ok ? await response.text() : response?.status === 404 ? undefined : stored(key);
  if (text === undefined) {
    const why = response
      ? `The server answered ${response.status}.`
      : "Check the connection. From another site, it needs the CORS header Access-Control-Allow-Origin.";
    throw new Error(`The sheet ${url} could not be loaded. ${why}`);
  }
  store(key, text);
  return text;
}

@component("primality-sheet-view")
export class SheetView extends View {
  @state() private given?: Parameters;
  @state() private source?: string;
  @state() private failure = "";
  /** It outlasts a look at a student's link, and so do the hand-ins that it has been given. */
  private setting?: Setting;
  protected readonly announcement = "";

  override connectedCallback(): void {
    super.connectedCallback();
    style(this);
  }

  override async open(parameters: Parameters): Promise<void> {
    const { src, source, add } = parameters;
    const isSet = !!(src || source?.trim()) || this.compact;
    [this.given, this.source, this.failure] = [isSet ? parameters : undefined, undefined, ""];
    this.engine.load();
    if (!isSet) {
      const { engine, site } = this;
      this.setting ??= Object.assign(document.createElement("primality-setting") as Setting, {
        engine,
        site,
        draft: new Draft(engine),
      });
      if (add) this.setting.add(parseFragment(add));
      this.requestUpdate();
      return;
    }
    try {
      if (!src && !source?.trim()) throw new Error("No sheet is given. Name its file with src.");
      const text = src ? await fetched(src) : source;
      if (parameters === this.given) this.source = text;
    } catch (error) {
      if (parameters === this.given) this.failure = (error as Error).message;
    }
  }

  protected override content() {
    const { engine, site, given, source, failure, setting } = this;
    if (!given) return html`${setting}`;
    if (failure) return withRetry(failure, () => this.open(given));
    if (source === undefined) return html`<p class="hint">Loading…</p>`;
    const doing = html`<primality-doing .engine=${engine} .site=${site} .source=${source} .named=${given.student}
      .keeping=${isOn(given.scorm) ? "course" : "device"}></primality-doing>`;
    return html`${keyed(given, doing)}`;
  }
}
