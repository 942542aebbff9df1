/** The tests and experiments, as Python described them when the site was built. */
import type { Options } from "../engine/protocol";
import { isOn } from "./address";

export interface Option {
  name: string;
  label: string;
  help: string;
  kind: "integer" | "integers" | "seconds" | "choice" | "choices" | "flag";
  default: string;
  choices: string[];
}

export interface Example {
  title: string;
  n: string;
  options: Options;
}

export interface Test {
  id: string;
  name: string;
  group: string;
  /** What kind of test it is, in words that cannot be taken for a verdict. */
  kind: string;
  applies_to: string;
  cost: string;
  explanation: string;
  /** The formula, typeset by Temml. */
  mathml: string;
  options: Option[];
  examples: Example[];
}

export interface Experiment {
  id: string;
  group: string;
  title: string;
  blurb: string;
  options: Option[];
  presets: Record<string, Options>;
}

const catalogue: { tests: Test[]; experiments: Experiment[] } = JSON.parse(CATALOGUE_JSON);

export const TESTS = catalogue.tests;
export const EXPERIMENTS = catalogue.experiments;

export const findTest = (id: string): Test | undefined => TESTS.find((test) => test.id === id);

/** Those of the values that are filled in and belong to one of the options. */
export const chosen = (options: Option[], values: Options): Options =>
  Object.fromEntries(
    options.filter(({ name }) => values[name]?.trim()).map(({ name }) => [name, values[name]]),
  );

/** Their values in a link or in attributes, where a name may have hyphens and a flag needs no value. */
export const given = (options: Option[], parameters: Options): Options =>
  Object.fromEntries(
    options.map(({ name, kind }) => {
      const value = parameters[name] ?? parameters[name.replaceAll("_", "-")];
      return [name, kind === "flag" ? (isOn(value) ? "1" : "") : value];
    }),
  );

export const grouped = <T extends { group: string }>(items: T[]): [string, T[]][] =>
  [...new Set(items.map(({ group }) => group))].map((name) => [
    name,
    items.filter(({ group }) => group === name),
  ]);
