/** One run: its controls, its current step, its report so far beside the code, and at the end its verdict. */
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { findTest } from "../parts/catalogue";
import { loading } from "../parts/progress";
import { brief, formatSeconds, rich, spoken } from "../parts/text";
import { report } from "../report/report";
import { headline } from "../report/verdicts";
import "./code-panel";
import { controls, placeInWords } from "./controls";
import type { Player } from "./player";

const STOPPED = "This number is undecided: the run was stopped.";

export interface Parts {
  codeButton: unknown;
  /** The code panel, if it is open. */
  code?: unknown;
  /** The question to the student, when predicting. */
  practice?: unknown;
  /** What the verdict leads on to, above the report and below it. */
  next: unknown;
  takeaways: unknown;
}

function verdict({ answer, job }: Player) {
  if (!answer) return job.phase === "stopped" ? headline("undecided", STOPPED) : nothing;
  const { algorithm, verdict, seed } = answer.result;
  const details = [findTest(algorithm)?.name, formatSeconds(job.seconds), seed && `seed ${seed}`];
  return headline(verdict, answer.sentence, details.filter(Boolean).join(" · "));
}

export function runCard(player: Player, { codeButton, code, practice, next, takeaways }: Parts) {
  const { job, picture, watching, answer, place } = player;
  const stepless = answer && !place?.count;
  const state = answer?.result.verdict ?? (job.phase === "stopped" ? "undecided" : nothing);
  const says =
    watching && !stepless && (picture?.says || !practice)
      ? html`<p class="says">${rich(brief(picture?.says ?? ""))}</p>`
      : nothing;
  const scrolls = (watching || !!code) && !stepless;
  return html`<div class="card result ${job.running ? "running" : ""}" data-verdict=${state}>
    <div class="stage ${scrolls ? "fixed" : ""}">
      ${stepless ? nothing : controls(player, codeButton)}
      ${job.running ? loading(job.engine, true) : nothing}
      ${says}${practice}${verdict(player)}${answer ? next : nothing}
      <div class="panes ${code ? "with-code" : ""}">
        <div data-report role="group" aria-label="Report" tabindex=${scrolls ? 0 : nothing}>${guard([picture], () => report(picture?.blocks ?? []))}</div>
        ${code}
      </div>
    </div>
    ${answer ? takeaways : nothing}
  </div>`;
}

/** What a screen reader is told: each step that is asked for, but at full speed only the verdict. */
export function announcement({ job, place, picture, answer, watching }: Player): string {
  if (job.phase === "stopped") return STOPPED;
  const step =
    watching && place && !place.following && !place.busy && `${placeInWords(place)}. ${picture?.says}`;
  return spoken(brief([step, answer?.sentence].filter(Boolean).join(" ")));
}
