/** The test view as an exercise. It takes the whole view, because the form and its notes would give answers away. */
import { html, nothing, type ReactiveControllerHost } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Engine } from "../../engine/engine";
import type { Typed } from "../../engine/messages";
import { fragmentOf, type Parameters, parseFragment } from "../../parts/address";
import { announceScore } from "../../parts/course-kit";
import { undoButton } from "../../parts/earlier";
import { Following } from "../../parts/following";
import { loading, withRetry } from "../../parts/progress";
import { loadScript } from "../../parts/scripts";
import type { Reached } from "../../watching/exercise";
import { Place } from "../../work/place";
import { Work } from "../../work/work";
import type { Form } from "./form";
import { parametersFor } from "./mode";
import { bookmarkOf, Rounds } from "./practice-work";

type Host = ReactiveControllerHost & HTMLElement & { engine: Engine };

const NOWHERE = new Place(new Work(), "");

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
  private again = () => {};
  /** Absent until Python has said what the exercise asks. */
  private rounds?: Rounds;
  private bookmark?: Place;
  /** The case that "Another number" has replaced, if it had any work. */
  private left?: Pick<Form, "n" | "values" | "methodValues">;
  private readonly following: Following;

  constructor(
    private readonly host: Host,
    private readonly form: Form,
    private readonly onKnown: () => void,
  ) {
    this.following = new Following(host);
  }

  /** An embedded view's attributes, with the case that was left unfinished in it, if there is one. */
  resumed(attributes: Parameters): Parameters {
    this.bookmark = bookmarkOf(this.host, attributes);
    return { ...attributes, ...parseFragment(this.bookmark.text) };
  }

  /** With a seed, on the case that it draws; otherwise on what the form holds. */
  async begin(seed?: string, fromLink = false, algorithm = this.form.test.id): Promise<void> {
    const { form, host } = this;
    const turn = ++this.turn;
    Object.assign(this, {
      active: true,
      case: undefined,
      drawn: undefined,
      failure: "",
      rounds: undefined,
      left: undefined,
    });
    this.again = () => this.begin(seed, fromLink, algorithm);
    host.engine.load();
    host.requestUpdate();
    try {
      if (!(await loadScript(host.engine.source, "exercise")))
        throw new Error("The exercise could not be loaded. Check the connection.");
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

  private readonly reached = ({ detail: { state, fresh } }: CustomEvent<Reached>): void => {
    const { algorithm, solution, points, count } = state;
    this.algorithm = algorithm;
    this.rounds ??= new Rounds(this.case?.n ?? "", state);
    this.following.follow(this.rounds.current.work);
    this.bookmark?.note(solution ? "" : fragmentOf(this.parameters));
    this.onKnown();
    this.host.requestUpdate();
    if (!solution || !fresh) return;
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
    const { host, form, drawn, failure, id, rounds, left } = this;
    const exercise = html`<primality-exercise .engine=${host.engine} .setting=${{ case: this.case, final_only: this.finalOnly }}
      .place=${rounds?.place ?? NOWHERE} .takesFocus=${!this.unasked} @exercise-state=${this.reached}></primality-exercise>`;
    const waiting = failure ? withRetry(failure, this.again) : loading(host.engine);
    const begun = !!rounds?.place.tried.length;
    const draw = () => {
      this.unasked = false;
      const { n, values, methodValues } = form;
      this.begin(nextSeed(drawn?.seed), false, id);
      this.left = begun ? { n, values, methodValues } : undefined;
    };
    const back = () => {
      Object.assign(form, left);
      this.begin();
    };
    const undo = left ? html`<button class="quiet" @click=${back}>Back to the last number</button>` : nothing;
    const afresh = html`<button class="quiet" @click=${() => rounds?.startAgain()}>Start again</button>`;
    const another = html`<button class="quiet" @click=${draw}>Another number</button>`;
    const change = () => {
      this.end();
      form.inspect();
    };
    const changes = html`${id && id !== "expression" ? another : nothing}<button class="quiet" @click=${change}>Change the number</button>`;
    return html`<div class="card exercise" role="group" aria-label="Exercise">
      ${this.case ? keyed(this.turn, exercise) : waiting}
      <div class="row">${form.locked ? nothing : changes}${begun ? afresh : rounds ? undoButton(rounds.current) : nothing}${undo}${more}</div>
    </div>`;
  }
}
