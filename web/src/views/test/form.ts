/** What the form holds, and how Python has read it. */
import type { ReactiveControllerHost } from "lit";
import type { Engine } from "../../engine/engine";
import type { CalculationReading, Caution, NumberReading, Options, Typed } from "../../engine/messages";
import { isOn, type Parameters } from "../../parts/address";
import {
  type Algorithm,
  chosen,
  factoringBy,
  findAlgorithm,
  findMethod,
  findTest,
  given,
  METHODS,
  type Method,
  methodWithId,
  TESTS,
} from "../../parts/catalogue";
import { Job } from "../../parts/job";
import { TYPING_PAUSE_MS } from "../../parts/view";

/** Enough to go by until Python has read the text. */
const TO_FACTOR = /^\s*factor\s*\(/i;

export class Form {
  n = "";
  test = TESTS[0];
  values: Options = {};
  method = METHODS[0];
  methodValues: Options = {};
  /** The options that a link or an element set. A seed is in most links, and says nothing about the run. */
  cameSet: string[] = [];
  offered = TESTS;
  locked = false;
  readonly reader: Job<"inspect">;
  /** The last reading stays up while the next is fetched, so the page does not jump. */
  private last?: NumberReading | CalculationReading | null;
  private came = { n: "", values: {} as Options, methodValues: {} as Options };
  private inspected = "";
  private typing?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly host: ReactiveControllerHost & { engine: Engine },
    private readonly onEdit: () => void,
  ) {
    this.reader = new Job(host, "inspect", { onAnswer: (reading) => (this.last = reading) });
  }

  /** From a link or from attributes. Says so if they name a test or a method that does not exist. */
  fill(parameters: Parameters): string | undefined {
    const ids = parameters.tests?.split(/[\s,]+/).filter(Boolean) ?? [];
    this.test = findTest(parameters.algorithm ?? ids[0]) ?? TESTS[0];
    this.offered = TESTS.filter((test) => !ids.length || ids.includes(test.id) || test === this.test);
    this.locked = isOn(parameters.locked);
    [this.n, this.values] = [parameters.n ?? "", given(this.test.options, parameters)];
    this.method = findMethod(parameters.method) ?? METHODS[0];
    this.methodValues = given(this.method.options, parameters);
    this.came = { n: this.n, values: this.values, methodValues: this.methodValues };
    const set = [this.values, this.methodValues]
      .flatMap((values) => Object.entries(values))
      .filter(([, value]) => value);
    this.cameSet = set.map(([name]) => name).filter((name) => name !== "seed");
    this.forgetReading();
    const test = [parameters.algorithm, ...ids].find((id) => id && !findTest(id));
    const method = findMethod(parameters.method) ? undefined : parameters.method;
    if (!test && !method) return undefined;
    return `There is no ${test ? "test" : "method"} “${test ?? method}”. Pick one from the list.`;
  }

  get typed(): Typed {
    const { n, test, values, method, methodValues } = this;
    const factoring = factoringBy(method, methodValues);
    return { n, algorithm: test.id, options: chosen(test.options, values), factoring };
  }

  /** The text asks for factors, so the form offers methods in place of tests. */
  get factoring(): boolean {
    const { last, problem, n } = this;
    return TO_FACTOR.test(n) || (!!last && "algorithm" in last && !problem && !!methodWithId(last.algorithm));
  }

  get warning(): Caution | undefined {
    return (!this.problem && this.last?.warning) || undefined;
  }

  /** Why the text cannot be read. */
  get problem(): string | undefined {
    const { failure } = this.reader;
    return failure?.retry ? undefined : failure?.message;
  }

  get number(): NumberReading | undefined {
    return this.last && "digits" in this.last && !this.problem && !this.factoring ? this.last : undefined;
  }

  /** If the text is no number to test, but something to work out or to factor. */
  get calculation(): Algorithm | undefined {
    const { last, problem } = this;
    if (this.factoring) return this.method;
    return last && "algorithm" in last && !problem ? findAlgorithm(last.algorithm) : undefined;
  }

  /** The reader's answer or failure is about the text as it stands. */
  get fresh(): boolean {
    return this.inspected === this.n;
  }

  inspect(): void {
    clearTimeout(this.typing);
    this.inspected = this.n;
    if (this.n.trim()) this.reader.start(this.typed);
    else this.forgetReading();
  }

  /** An option that came with one number and suits no other leaves with that number, and comes back with it. */
  type(n: string): void {
    const { came } = this;
    const home = n.trim() === came.n.trim();
    const fitted = ({ options }: Algorithm, now: Options, then: Options): Options => {
      const follows = options.filter(
        ({ name, for_one_number }) =>
          for_one_number && then[name] && (now[name] || then[name]) === then[name],
      );
      return { ...now, ...Object.fromEntries(follows.map(({ name }) => [name, home ? then[name] : ""])) };
    };
    const values = fitted(this.test, this.values, came.values);
    this.edit({ n, values, methodValues: fitted(this.method, this.methodValues, came.methodValues) });
  }

  edit(changes: { n?: string; values?: Options; method?: Method; methodValues?: Options }): void {
    Object.assign(this, changes);
    this.onEdit();
    clearTimeout(this.typing);
    this.typing = setTimeout(() => this.inspect(), TYPING_PAUSE_MS);
    this.host.requestUpdate();
  }

  /** A test, or a method of factoring. */
  choose(id: string, n = this.n): void {
    const method = methodWithId(id);
    if (method) this.edit({ n, method, methodValues: {} });
    else this.chooseTest(id, n);
  }

  private chooseTest(id: string, n: string): void {
    // Bases carry over within a family, for comparing tests. A budget or a number of rounds means something else in each.
    const [{ group }, { bases, factors, all_bases }] = [this.test, this.values];
    this.test = findTest(id) ?? this.test;
    this.edit({ n, values: this.test.group === group ? { bases, factors, all_bases } : {} });
  }

  private forgetReading(): void {
    this.last = undefined;
    this.reader.clear();
  }
}
