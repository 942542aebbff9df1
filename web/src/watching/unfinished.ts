/** Long runs that were left, kept in this origin's storage so that they can go on. Python checks what comes back. */
import { html, nothing } from "lit";
import type { Typed } from "../engine/messages";
import { findTest } from "../parts/catalogue";
import { formatSeconds } from "../parts/text";

export interface Unfinished {
  n: string;
  algorithm: string;
  /** Those that the user chose, as typed. A run with other bases is another run. */
  bases?: string;
  fraction: number;
  seconds: number;
}

type Run = Pick<Unfinished, "n" | "algorithm" | "bases">;

const PREFIX = "primality-unfinished ";
const KEPT = 3;
const keyOf = ({ n, algorithm, bases }: Run) =>
  `${PREFIX}${algorithm}${bases ? `(${bases})` : ""} ${n.trim()}`;
const same = (a: Run) => (b: Run) => keyOf(a) === keyOf(b);

export const runOf = ({ n, algorithm, options }: Typed): Run => ({
  n,
  algorithm,
  bases: options.bases?.trim(),
});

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

export const savedFor = (typed: Typed): string | undefined =>
  unfinished().some(same(runOf(typed))) ? read(keyOf(runOf(typed))) : undefined;

/** The other runs of this test, with what was saved of each. Only Python can tell whether one is of the same number. */
export const savedOfOthers = (typed: Typed): [Unfinished, string][] =>
  unfinished()
    .filter((run) => run.algorithm === typed.algorithm && !same(runOf(typed))(run))
    .map((run) => [run, read(keyOf(run)) ?? ""]);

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

const code = (text: string) => html`<code>${text.length > 30 ? `${text.slice(0, 26)}…` : text}</code>`;

/** The run that "Forget it" last removed. */
let forgotten: [run: Unfinished, saved: string] | undefined;

export function offerToGoOn(runs: Unfinished[], goOn: (run: Unfinished) => void, redraw: () => void) {
  const drop = (run: Unfinished) => {
    forgotten = [run, read(keyOf(run)) ?? ""];
    forget(run);
    redraw();
  };
  const undo = () => {
    if (forgotten) keep(...forgotten);
    forgotten = undefined;
    redraw();
  };
  const offer = (run: Unfinished) => html`<div class="warning">
    <p>The test of ${code(run.n)}${run.bases ? html`, with the bases ${code(run.bases)},` : nothing} was left
      at ${Math.floor(100 * run.fraction)}%, after ${formatSeconds(run.seconds)}.</p>
    <div class="row"><button @click=${() => goOn(run)}>Go on from there</button>
      <button class="quiet" @click=${() => drop(run)}>Forget it</button></div>
  </div>`;
  const back =
    forgotten &&
    html`<p class="hint">The unfinished test of ${code(forgotten[0].n)} is forgotten. <button class="quiet" @click=${undo}>Undo</button></p>`;
  return html`${runs.map(offer)}${back}`;
}
