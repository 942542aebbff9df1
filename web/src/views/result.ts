import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import type { Parameters } from "../site/address";
import { findTest } from "./catalogue";
import { Component, component, typed } from "./element";
import { download } from "./files";
import { report } from "./report";
import type { Block } from "./report-types";
import { sharing } from "./share";
import { formatCount, formatSeconds, rich } from "./text";
import { headline } from "./verdicts";

export interface TestAnswer {
  /** What `primality test --json` prints. */
  result: { n: string; algorithm: string; verdict: string; evidence: { suggestion?: string }; seed?: string };
  sentence: string;
  blocks: Block[];
  steps: string[];
  stepsOmitted: number;
  certificates: Record<string, string>;
}

const FORMATS: Record<string, [name: string, file: string]> = {
  json: ["JSON", "certificate.json"],
  mpu: ["Math::Prime::Util", "certificate.mpu.txt"],
  pari: ["PARI/GP", "certificate.gp"],
};

/** A finished test: the verdict, the reason, and what can be taken away. */
@component("primality-result")
export class Result extends Component {
  @property({ attribute: false }) answer!: TestAnswer;
  @property({ attribute: false }) run: Parameters = {};
  @property({ attribute: false }) offered: string[] = [];
  @property({ attribute: false }) seconds = 0;
  @property({ attribute: false }) site?: string;
  @property({ attribute: false }) compact = false;
  @state() private format = "json";
  @state() private sharing = false;
  @state() private logOpen = false;

  private suggestion() {
    const { verdict, evidence } = this.answer.result;
    const test = findTest(evidence.suggestion ?? "");
    if (!test || !this.offered.includes(test.id)) return nothing;
    const label = verdict === "probable-prime" ? "Prove it" : `Use ${test.name}`;
    return html`<div class="row"><button class="primary" @click=${() => this.emit("use-test", test.id)}>${label}</button></div>`;
  }

  private certificate() {
    const { certificates } = this.answer;
    const text = certificates[this.format];
    if (!text) return nothing;
    const choose = (event: Event) => {
      this.format = typed(event);
    };
    return html`<div class="certificate">
      <p><strong>Take the proof with you.</strong> Other software can check this certificate without trusting this page.</p>
      <div class="row">
        <select aria-label="Certificate format" @change=${choose}>
          ${Object.keys(certificates).map((format) => html`<option value=${format}>${FORMATS[format][0]}</option>`)}
        </select>
        <button @click=${() => download(FORMATS[this.format][1], "application/octet-stream", [text])}>Download certificate</button>
        <primality-copy .text=${text} what="certificate"></primality-copy>
        ${this.compact ? nothing : html`<button @click=${() => this.emit("verify-certificate", text)}>Check it here</button>`}
      </div>
    </div>`;
  }

  private log() {
    const { steps, stepsOmitted } = this.answer;
    if (!steps.length) return nothing;
    const gap = stepsOmitted ? steps.length / 2 : steps.length;
    const list = (items: string[], start: number) =>
      html`<ol class="log" start=${start}>${items.map((step) => html`<li>${rich(step)}</li>`)}</ol>`;
    const toggle = ({ target }: { target: HTMLDetailsElement }) => {
      this.logOpen = target.open;
    };
    const rest = html`<p class="hint">${formatCount(stepsOmitted)} steps are left out here.</p>${list(steps.slice(gap), gap + stepsOmitted + 1)}`;
    return html`<details @toggle=${toggle}>
      <summary>Every step (${formatCount(steps.length + stepsOmitted)})</summary>
      ${this.logOpen ? html`${list(steps.slice(0, gap), 1)}${stepsOmitted ? rest : nothing}` : nothing}
    </details>`;
  }

  private takeaways() {
    const toggle = () => {
      this.sharing = !this.sharing;
    };
    const save = () =>
      download("result.json", "application/json", [`${JSON.stringify(this.answer.result)}\n`]);
    return html`<div class="row">
        <button aria-expanded=${this.sharing} @click=${toggle}>Share</button>
        <button @click=${save}>Save the result as JSON</button>
      </div>
      ${this.sharing ? sharing(this.run, this.site) : nothing}`;
  }

  override render() {
    const { result, sentence, blocks } = this.answer;
    const details = [
      findTest(result.algorithm)?.name,
      formatSeconds(this.seconds),
      result.seed && `seed ${result.seed}`,
    ];
    return html`<div class="card result" data-verdict=${result.verdict}>
      ${headline(result.verdict, sentence, details.filter(Boolean).join(" · "))}
      ${this.suggestion()}${report(blocks)}${this.certificate()}${this.log()}${this.compact ? nothing : this.takeaways()}
    </div>`;
  }
}
