/** The fields of one part of a question. */
import { html, nothing } from "lit";
import type { Mistake, Options } from "../../../engine/messages";
import { typed } from "../../../parts/element";
import { letter } from "../prose";
import { BUILT_IN, caseFields, fault, field, type Look, optionsOf, subjectField } from "./field";

/** Each with the keys that make a part one of its kind. The first that fits is taken. */
const KINDS: [id: string, name: string, keys: Options][] = [
  ["within", "A decimal", { answer: "", within: "" }],
  ["choices", "A choice", { choices: "", answer: "" }],
  ["answer", "A number, a list, or yes or no", { answer: "" }],
  ["find", "Anything with a property", { find: "x", accept: "" }],
  ["written", "A written answer, which you mark", { written: "1" }],
];

interface Editing {
  part: Options;
  index: number;
  mistakes: Mistake[];
  /** A change that removes something is made by a button, and can be undone. */
  set(part: Options, byButton?: boolean): void;
  tools: unknown;
}

function kindOf(part: Options): string {
  const own = KINDS.find(([id]) => id in part)?.[0];
  const subject = ["test", "method", "value"].find((key) => key in part);
  return own ? `own ${own}` : `${subject} ${part[subject ?? ""]}`;
}

export function partFields({ part, index, mistakes, set, tools }: Editing) {
  const shown = new Set<string>();
  const mistakeAt = (key: string) => {
    shown.add(key);
    return mistakes.find(({ field }) => field === key)?.message;
  };
  const change = (values: Options) => set({ ...part, ...values });
  const of = (key: string, label: string, look: Look) =>
    field(label, part[key], (value) => change({ [key]: value }), { ...look, mistake: mistakeAt(key) });
  const formula = (key: string, label: string, placeholder: string) =>
    of(key, label, { formula: true, placeholder });
  const kind = kindOf(part);
  const choose = (event: Event) => {
    const [key, id] = typed(event).split(" ");
    const keys = key === "own" ? KINDS.find(([each]) => each === id)?.[2] : { [key]: id };
    const kept = Object.entries(part).filter(
      ([name]) => ["text", "marks", "solution"].includes(name) || (key === "own" && name in { ...keys }),
    );
    set({ ...keys, ...Object.fromEntries(kept) }, true);
  };
  const answers: Record<string, () => unknown> = {
    "own answer": () => formula("answer", "Answer", "inverse(e, phi(n))"),
    "own within": () =>
      html`${formula("answer", "Answer", "x/ln(x)")}${formula("within", "It may be out by", "0.05 or 1%")}`,
    "own choices": () =>
      html`${of("choices", "Choices, one on each line", { prose: true })}${formula("answer", "The number of the right one", "1 if isprime(n) else 2")}`,
    "own find": () =>
      html`${of("find", "Find", { formula: true, narrow: true, placeholder: "x, y" })}${formula("accept", "Accepted if", "1 < x < n and n mod x == 0")}${formula("example", "An example, for the key", "p")}`,
    "own written": () => nothing,
  };
  const isChecked = kind in answers && kind !== "own written";
  const answer = answers[kind]?.() ?? subjectField(part, change, mistakeAt("value" in part ? "value" : "n"));
  const text = of("text", "Text", { prose: true, placeholder: "What is asked" });
  const marks = of("marks", "Marks", { narrow: true, placeholder: "1" });
  const more = html`${isChecked ? of("hint", "Hint, after a wrong try", { prose: true }) : nothing}${of("solution", "Solution", { prose: true })}
    ${kind === "own answer" || kind === "own within" ? formula("name", "Its name in later parts", "d") : nothing}
    ${kind === "own written" ? nothing : of("tries", "Tries", { narrow: true })}`;
  const isOpen = mistakes.some(({ field }) => ["hint", "solution", "name", "tries"].includes(field));
  return html`<li class="part-fields" aria-label="Part ${letter(index)}">
    <div class="row"><strong>${letter(index)}</strong>
      <select class="grow" aria-label="Kind of answer" @change=${choose}>
        ${KINDS.map(([id, name]) => html`<option value="own ${id}" .selected=${kind === `own ${id}`}>${name}</option>`)}
        ${kind.startsWith("value") ? html`<option value="value gcd" selected>An expression, worked step by step</option>` : nothing}
        ${optionsOf(BUILT_IN, kind)}
      </select>${tools}</div>
    <div class="row fields">${text}${marks}</div>
    <div class="row fields">${answer}</div>
    ${kind in answers ? nothing : caseFields(part, `part-${index}`, change)}
    <details ?open=${isOpen}><summary>Hint, solution and tries</summary><div class="row fields">${more}</div></details>
    ${mistakes.filter(({ field }) => !shown.has(field)).map(({ message }) => fault(message))}
  </li>`;
}
