/** How a run has ended, above its report. */
import { html, nothing } from "lit";
import type { Verdict } from "../../engine/messages";
import { findAlgorithm, findTest, type Test } from "../../parts/catalogue";
import { formatSeconds } from "../../parts/text";
import { headline } from "../../report/verdicts";
import type { Player } from "../../watching/player";
import { STOPPED } from "../../watching/stage";

/** Only a test has one. */
export function verdictOf({ answer, job, typed, algorithm = typed?.algorithm }: Player): Verdict | null {
  return answer ? answer.verdict : job.phase === "stopped" && findTest(algorithm) ? "undecided" : null;
}

/** With a button for the test that the result suggests, if that one is offered. */
export function outcome(player: Player, offered: Test[], use: (id: string) => void) {
  const { answer, job, algorithm } = player;
  if (!answer) return job.phase === "stopped" ? headline(verdictOf(player) && "stopped", STOPPED) : nothing;
  const { verdict, sentence, seed, suggestion } = answer;
  const details = [findAlgorithm(algorithm)?.name, formatSeconds(job.seconds), seed && `seed ${seed}`];
  const stopped = (answer.result.evidence as { reason?: string } | undefined)?.reason === "stopped";
  const next = offered.find(({ id }) => id === suggestion);
  const label = verdict === "probable-prime" ? "Prove it" : `Use ${next?.name}`;
  return html`${headline(stopped ? "stopped" : verdict, sentence, details.filter(Boolean).join(" · "))}${
    next
      ? html`<div class="row"><button class="primary" @click=${() => use(next.id)}>${label}</button></div>`
      : nothing
  }`;
}

/** An outcome must never seem to be about a number that was typed after it. */
export function stillAbout(ran: string, typed: string) {
  if (ran === typed) return nothing;
  return html`<p class="note earlier">This is still about <code>${ran.length > 40 ? `${ran.slice(0, 40)}…` : ran}</code>. Press Run to test the new number.</p>`;
}
