/** Long runs that were left, kept in this origin's storage so that they can go on. Python checks what comes back. */
import { html, nothing } from "lit";
import { findTest } from "../parts/catalogue";
import { formatSeconds } from "../parts/text";

export interface Unfinished {
  n: string;
  algorithm: string;
  fraction: number;
  seconds: number;
}

type Run = Pick<Unfinished, "n" | "algorithm">;

const PREFIX = "primality-unfinished ";
const KEPT = 3;
const same = (a: Run) => (b: Unfinished) => a.n.trim() === b.n.trim() && a.algorithm === b.algorithm;
const keyOf = ({ n, algorithm }: Run) => `${PREFIX}${algorithm} ${n.trim()}`;

/** Where there is no storage, as in a sandboxed frame, a run still survives Stop. */
const inMemory = new Map<string, string>();

function read(key: string): string | undefined {
  try {
    return inMemory.get(key) ?? localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

function write(key: string, text?: string): void {
  inMemory.delete(key);
  try {
    if (text === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
  } catch {
    if (text !== undefined) inMemory.set(key, text);
  }
}

/** The latest first. */
export function unfinished(): Unfinished[] {
  try {
    const runs: Unfinished[] = JSON.parse(read(`${PREFIX}list`) ?? "[]");
    return runs.filter((run) => typeof run.n === "string" && findTest(run.algorithm));
  } catch {
    return [];
  }
}

export const savedFor = (run: Run): string | undefined =>
  unfinished().some(same(run)) ? read(keyOf(run)) : undefined;

export function forget(run: Run): void {
  if (!unfinished().some(same(run))) return;
  write(keyOf(run));
  write(`${PREFIX}list`, JSON.stringify(unfinished().filter((other) => !same(run)(other))));
}

export function keep(run: Unfinished, saved: string): void {
  const others = unfinished().filter((other) => !same(run)(other));
  for (const old of others.splice(KEPT - 1)) write(keyOf(old));
  write(keyOf(run), saved);
  write(`${PREFIX}list`, JSON.stringify([run, ...others]));
}

export function offerToGoOn(runs: Unfinished[], goOn: (run: Unfinished) => void, redraw: () => void) {
  const drop = (run: Unfinished) => {
    forget(run);
    redraw();
  };
  const offer = (run: Unfinished) => html`<div class="warning">
    <p>The proof of <code>${run.n.length > 30 ? `${run.n.slice(0, 26)}…` : run.n}</code> was left
      at ${Math.floor(100 * run.fraction)}%, after ${formatSeconds(run.seconds)}.</p>
    <div class="row"><button @click=${() => goOn(run)}>Go on from there</button>
      <button class="quiet" @click=${() => drop(run)}>Forget it</button></div>
  </div>`;
  return runs.length ? runs.map(offer) : nothing;
}
