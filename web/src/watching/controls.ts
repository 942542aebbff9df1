/** The buttons and the slider that move through a run. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Move, Place } from "../engine/messages";
import { findAlgorithm, findTest } from "../parts/catalogue";
import { typed } from "../parts/element";
import { percent, progressBar, progressText } from "../parts/progress";
import { formatCount } from "../parts/text";
import { PACES, type Pace, type Player } from "./player";

/** Buttons are never disabled outright, so the keyboard's focus is not lost while stepping. */
const button = (name: string, possible: boolean, action: () => void, style = name.toLowerCase()) =>
  html`<button class=${style} aria-disabled=${!possible} @click=${() => possible && action()}>${name}</button>`;

export const placeInWords = ({ position, count, final }: Place): string =>
  position
    ? `Step ${formatCount(position)}${final ? ` of ${formatCount(count)}` : ""}`
    : "Before the first step";

/** Left and Right are Back and Step, except where they already have a meaning. */
export function arrowKeys(player: Player, event: KeyboardEvent): void {
  const type = ({ ArrowLeft: "back", ArrowRight: "step" } as const)[event.key as "ArrowLeft" | "ArrowRight"];
  const target = event.composedPath()[0] as Element;
  const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  const taken =
    target.matches("input:not([type=range]), textarea, select") ||
    (target.matches(".scroll") && target.scrollWidth > target.clientWidth);
  if (!type || modified || taken || event.defaultPrevented || !player.place?.count) return;
  event.preventDefault();
  if (type === "back" || !player.atEnd) player.move({ type });
}

/** The slider has a stop for each step that is kept. */
function slider(player: Player, place: Place) {
  const [after, dropped] = place.gap;
  const seek = (event: Event) => {
    const stop = Number(typed(event));
    player.move({ type: "seek", position: stop > after ? stop + dropped : stop });
  };
  const { position, count } = place;
  return html`<input type="range" aria-label="Steps" aria-valuetext=${placeInWords(place)} min="1" max=${count - dropped}
      .value=${live(String(position > after ? position - dropped : position))} @input=${seek} />
    <span class="hint figures place">${placeInWords(place)}</span>`;
}

function pace(player: Player) {
  return html`<select aria-label="Pace" @change=${(event: Event) => player.setPace(typed(event) as Pace)}>
    ${Object.keys(PACES).map((name) => html`<option .selected=${name === player.pace}>${name}</option>`)}
  </select>`;
}

/** What is being run, since the form may be out of sight, and what the slider cannot show. */
function remarks({ typed, algorithm, place, job }: Player): string {
  const n = typed?.n.trim() ?? "";
  const given = `${findTest(algorithm) ? "n = " : ""}${n.length > 24 ? `${n.slice(0, 20)}…` : n}`;
  const [after, dropped] = place?.gap ?? [0, 0];
  const parts = [
    algorithm && [findAlgorithm(algorithm)?.name, given].filter(Boolean).join(", "),
    place &&
      !place.final &&
      !place.following &&
      `${percent(job)} done${place.busy ? ", working on it…" : ""}`,
    dropped && `steps ${formatCount(after + 1)} to ${formatCount(after + dropped)} are not kept`,
  ];
  return parts.filter(Boolean).join(" · ");
}

export function controls(player: Player, codeButton: unknown) {
  const { place, job, moving, atEnd, watching } = player;
  const move = (type: Move["type"]) => () => player.move({ type });
  const movable = job.held && !!place;
  const following = job.running && (place ? place.following : !watching);
  const skip = place?.skip && button(`Skip to the end of ${place.skip}`, true, move("skip"), "quiet");
  const asides = html`<div class="row asides">
    <span class="hint grow">${remarks(player)}</span>${skip || nothing}${codeButton}
  </div>`;
  return html`<div class="controls">
    <div class="row" role="group" aria-label="Move through the run">
      ${button("Back", (place?.position ?? 0) > 1, move("back"))}
      ${button("Step", movable && !atEnd && !player.gated, move("step"))}
      ${button(moving ? "Pause" : "Play", !!place, moving ? move("pause") : () => player.play(), "play")}
      ${watching ? pace(player) : nothing}
      <div class="row timeline">${following ? progressText(job) : place?.count ? slider(player, place) : nothing}</div>
      ${job.running && !following ? button("Resume", movable, move("resume"), "quiet") : nothing}
      ${job.running ? button("Stop", true, move("stop")) : nothing}
      ${watching ? nothing : codeButton}
    </div>
    ${watching || job.running ? progressBar(job) : nothing}${watching ? asides : nothing}
  </div>`;
}
