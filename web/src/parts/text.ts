/** Our wording on the page: ^{…} and _{…} are raised and lowered, and long numbers fold. It is never HTML. */
import { html, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import "./copy";
import { Component, component } from "./element";

const LONG_NUMBER = /(\d{41,})/;

export const formatCount = (count: number): string => count.toLocaleString("en");

export function formatSeconds(seconds: number): string {
  if (seconds < 0.001) return "under 1 ms";
  if (seconds < 1) return `${Math.round(1000 * seconds)} ms`;
  if (seconds < 60) return `${seconds.toFixed(1)} s`;
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min ${Math.floor(seconds % 60)} s`;
  if (seconds < 172_800) return `${(seconds / 3600).toFixed(1)} hours`;
  return seconds < 6e7 ? `${Math.round(seconds / 86_400)} days` : "years";
}

@component("primality-long")
export class LongNumber extends Component {
  @property() digits = "";
  @state() private unfolded = false;

  override render() {
    const { digits, unfolded } = this;
    const toggle = () => {
      this.unfolded = !unfolded;
    };
    return html`<span class=${unfolded ? "digits unfolded" : "digits"}>${unfolded ? digits : `${digits.slice(0, 9)}…${digits.slice(-6)}`}</span
      ><span class="tools"><button aria-expanded=${unfolded} @click=${toggle}>${formatCount(digits.length)} digits</button
      ><primality-copy .text=${digits} what="this number"></primality-copy></span>`;
  }
}

type Piece = string | TemplateResult;

const folded = (text: string): Piece[] =>
  text
    .split(LONG_NUMBER)
    .map((piece, i) => (i % 2 ? html`<primality-long .digits=${piece}></primality-long>` : piece));

export function rich(text: string): Piece[] {
  const tokens = text.split(/([\^_]\{|\})/).reverse();
  const until = (closing: boolean): Piece[] => {
    const pieces: Piece[] = [];
    for (let token = tokens.pop(); token !== undefined && !(closing && token === "}"); token = tokens.pop()) {
      if (token === "^{") pieces.push(html`<sup>${until(true)}</sup>`);
      else if (token === "_{") pieces.push(html`<sub>${until(true)}</sub>`);
      else pieces.push(...folded(token));
    }
    return pieces;
  };
  return until(false);
}

/** The text with its long numbers cut short, where they are not to be unfolded. */
export const brief = (text: string): string =>
  text.replace(
    /\d{25,}/g,
    (digits) => `${digits.slice(0, 6)}…${digits.slice(-4)} (${formatCount(digits.length)} digits)`,
  );

/** The same text for a screen reader, which would otherwise run 4 and −40 together. */
export const spoken = (text: string): string =>
  text.replaceAll("^{", " to the power ").replace(/_\{|\}/g, " ");
