/** All that moves through a run of Python's, and its progress. */
import { html, nothing } from "lit";
import type { Move } from "../engine/messages";
import { findAlgorithm, findTest } from "../parts/catalogue";
import { percent, progressBar, progressText } from "../parts/progress";
import { formatCount } from "../parts/text";
import type { Player } from "./player";
import { backStepPlay, button, pace, slider } from "./transport";

/** What is being run, since the form may be out of sight. */
export function subject({ typed, algorithm }: Player): string {
  const n = typed?.n.trim() ?? "";
  const given = `${findTest(algorithm) ? "n = " : ""}${n.length > 24 ? `${n.slice(0, 20)}…` : n}`;
  return algorithm ? [findAlgorithm(algorithm)?.name, given].filter(Boolean).join(", ") : n.slice(0, 24);
}

/** What the slider cannot show. */
function remarks({ place, job }: Player, title: string): string {
  const [after, dropped] = place?.gap ?? [0, 0];
  const parts = [
    title,
    place &&
      !place.final &&
      !place.following &&
      `${percent(job)} done${place.busy ? ", working on it…" : ""}`,
    dropped && `steps ${formatCount(after + 1)} to ${formatCount(after + dropped)} are not kept`,
  ];
  return parts.filter(Boolean).join(" · ");
}

/** A phone has room for one row. Whatever is `extra` waits behind this button. */
function toggleExtras({ currentTarget }: Event): void {
  const more = currentTarget as HTMLElement;
  more.ariaExpanded = `${more.ariaExpanded !== "true"}`;
}

export function controls(player: Player, buttons: unknown, title = subject(player)) {
  const { place, job, watching } = player;
  const move = (type: Move["type"]) => () => player.move({ type });
  const movable = job.held && !!place;
  const following = job.running && (place ? place.following : !watching);
  const skip = place?.skip && button(`Skip to the end of ${place.skip}`, true, move("skip"), "quiet");
  const extra = (content: unknown) => html`<span class="extra">${content}</span>`;
  const stop = button("Stop", true, move("stop"));
  const asides = html`<div class="row asides">
    <span class="hint grow">${remarks(player, title)}</span>${extra(html`${skip || nothing}${buttons}`)}
  </div>`;
  return html`<div class="controls ${following ? "following" : ""}">
    <div class="row" role="group" aria-label="Move through the run">
      ${backStepPlay(player, movable)}
      ${watching ? extra(pace(player)) : nothing}
      <div class="row timeline">${following ? progressText(job) : place?.count ? slider(player, place) : nothing}</div>
      ${job.running && !following ? extra(button("Resume", movable, move("resume"), "quiet")) : nothing}
      ${job.running ? html`<span class=${following ? "needed" : "extra"}>${stop}</span>` : nothing}
      ${watching ? nothing : extra(buttons)}
      <button class="more" aria-label="More controls" aria-expanded="false" @click=${toggleExtras}>⋯</button>
    </div>
    ${watching || job.running ? progressBar(job) : nothing}${watching ? asides : nothing}
  </div>`;
}
