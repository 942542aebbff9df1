/** How a run is watched, and how the address says so. */
import type { Typed } from "../../engine/messages";
import { isOn, type Parameters } from "../../parts/address";
import { factoringParameters, findTest, methodWithId } from "../../parts/catalogue";
import type { Player } from "../../watching/player";

export type Mode = "run" | "step" | "predict";

export const modeOf = ({ predict, step }: Parameters): Mode =>
  isOn(predict) ? "predict" : isOn(step) ? "step" : "run";

/** What asks for this, once Python has said which algorithm that is. */
export const parametersFor = (typed: Typed, algorithm: string): Parameters => ({
  n: typed.n,
  ...(findTest(algorithm) && { algorithm, ...typed.options }),
  ...(methodWithId(algorithm) && factoringParameters(typed.factoring)),
});

/** What repeats the player's run. */
export function parametersOf(mode: Mode, { typed, algorithm = typed?.algorithm, job }: Player): Parameters {
  if (!typed || !algorithm) return {};
  const seed = job.news?.seed ?? job.answer?.seed;
  return { ...parametersFor(typed, algorithm), ...(mode === "step" && { step: "1" }), ...(seed && { seed }) };
}
