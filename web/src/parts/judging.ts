/** Has a program checked with nobody watching, for its mark. */
import type { Engine } from "../engine/engine";
import type { Judgement, TaskName } from "../engine/messages";
import { type News, Sandbox } from "./sandbox";

export const judgementOf = ({ share, used, findings }: News & { type: "judged" }): Judgement => ({
  share: typeof share === "number" && share >= 0 && share <= 1 ? share : null,
  used: typeof used === "string" ? used.slice(0, 100) : "",
  findings: Array.isArray(findings) ? findings.slice(0, 30).map((each) => `${each}`.slice(0, 600)) : [],
});

/** It gives nothing if it is stopped, or if Python does not start. */
export function judge(
  engine: Engine,
  { source, task }: { source: string; task: TaskName },
  signal?: AbortSignal,
): Promise<Judgement | undefined> {
  return new Promise((resolve) => {
    let judgement: Judgement | undefined;
    const end = (outcome?: Judgement) => {
      signal?.removeEventListener("abort", stop);
      sandbox.end();
      resolve(outcome);
    };
    const stop = () => end();
    const program = {
      action: "check" as const,
      source,
      task,
      function: "",
      arguments: "",
      typed: [],
      seed: 0,
    };
    const sandbox = Sandbox.run(engine, program, (news) => {
      if (news.type === "running") judgement = { share: null, used: "", findings: [] };
      if (news.type === "error") judgement?.findings.push(`${news.advice}`.slice(0, 600));
      if (news.type === "judged") judgement = judgementOf(news);
      if (["done", "silent", "crashed"].includes(news.type)) end(judgement);
    });
    signal?.addEventListener("abort", stop);
    if (signal?.aborted) stop();
  });
}
