/** The first screen: a number, a test and Run, with what there is to say about them. */
import { html, nothing } from "lit";
import type { Offer } from "../../engine/messages";
import { chosen, METHODS, type Option, TESTS } from "../../parts/catalogue";
import { typed } from "../../parts/element";
import { methodPicker, onEnter, optionFields, testPicker } from "../../parts/fields";
import { onPhone } from "../../parts/phone";
import type { Player } from "../../watching/player";
import { offerToGoOn, type Unfinished, unfinished } from "../../watching/unfinished";
import type { Form } from "./form";
import { FORMS_HINT, readAs, remark, warning } from "./reading";

export interface Actions {
  run(): void;
  /** Absent while there is nothing to gain by it. */
  step?(): void;
  use(test: string, n?: string): void;
  /** Absent where there is no Lists view. */
  testAsList?(): void;
  redraw(): void;
}

function otherReading(form: Form, { use, testAsList }: Actions) {
  if (!form.fresh) return nothing; // an offer is about the text that it was made for
  const { answer, failure } = form.reader;
  const button = ({ label, number }: Offer) => {
    const take = number ? () => use(form.test.id, number) : testAsList;
    return take && !form.locked ? [html`<button @click=${take}>${label}</button>`] : [];
  };
  const [label, number] =
    answer && "algorithm" in answer
      ? ["Test its value", answer.value]
      : ["Show its working", answer?.working];
  const offers = failure?.offers ?? (answer?.remark?.offer ? [answer.remark.offer] : []);
  return html`${remark(answer?.remark?.text ?? (offers.length > 1 ? "Which do you mean?" : ""), offers.flatMap(button))}${remark("", number ? button({ label, number }) : [])}`;
}

/** An element in a course page offers only the run that its form shows. */
function leftRuns(form: Form, compact: boolean, { run, redraw }: Actions) {
  const inForm = ({ n, algorithm }: Unfinished) => n.trim() === form.n.trim() && algorithm === form.test.id;
  const runs = unfinished().filter((each) => !compact || inForm(each));
  const goOn = ({ n, algorithm, bases = "" }: Unfinished) => {
    form.choose(algorithm, n);
    form.edit({ values: { ...form.values, bases } });
    run();
  };
  return offerToGoOn(runs, goOn, redraw);
}

/** Where room is short, only the options that came set are in the open. */
function options(form: Form, room: "all" | "set" | "none") {
  const { factoring, method, test, locked } = form;
  if (!(form.calculation ?? test).options.length) return nothing;
  const all = (factoring ? method : test).options;
  const open = all.filter(({ name }) => room === "all" || (room === "set" && form.cameSet.includes(name)));
  const folded = all.filter((option) => !open.includes(option));
  const fields = (some: Option[]) =>
    html`<fieldset class="plain ${room}" ?disabled=${locked}>${
      factoring
        ? optionFields("method", some, form.methodValues, (methodValues) => form.edit({ methodValues }))
        : optionFields("test", some, form.values, (values) => form.edit({ values }))
    }</fieldset>`;
  const given = Object.entries(chosen(folded, factoring ? form.methodValues : form.values)).map(
    ([name, value]) => `${name.replaceAll("_", " ")} ${value}`,
  );
  const fold = html`<details><summary>Options${given.length ? `: ${given.join("; ")}` : ""}</summary>${fields(folded)}</details>`;
  return html`${open.length ? fields(open) : nothing}${folded.length ? fold : nothing}`;
}

function readingLine({ calculation, factoring, number, locked, reader }: Form) {
  if (reader.running && reader.update) return "Working it out…";
  if (factoring) return "This asks for the prime factors of a number.";
  if (calculation) return "This is something to work out, not a number to test.";
  return number ? readAs(number) : locked ? "" : FORMS_HINT;
}

function runLabel({ calculation, number }: Form): string {
  if (calculation) return `Show the ${calculation.kind.toLowerCase()}`;
  return number?.warning?.hopeless ? "Run anyway" : "Run";
}

export function formCard(form: Form, player: Player, compact: boolean, actions: Actions) {
  const { n, test, offered, problem, number } = form;
  const { job } = player;
  const said = problem === job.failure?.message ? undefined : problem;
  const automatic = form.factoring ? form.method === METHODS[0] : test === TESTS[0];
  const refused =
    job.answer?.verdict === "not-applicable" && player.typed?.n === n && player.algorithm === test.id;
  return html`<div class="card ask" @keydown=${onEnter(actions.run)}>
    <div class="main-fields">
      <label class="field"><span aria-hidden="true">Number</span>
        <textarea class="number" rows="1" aria-label="Number" aria-describedby="reading" aria-invalid=${!!problem} spellcheck="false"
          autocapitalize="off" enterkeyhint="go" placeholder="2^127-1" ?readonly=${form.locked} .value=${n}
          @input=${(event: Event) => form.type(typed(event))}></textarea>
      </label>
      <p id="reading" class=${said ? "reading wrong" : "reading"}>${said ?? readingLine(form)}</p>
      ${form.factoring ? methodPicker(form.method, ({ id }) => form.choose(id), form.locked) : testPicker(offered, test.id, (id) => form.choose(id), number?.fits)}
      <div class="row go">
        <button class="primary" @click=${actions.run}>${runLabel(form)}</button>
        ${actions.step ? html`<button @click=${actions.step}>Step through</button>` : nothing}
      </div>
    </div>
    <div aria-live="polite">${otherReading(form, actions)}${job.running ? nothing : leftRuns(form, compact, actions)}${refused ? nothing : warning(form.warning, offered, actions.use)}</div>
    ${options(form, automatic || player.watching || (compact && form.locked) ? "none" : compact || onPhone() ? "set" : "all")}
  </div>`;
}
