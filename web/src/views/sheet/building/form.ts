/** The form in which a teacher gives a sheet its exercises, order, wording and marks. */
import { html, nothing } from "lit";
import type { Options, WrittenExercise } from "../../../engine/messages";
import { findAlgorithm, findMethod, findTest, TASKS } from "../../../parts/catalogue";
import { typed } from "../../../parts/element";
import { rich } from "../../../parts/text";
import "./authoring";
import "./bank";
import { builtIn, type Draft } from "./draft";
import { BUILT_IN, caseFields, field, type Kinds, optionsOf, subjectField } from "./field";
import { FIRST_TASK, ownTaskFields, solutionCheck } from "./own-task";
import type { Parts } from "./toml";
import { trialOf } from "./trial";

const KINDS: Kinds = [...BUILT_IN, ["Coding tasks", "task", TASKS.map(({ id, title }) => [id, title])]];

/** It works as it stands, so that there is something to see and to change. */
const FIRST_QUESTION: WrittenExercise = {
  fields: { title: "My question", text: "Let \\(n = {{n}}\\)." },
  lets: [
    ["p", "randomprime(11, 47)"],
    ["n", "p*randomprime(53, 97)"],
  ],
  parts: [{ text: "What is the least prime factor of \\(n\\)?", answer: "p" }],
};

function titleOf({ fields, parts }: WrittenExercise): string {
  const { title, test, method, task, value } = fields;
  const named = findTest(test) ?? findMethod(method) ?? findAlgorithm(value);
  return (
    title ||
    (named?.name ??
      TASKS.find(({ id }) => id === task)?.title ??
      (parts.length ? "A question" : fields.solution ? "A coding task" : "A value to work out"))
  );
}

function builtInFields(entry: Options, index: number, change: (values: Options) => void) {
  if ("function" in entry) return ownTaskFields(entry, change);
  return html`<div class="row fields">
      ${entry.task ? nothing : subjectField(entry, change)}
      ${field("Your wording", entry.text, (text) => change({ text }), { placeholder: "Optional", prose: true })}
      ${field("Marks", entry.marks, (marks) => change({ marks }), { placeholder: "1", narrow: true })}
    </div>
    ${entry.task ? nothing : caseFields(entry, `exercise-${index}`, change)}`;
}

function exercise(draft: Draft, { entries, feedback }: Parts, index: number) {
  const entry = entries[index];
  const set = (changed: WrittenExercise, byButton?: boolean) =>
    draft.edit({ entries: entries.with(index, changed) }, byButton);
  const move = (to: number, sign: string, word: string) => {
    const swap = () => {
      draft.editing = draft.editing === index ? to : draft.editing === to ? index : draft.editing;
      draft.edit({ entries: entries.with(index, entries[to]).with(to, entry) });
    };
    return html`<button class="quiet" aria-label="Move exercise ${index + 1} ${word}" ?disabled=${!entries[to]} @click=${swap}>${sign}</button>`;
  };
  const remove = () => {
    draft.editing = undefined;
    draft.edit({ entries: entries.toSpliced(index, 1) }, true);
  };
  const isOpen = draft.editing === index && entry.parts.length > 0;
  const toggle = html`<button class="quiet" aria-expanded=${isOpen} aria-label="${isOpen ? "Close" : "Edit"} exercise ${index + 1}"
    @click=${() => draft.openForEditing(isOpen ? undefined : index)}>${isOpen ? "Close" : "Edit"}</button>`;
  const authoring = html`<primality-authoring .engine=${draft.engine} .question=${entry} .later=${feedback === "later"} .onEdit=${set}></primality-authoring>`;
  const fields = () =>
    builtInFields(entry.fields, index, (values) => set(builtIn({ ...entry.fields, ...values })));
  return html`<li class="card ${isOpen ? "wide" : ""}" aria-label="Exercise ${index + 1}">
    <div class="row">
      <h3 class="grow">${index + 1}. ${rich(titleOf(entry))}</h3>
      ${entry.parts.length ? toggle : nothing}${move(index - 1, "↑", "up")}${move(index + 1, "↓", "down")}
      <button class="quiet" aria-label="Remove exercise ${index + 1}" @click=${remove}>Remove</button>
    </div>
    ${isOpen ? authoring : entry.parts.length ? nothing : fields()}${trialOf(draft.trial?.[index])}
    ${solutionCheck(draft.engine, draft.sheet?.exercises[index]?.task)}
  </li>`;
}

function adding(draft: Draft, { version, entries }: Parts) {
  const press = ({ target }: { target: Element }) => {
    const [key, id] = (target.previousElementSibling as HTMLSelectElement).value.split(" ");
    draft.add(builtIn({ [key]: id }));
  };
  const write = () => {
    draft.editing = entries.length;
    draft.add(FIRST_QUESTION);
  };
  const bank = html`<primality-bank .engine=${draft.engine} .titles=${entries.map(({ fields }) => fields.title)}
    .onAdd=${(question: WrittenExercise) => draft.add(question)}></primality-bank>`;
  return html`<div class="row">
      <select aria-label="Kind of exercise">${optionsOf(KINDS, "test miller-rabin")}</select>
      <button @click=${press}>Add an exercise</button>
      ${version > 1 ? html`<button @click=${write}>Write a question</button><button @click=${() => draft.add(builtIn(FIRST_TASK))}>Write a coding task</button>` : nothing}
    </div>
    ${version > 1 ? bank : nothing}
    <p class="hint">You can also run anything in the other views, and press “Add to a sheet”.</p>`;
}

function rules(draft: Draft, { feedback, tries }: Parts) {
  const later = feedback === "later";
  return html`<div class="row fields">
    <label class="field grow"><span>Answers are checked</span><select @change=${(event: Event) => draft.edit({ feedback: typed(event) })}>
      <option value="" .selected=${!later}>At once, as the student works</option>
      <option value="later" .selected=${later}>Later, when you mark them</option></select></label>
    ${later ? nothing : field("Tries", tries, (text) => draft.edit({ tries: text }), { placeholder: "2", narrow: true })}
  </div>`;
}

export function building(draft: Draft) {
  const { parts } = draft;
  if (!parts) return nothing;
  return html`<div class="card"><div class="row fields">
      ${field("Title", parts.title, (title) => draft.edit({ title }))}
      ${field("Instructions", parts.text, (text) => draft.edit({ text }), { placeholder: "Such as when it is due", prose: true })}
    </div>${parts.version > 1 ? rules(draft, parts) : nothing}</div>
    <ol class="exercises">${parts.entries.map((_, i) => exercise(draft, parts, i))}</ol>
    ${adding(draft, parts)}`;
}
