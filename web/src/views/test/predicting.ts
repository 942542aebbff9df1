/** The test view as an exercise. It takes the whole view, because the form and its notes would give answers away. */
import { html, nothing, type ReactiveControllerHost } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Engine } from "../../engine/engine";
import type { Typed } from "../../engine/messages";
import type { Parameters } from "../../parts/address";
import { announceScore } from "../../parts/course-kit";
import { loading } from "../../parts/progress";
import { loadScript } from "../../parts/scripts";
import type { Reached } from "../../watching/exercise";
import type { Form } from "./form";
import { parametersFor } from "./mode";

type Host = ReactiveControllerHost & HTMLElement & { engine: Engine };

/** The one after a seed that was a number, and otherwise any. */
export const nextSeed = (seed = ""): string =>
  /^\d+$/.test(seed) ? `${BigInt(seed) + 1n}` : `${Math.floor(Math.random() * 10_000)}`;

export class Predicting {
  /** The exercise is on show, or on its way. */
  active = false;
  finalOnly = false;
  /** It comes from the address or from attributes, and not from a button. */
  unasked = false;
  private case?: Typed;
  private algorithm?: string;
  /** That of the case on show, if it was drawn. Only a link's own seed stays in the link. */
  private drawn?: { seed: string; fromLink: boolean };
  private failure = "";
  private turn = 0;
  private done = false;

  constructor(
    private readonly host: Host,
    private readonly form: Form,
    private readonly onKnown: () => void,
  ) {}

  /** With a seed, on the case that it draws; otherwise on what the form holds. */
  async begin(seed?: string, fromLink = false, algorithm = this.form.test.id): Promise<void> {
    const { form, host } = this;
    const turn = ++this.turn;
    Object.assign(this, { active: true, case: undefined, drawn: undefined, failure: "", done: false });
    host.engine.load();
    host.requestUpdate();
    try {
      if (!(await loadScript(host.engine.source, "exercise")))
        throw new Error("The exercise could not be loaded.");
      const fresh = seed && (await host.engine.ask({ kind: "case", algorithm, seed, from_link: fromLink }));
      if (turn !== this.turn) return;
      if (fresh && seed) {
        Object.assign(form, {
          n: fresh.n,
          values: fresh.options,
          methodValues: fresh.factoring?.options ?? {},
        });
        this.drawn = { seed, fromLink };
      }
      this.case = form.typed;
    } catch (error) {
      if (turn === this.turn) this.failure = (error as Error).message;
    }
    host.requestUpdate();
  }

  end(): void {
    this.turn++;
    this.active = false;
    this.host.requestUpdate();
  }

  get id(): string | undefined {
    return this.case && this.algorithm;
  }

  /** What repeats the exercise. */
  get parameters(): Parameters {
    const { algorithm, drawn } = this;
    if (!this.case || !algorithm) return {};
    const named = drawn?.fromLink && algorithm === this.case.algorithm;
    const which = named ? { algorithm } : parametersFor(this.case, algorithm);
    return {
      ...which,
      predict: "1",
      ...(named && { seed: drawn.seed }),
      ...(this.finalOnly && { ask: "answer" }),
    };
  }

  private readonly reached = ({ detail: { state } }: CustomEvent<Reached>): void => {
    const { algorithm, solution, points, count } = state;
    this.algorithm = algorithm;
    this.onKnown();
    this.host.requestUpdate();
    if (!solution || this.done) return;
    this.done = true;
    const { result, verdict } = solution;
    if (verdict)
      this.host.dispatchEvent(
        new CustomEvent("primality-result", { detail: result, bubbles: true, composed: true }),
      );
    const n = result.n ?? this.case?.n.trim();
    announceScore(this.host, {
      score: points / count,
      activity: "predict",
      n,
      algorithm,
      points,
      asked: count,
    });
  };

  render(more: unknown) {
    const { host, form, drawn, failure, id } = this;
    const exercise = html`<primality-exercise .engine=${host.engine} .setting=${{ case: this.case, final_only: this.finalOnly }}
      .takesFocus=${!this.unasked} @exercise-state=${this.reached}></primality-exercise>`;
    const waiting = failure
      ? html`<div class="problem" role="alert"><p>${failure}</p></div>`
      : loading(host.engine);
    const draw = () => {
      this.unasked = false;
      this.begin(nextSeed(drawn?.seed), false, id);
    };
    const another = html`<button class="quiet" @click=${draw}>Another number</button>`;
    const change = () => {
      this.end();
      form.inspect();
    };
    const changes = html`${id && id !== "expression" ? another : nothing}<button class="quiet" @click=${change}>Change the number</button>`;
    return html`<div class="card exercise" role="group" aria-label="Exercise">
      ${this.case ? keyed(this.turn, exercise) : waiting}
      <div class="row">${form.locked ? nothing : changes}${more}</div>
    </div>`;
  }
}
