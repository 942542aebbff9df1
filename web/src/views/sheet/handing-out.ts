/** The ways in which a sheet reaches a class: a link, an element, a course system, or paper. */
import { html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { fromBase64 } from "../../engine/base64";
import type { Engine } from "../../engine/engine";
import type { Page, Papers, SheetEntry } from "../../engine/messages";
import { Component, component, typed } from "../../parts/element";
import { download, fileName } from "../../parts/files";
import { Job } from "../../parts/job";
import { progress } from "../../parts/progress";
import { sharing } from "../../parts/share";
import { page } from "./paper";

@component("primality-handing-out")
export class HandingOut extends Component {
  @property({ attribute: false }) engine!: Engine;
  @property({ attribute: false }) site?: string;
  @property({ attribute: false }) sheet!: SheetEntry;
  @state() private pages: Page[] = [];
  private names = "";
  private withKey = false;
  private use = (_: Papers) => {};
  private readonly papers = new Job(this, "papers", { onAnswer: (papers) => papers && this.use(papers) });
  private readonly packing = new Job(this, "package", {
    onAnswer: (zip) => {
      if (!zip) return;
      download(`${fileName(this.sheet.title, "scorm")}.zip`, "application/zip", [fromBase64(zip)]);
    },
  });

  private readonly pack = async (): Promise<void> => {
    const response = await fetch(`${this.site}primality-offline.html`).catch(() => undefined);
    if (response?.ok) this.packing.start({ text: this.sheet.source, workbench: await response.text() });
    else
      this.packing.fail(
        "A package holds the whole workbench, and that could not be downloaded. Check the connection.",
      );
  };

  private write(use: (papers: Papers) => void): void {
    const students = this.names.split("\n").filter((name) => name.trim());
    this.use = use;
    if (students.length) this.papers.start({ text: this.sheet.source, students, key: this.withKey });
    else this.papers.fail("Type at least one name or number. Each gets its own variant.");
  }

  private readonly print = () =>
    this.write(async ({ pages }) => {
      this.pages = pages;
      await this.updateComplete;
      requestAnimationFrame(() => print());
    });

  private readonly latex = () =>
    this.write(({ latex }) =>
      download(`${fileName(this.sheet.title, this.withKey ? "key" : "")}.tex`, "application/x-tex", [latex]),
    );

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("sheet")) this.pages = [];
  }

  override render() {
    const { sheet, site } = this;
    const packing = site
      ? html`<div class="row"><button ?disabled=${this.packing.running} @click=${this.pack}>Download a SCORM package</button></div>${progress(this.packing, this.pack)}`
      : html`<p class="hint">The hosted site and the command <code>primality sheet</code> can make one. This one-file edition cannot.</p>`;
    return html`<section class="card off-paper">
        <h3>As a link</h3>
        <p>The link holds the whole sheet. Students save a hand-in file, and send it to you. Save the sheet too: you need it to mark them.</p>
        ${sharing({ view: "sheet", source: sheet.source }, site)}
      </section>
      <section class="card off-paper">
        <h3>In Moodle, Canvas or Blackboard</h3>
        <p>Upload the package as a SCORM 1.2 activity. It knows who the student is, reports the score, and needs no other host.</p>
        ${packing}
        ${sheet.exercises.some(({ parts }) => parts.some(({ kind }) => kind === "written")) ? html`<p class="hint">Written answers are not in that score. Students must send you their hand-ins too.</p>` : nothing}
        <p class="hint">A student gets the same numbers in each attempt, so a second attempt can copy what the first has shown.
          In Moodle, set “Number of attempts” to 1, “Force new attempt” to No, and “Disable preview mode” to Yes.</p>
      </section>
      <section class="card off-paper">
        <h3>On paper</h3>
        <label class="field"><span>Names or numbers, one on each line</span>
          <textarea class="prose" rows="4" @input=${(event: Event) => (this.names = typed(event))}></textarea></label>
        <label class="flag"><input type="checkbox" @change=${() => (this.withKey = !this.withKey)} />With the worked key</label>
        <div class="row"><button @click=${this.print}>Print</button><button @click=${this.latex}>Download as LaTeX</button></div>
        ${progress(this.papers, () => this.write(this.use))}
      </section>
      ${this.pages.map(page)}`;
  }
}
