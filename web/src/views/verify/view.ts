import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import type { Parameters } from "../../parts/address";
import { component, typed } from "../../parts/element";
import { onEnter } from "../../parts/fields";
import { type ChosenFile, inputArea } from "../../parts/files";
import { Job } from "../../parts/job";
import { progress } from "../../parts/progress";
import { formatSeconds } from "../../parts/text";
import { View } from "../../parts/view";
import { report } from "../../report/report";
import { headline } from "../../report/verdicts";

const MAX_BYTES = 50_000_000;
const STOPPED = "The check was stopped before its end.";

@component("primality-verify-view")
export class VerifyView extends View {
  @state() private text = "";
  @state() private file?: ChosenFile;
  @state() private n = "";
  private readonly job = new Job(this, "verify");

  override open({ certificate }: Parameters, run: boolean): void {
    if (certificate === undefined) return;
    this.edit({ text: certificate, file: undefined, n: "" });
    if (run) this.start();
  }

  /** A verdict never stays beside a certificate that it was not given for. */
  private edit(changes: { text?: string; file?: ChosenFile; n?: string }): void {
    Object.assign(this, changes);
    this.job.clear();
  }

  private start(): void {
    this.job.start({ n: this.n, content: this.file?.content ?? { text: this.text } });
  }

  protected override get announcement(): string {
    return this.job.answer?.sentence ?? (["done", "stopped"].includes(this.job.phase) ? STOPPED : "");
  }

  private outcome() {
    const { answer, seconds } = this.job;
    if (!this.announcement) return nothing;
    const verdict = answer ? (answer.valid ? "prime" : "rejected") : "undecided";
    return html`<div class="card result" data-verdict=${verdict}>
      ${headline(verdict, this.announcement, answer ? formatSeconds(seconds) : "")}${report(answer?.blocks ?? [])}
    </div>`;
  }

  protected override content() {
    const area = inputArea({
      label: "Certificate",
      placeholder: "[MPU - Primality Certificate]\nVersion 1.0\n\nProof for:\nN …",
      text: this.text,
      file: this.file,
      limit: MAX_BYTES,
      onText: (text) => this.edit({ text }),
      onFile: (file) => {
        this.edit({ file });
        if (file) this.start();
      },
      onError: (message) => this.job.fail(message),
    });
    return html`<div class="card ask" @keydown=${onEnter(() => this.start())}>
        <h2>Verify a certificate</h2>
        <p>Check a proof from this workbench, from Primo, from PARI/GP's <code>primecert</code>, or from Math::Prime::Util's
          <code>prime_certificate</code>. Every condition is checked afresh and shown.</p>
        ${area}
        <div class="row bottom">
          <label class="field grow"><span>The number that it should prove (optional)</span>
            <input autocomplete="off" .value=${this.n} @input=${(event: Event) => this.edit({ n: typed(event) })} />
          </label>
          <button class="primary" @click=${this.start}>Verify</button>
        </div>
      </div>
      ${progress(this.job, () => this.start())}${this.outcome()}`;
  }
}
