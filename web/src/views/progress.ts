/** What any view shows while Python loads, while its job runs, and when that fails. */
import { html, nothing, type TemplateResult } from "lit";
import type { Engine } from "../engine/engine";
import type { Job } from "./job";
import { formatSeconds, rich } from "./text";

type AnyJob = Pick<Job<unknown>, "engine" | "update" | "elapsed" | "running" | "failure" | "command">;

const problem = (message: string, action: unknown) =>
  html`<div class="problem" role="alert"><p>${message}</p>${action}</div>`;

function loading(engine: Engine, waiting: boolean) {
  const { status } = engine;
  if (status.state === "failed")
    return problem(status.message, html`<button @click=${() => engine.load()}>Retry</button>`);
  if (status.state !== "loading") return nothing;
  const doing =
    status.fraction < 1 ? `Loading Python, ${Math.floor(100 * status.fraction)}%` : "Starting Python";
  return html`<div class="loading">
    <progress aria-label="Loading Python" value=${0.9 * status.fraction}></progress>
    <span>${doing}. ${waiting ? "Your run starts when it is ready." : "You can already type a number."}</span>
  </div>`;
}

function timeLeft({ update }: AnyJob): string {
  if (!update || update.fraction <= 0 || update.seconds < 0.3) return "estimating the time left";
  return `about ${formatSeconds(Math.max(0.1, update.seconds * (1 / update.fraction - 1)))} left`;
}

function bar(job: AnyJob) {
  const { update } = job;
  return html`<div class="row">
      <strong class="grow">${update?.paused ? "Paused" : "Running"}${update?.note ? html`: ${rich(update.note)}` : nothing}</strong>
      <span class="figures">${Math.floor(100 * (update?.fraction ?? 0))}%</span>
    </div>
    <progress aria-label="Progress of the run" value=${update?.fraction ?? 0}></progress>
    <p class="hint figures">${formatSeconds(job.elapsed)} used, ${timeLeft(job)}</p>`;
}

/**
 * Buttons stay in place and enabled, so the keyboard's focus is never lost while stepping.
 * Only a single test can be paused: in a race or a list, the pause would count against a time limit.
 */
function controls(job: AnyJob, single: boolean) {
  const paused = job.update?.paused;
  const pausing = html`<button @click=${() => job.command(paused ? "resume" : "pause")}>${paused ? "Resume" : "Pause"}</button>
    <button class="step" @click=${() => job.command("step")}>Step</button>`;
  return html`<div class="row">
    ${single ? pausing : nothing}
    <button class="stop" @click=${() => job.command("stop")}>Stop</button>
  </div>`;
}

/** `steps` is the live log, for the jobs that have one. */
export function progress(job: AnyJob, retry: () => void, steps?: TemplateResult) {
  if (job.failure && !job.failure.question) {
    return problem(
      job.failure.message,
      job.failure.retry ? html`<button @click=${retry}>Retry</button>` : nothing,
    );
  }
  if (!job.running) return loading(job.engine, false);
  const ready = job.engine.status.state === "ready";
  return html`<div class="card running">${ready ? bar(job) : loading(job.engine, true)}${controls(job, !!steps)}${steps}</div>`;
}
