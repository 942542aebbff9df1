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
import { type Destination, sharing } from "../../parts/share";
import { page } from "./paper";

const SETTINGS = {
  moodle:
    "Add it as a “SCORM package”. Set “Number of attempts” to 1, “Force new attempt” to No, and “Disable preview mode” to Yes.",
  canvas:
    "Upload it under “SCORM” in the course's menu, and import it as a graded assignment. An administrator must have turned that on.",
  system: "Upload it as a SCORM activity, and allow one attempt.",
};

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

  private readonly ways = (destination: Destination) => {
    const byFile = html`<p>Students save a hand-in file, and send it to you. Save the sheet too: you need it to mark them.</p>`;
    if (destination === "link" || destination === "page") return byFile;
    const { answer, running } = this.packing;
    const size = answer ? `It has ${((0.75 * answer.length) / 1e6).toFixed(1)} MB.` : "It has under 8 MB.";
    const hasWritten = this.sheet.exercises.some(({ parts }) => parts.some(({ kind }) => kind === "written"));
    return html`<h3>Marked at once, as a SCORM 1.2 package</h3>
      <p>The package knows who the student is, reports the score and each answer, and needs no other host. ${SETTINGS[destination]}</p>
      <div class="row"><button ?disabled=${running} @click=${this.pack}>Download a SCORM package</button><span class="hint">${size}</span></div>
      ${progress(this.packing, this.pack)}
      ${hasWritten ? html`<p class="hint">Written answers are not in that score. Students must send you their hand-ins too.</p>` : nothing}
      <p class="hint">A student gets the same numbers in each attempt, so a second attempt can copy what the first has shown.</p>
      <h3>Or marked by you, as an assignment</h3>
      <p>Make an assignment that takes a file, and put this in its description. Students upload their hand-ins.
        Then download all the submissions, and drop the zip under “Mark”. Save the sheet too: you need it for that.</p>`;
  };

  override render() {
    const { sheet, site } = this;
    return html`<section class="card off-paper">
        ${sharing({ view: "sheet", source: sheet.source }, site, (destination) => this.ways(destination))}
        ${site ? nothing : html`<p class="hint">The hosted site and the command <code>primality sheet</code> can make a SCORM package for a course system. This one-file edition cannot.</p>`}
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
