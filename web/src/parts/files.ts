import { html, type TemplateResult } from "lit";
import type { Content } from "../engine/messages";

export const DOWNLOADED = "primality-downloaded";

export function download(name: string, type: string, parts: BlobPart[]): void {
  const link = Object.assign(document.createElement("a"), { download: name });
  const file = new Blob(parts, { type });
  link.href = URL.createObjectURL(file);
  link.click();
  dispatchEvent(new CustomEvent(DOWNLOADED, { detail: file }));
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The byte-order mark makes Excel read the file as UTF-8. */
export const downloadCsv = (name: string, parts: string[]) =>
  download(`${name}.csv`, "text/csv", ["\ufeff", ...parts]);

export interface ChosenFile {
  name: string;
  content: Content;
}

/** The file's bytes, for Python to decode. One byte over its limit is enough for Python to refuse it. */
export function base64Of(file: File, limit: number): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () => reject(new Error(`The file “${file.name}” could not be read.`));
    reader.readAsDataURL(file.slice(0, limit + 1));
  });
}

export interface InputArea {
  label: string;
  placeholder: string;
  text: string;
  file?: ChosenFile;
  limit: number;
  onText(text: string): void;
  onFile(file: ChosenFile | undefined): void;
  onError(message: string): void;
}

/** A text area that also takes a file, chosen or dropped. The typed text stays, whatever happens to the file. */
export function inputArea(area: InputArea): TemplateResult {
  const take = (file?: File) =>
    file &&
    base64Of(file, area.limit).then(
      (base64) => area.onFile({ name: file.name, content: { base64 } }),
      (error) => area.onError(error.message),
    );
  const choose = ({ target }: { target: HTMLInputElement }) => {
    take(target.files?.[0]);
    target.value = "";
  };
  const drop = (event: DragEvent) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    take(event.dataTransfer.files[0]);
  };
  return html`<div class="input-area" @drop=${drop} @dragover=${(event: Event) => event.preventDefault()}>
    <label class="field" ?hidden=${!!area.file}>
      <span>${area.label}</span>
      <textarea rows="7" spellcheck="false" wrap="off" placeholder=${area.placeholder} .value=${area.text}
        @input=${({ target }: { target: HTMLTextAreaElement }) => area.onText(target.value)}></textarea>
    </label>
    <div class="row">
      ${area.file ? html`<strong class="file-name">${area.file.name}</strong><button @click=${() => area.onFile(undefined)}>Remove file</button>` : ""}
      <label class="button">Choose a file<input class="unseen" type="file" @change=${choose} /></label>
      <span class="hint">or drop one here. It never leaves your device.</span>
    </div>
  </div>`;
}

export const fileName = (...words: string[]): string =>
  words
    .map((word) => word.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 50))
    .join("-")
    .replace(/-+/g, "-")
    .replace(/^-|-$/g, "") || "sheet";
