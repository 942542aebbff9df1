/** Where a teacher drops the hand-ins, the class list and their saved marking. */
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import type { Engine } from "../../../engine/engine";
import type { SheetEntry } from "../../../engine/messages";
import { Component, component, typed } from "../../../parts/element";
import { base64Of } from "../../../parts/files";
import { Following } from "../../../parts/following";
import type { Desk } from "./desk";
import { chosen, classListAmong, dropped, type Placed, read } from "./dropped";
import { showing } from "./given";
import { counted } from "./table";

const LONGEST_FILE = 50_000_000;
const MARKING = /"format":\s*"primality-marking"/;

/** With its offset, because Blackboard's times have none, and are taken to be in this one. */
function withOffset(local: string): string {
  const minutes = -new Date(local).getTimezoneOffset();
  const [hours, rest] = [Math.abs(minutes) / 60, Math.abs(minutes) % 60].map((each) =>
    `${Math.floor(each)}`.padStart(2, "0"),
  );
  return /^\d{4}-/.test(local) ? `${local}${minutes < 0 ? "-" : "+"}${hours}:${rest}` : "";
}

function asLocal(time: string): string {
  const date = new Date(time);
  return time && new Date(+date - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 16);
}

/** It fires `added` when there are new hand-ins. */
@component("primality-intake")
export class Intake extends Component {
  @property({ attribute: false }) engine!: Engine;
  @property({ attribute: false }) sheet!: SheetEntry;
  @property({ attribute: false }) desk!: Desk;
  @state() private said = "";
  @state() private problem = "";
  private readonly following = new Following(this);

  protected override willUpdate(): void {
    this.following.follow(this.desk);
  }

  private async attempt(step: () => Promise<string | undefined>): Promise<void> {
    [this.said, this.problem] = ["Reading…", ""];
    try {
      this.said = (await step()) ?? "";
    } catch (error) {
      [this.said, this.problem] = ["", (error as Error).message];
    }
  }

  /** A file that is refused leaves the earlier list in place. */
  private readonly takeClassList = async ([[name, file]]: Placed[]): Promise<undefined> => {
    const { desk } = this;
    const base64 = await base64Of(file, LONGEST_FILE);
    await this.engine.ask({ kind: "class_list", text: "", base64 });
    await desk.setClassList({ name, base64 });
  };

  private readonly takeMarking = async ([[, file]]: Placed[]): Promise<string> => {
    const { desk, sheet } = this;
    const saved = await this.engine.ask({
      kind: "saved_marking",
      text: sheet.source,
      base64: await base64Of(file, LONGEST_FILE),
    });
    if (saved) await desk.open(saved);
    return `The marking is open.${desk.shelf.files.length ? "" : " Now add the hand-ins that it was made for."}`;
  };

  private readonly take = async (files: Placed[]): Promise<string | undefined> => {
    const [desk, list] = [this.desk, classListAmong(files)];
    if (!files.length) throw new Error("There is no file in that.");
    if (files.length === 1 && MARKING.test(await files[0][1].slice(0, 100).text()))
      return this.takeMarking(files);
    const handIns = await read(files.filter((each) => each !== list));
    if (handIns.length) {
      await desk.add(handIns);
      this.emit("added", undefined);
    }
    return list && this.takeClassList([list]);
  };

  private chooser(label: string, take: (files: Placed[]) => Promise<string | undefined>, kind = "") {
    const choose = ({ target }: { target: HTMLInputElement }) => {
      const files = chosen(target.files);
      if (files.length) this.attempt(() => take(files));
      target.value = "";
    };
    return html`<label class="button ${kind === "multiple" || !kind ? "" : "quiet"}">${label}<input class="unseen" type="file"
      ?multiple=${kind === "multiple"} ?webkitdirectory=${kind === "folder"} @change=${choose} /></label>`;
  }

  override render() {
    const { desk } = this;
    const { shelf, cleared } = desk;
    const due = desk.place("due");
    const drop = (event: DragEvent) => {
      event.preventDefault();
      const files = event.dataTransfer ? dropped(event.dataTransfer) : [];
      this.attempt(async () => this.take(await files));
    };
    const count = cleared.files.length + Number(!!cleared.classList);
    return html`<div class="card dropping" @drop=${drop} @dragover=${(event: Event) => event.preventDefault()}>
      <p>Drop the hand-ins for “${this.sheet.title}” here: loose files, or the zip or folder from Moodle, Canvas or Blackboard.
        Drop the gradebook's export too, to get it back with the marks. Nothing leaves your device.</p>
      <div class="row">${this.chooser("Choose the hand-ins", this.take, "multiple")}${this.chooser("Choose the class list", this.takeClassList)}
        ${this.chooser("Choose a folder", this.take, "folder")}${this.chooser("Open saved marking", this.takeMarking, "quiet")}</div>
      ${shelf.classList ? html`<p class="hint">The class list is <strong>${shelf.classList.name}</strong>. <button class="quiet" @click=${() => desk.setClassList()}>Do without it</button></p>` : nothing}
      ${
        shelf.files.length
          ? html`<div class="row"><label class="hint">Due <input type="datetime-local" max="9999-01-01T00:00" ${showing(asLocal(due.text))} @change=${(event: Event) => due.note(withOffset(typed(event)))} /></label>
        <span class="hint grow">${desk.saved ? "This browser keeps the files until you clear them." : ""}</span><button class="quiet" @click=${() => desk.clear()}>Clear</button></div>`
          : nothing
      }
      ${count ? html`<div class="row"><button class="quiet" @click=${() => desk.bringBack()}>Bring back the ${counted(count, "cleared file")}</button></div>` : nothing}
      ${desk.saved ? nothing : html`<p class="warning">This browser's storage is full or turned off, so press “Save the marking” before you leave.</p>`}
      ${this.said ? html`<p role="status">${this.said}</p>` : nothing}${this.problem ? html`<p class="problem" role="alert">${this.problem}</p>` : nothing}
    </div>`;
  }
}
