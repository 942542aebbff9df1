import { html } from "lit";
import type { Engine } from "../engine/engine";
import type { Block } from "../engine/messages";
import "../parts/copy";

const FORMATS = [
  ["latex", "LaTeX"],
  ["markdown", "Markdown"],
] as const;

/** Python writes the text only when a button is pressed. */
export const copyAs = (engine: Engine, sentence: string, blocks: Block[]) =>
  FORMATS.map(
    ([format, name]) =>
      html`<primality-copy class="as" label="Copy as ${name}" .text=${() => engine.ask({ kind: "write", format, sentence, blocks })}></primality-copy>`,
  );
