import { html } from "lit";
import type { Engine } from "../engine/engine";
import "../parts/copy";
import type { Block } from "./report-types";

export interface Written {
  sentence: string;
  blocks: Block[];
}

const write = (engine: Engine, format: string, { sentence, blocks }: Written) =>
  new Promise<string>((resolve, reject) =>
    engine.start({ kind: "write", format, sentence, blocks }, (message) => {
      if (message.type === "done") resolve(message.answer as string);
      if (message.type === "failed") reject(new Error(message.message));
    }),
  );

/** Python writes the text only when a button is pressed. */
export const copyAs = (engine: Engine, written: Written) =>
  ["LaTeX", "Markdown"].map(
    (name) =>
      html`<primality-copy class="as" label="Copy as ${name}" .text=${() => write(engine, name.toLowerCase(), written)}></primality-copy>`,
  );
