/** What any view shows while Python loads, while its job runs, and when that fails. */

import { html, nothing } from "lit";
import type { Engine } from "../engine/engine";
import type { Kind } from "../engine/protocol";
import type { Job } from "./job";
import { formatSeconds, rich } from "./text";

type AnyJob = Pick<Job<Kind>, "engine" | "update" | "elapsed" | "running" | "failure" | "command">;

const problem = (message: string, action: unknown) =>
  html`<div class="problem" role="alert"><p>${message}</p>${action}</div>`;

export const withRetry = (message: string, retry: () => void) =>
  problem(message, html`<button @click=${retry}>Retry</button>`);

const STARTS = "Your run starts when it is ready.";

export function loading(engine: Engine, meanwhile = STARTS) {
  const { status } = engine;
  if (status.state === "failed") return withRetry(status.message, () => engine.load());
  if (status.state !== "loading") return nothing;
  const doing =
    status.fraction < 1 ? `Loading Python, ${Math.floor(100 * status.fraction)}%` : "Starting Python";
  return html`<div class="loading">
    <progress aria-label="Loading Python" value=${0.9 * status.fraction}></progress>
    <span>${doing}. ${meanwhile}</span>
  </div>`;
}

function timeLeft({ update }: AnyJob): string {
  if (!update || update.left === null || update.seconds < 0.3) return "estimating the time left";
  return `about ${formatSeconds(Math.max(0.1, update.left))} left`;
}

export const percent = ({ update }: AnyJob) => `${Math.floor(100 * (update?.fraction ?? 0))}%`;

export const progressBar = ({ update }: AnyJob) =>
  html`<progress aria-label="Progress of the run" value=${update?.fraction ?? 0}></progress>`;

export function progressText(job: AnyJob) {
  if (job.engine.status.state !== "ready") return nothing;
  return html`<p class="status">
    <strong>Running${job.update?.note ? html`: ${rich(job.update.note)}` : nothing}</strong>
    <span class="hint figures">${percent(job)}, ${formatSeconds(job.elapsed)} used, ${timeLeft(job)}</span>
  </p>`;
}

/** Why the job failed, or else how far Python has loaded. */
export function trouble(job: AnyJob, retry: () => void) {
  if (!job.failure || job.failure.choices) return loading(job.engine, "You can already type a number.");
  return job.failure.retry ? withRetry(job.failure.message, retry) : problem(job.failure.message, nothing);
}

/** Until the first answer of a job that is short once Python is there. */
export function preparing(job: AnyJob, what: string, retry: () => void) {
  if (job.update || job.failure) return progress(job, retry);
  const loaded = loading(job.engine, `Then ${what} appears here.`);
  return loaded === nothing && job.running ? html`<p class="hint">Preparing ${what}…</p>` : loaded;
}

/** For the jobs that can only be stopped: in a race or a list, a pause would count against a time limit. */
export function progress(job: AnyJob, retry: () => void) {
  if (!job.running) return trouble(job, retry);
  return html`<div class="card running">
    <div class="row">
      <div class="grow">${progressText(job)}${loading(job.engine)}</div>
      <button class="stop" @click=${() => job.command({ type: "stop" })}>Stop</button>
    </div>
    ${job.engine.status.state === "ready" ? progressBar(job) : nothing}
  </div>`;
}
