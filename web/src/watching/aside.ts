/** A run that opens beside a report when it is asked for: the working of a value, or the factors. */
import { html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import type { Engine } from "../engine/engine";
import type { WatchRequest } from "../engine/messages";
import { Component, component } from "../parts/element";
import { progress } from "../parts/progress";
import { rich } from "../parts/text";
import { viewAround } from "../parts/view";
import { report } from "../report/report";
import { copyAs } from "./copy-as";
import { Player } from "./player";
import { announcement, stage } from "./stage";
import { arrowKeys } from "./transport";

@component("primality-aside")
export class Aside extends Component {
  @property({ attribute: false, hasChanged: (a, b) => JSON.stringify(a) !== JSON.stringify(b) })
  subject!: WatchRequest["subject"];
  @property() label = "";
  @property({ attribute: false }) close?: () => void;
  /** Shown below the title. */
  @property({ attribute: false }) choices: unknown = nothing;
  @state() private codeOpen = false;
  engine!: Engine;
  private readonly player: Player = new Player(this, {
    onAnswer: () => this.reveal(),
    onWatch: async () => {
      await this.reveal();
      this.querySelector<HTMLElement>(".step")?.focus({ preventScroll: true });
    },
  });

  constructor() {
    super();
    this.addEventListener("keydown", (event) => this.player.watching && arrowKeys(this.player, event));
  }

  /** Its run, while the viewer steps through that. */
  get stepped(): Player | undefined {
    return this.player.watching && this.player.hasRun ? this.player : undefined;
  }

  override connectedCallback(): void {
    this.engine = viewAround(this).engine;
    super.connectedCallback();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("subject")) this.start();
  }

  readonly start = () => this.player.start({ subject: this.subject }, false);

  private readonly toggleCode = () => {
    this.codeOpen = !this.codeOpen;
  };

  private async reveal(): Promise<void> {
    this.requestUpdate();
    await this.updateComplete;
    if (this.close) requestAnimationFrame(() => this.scrollIntoView({ block: "nearest" }));
  }

  override render() {
    const { player, codeOpen, toggleCode } = this;
    const { job, answer, watching } = player;
    const blocks = player.picture?.blocks ?? [];
    const stepThrough = html`<button class="quiet" @click=${() => player.move({ type: "seek", position: 1 })}>Step through it</button>`;
    const body =
      watching && player.hasRun
        ? stage(player, { codeOpen, toggleCode })
        : html`${progress(job, this.start)}${report(blocks)}`;
    return html`<div class="aside" role="group" aria-label=${this.label}>
      <div class="row">
        <p class="grow title">${answer ? rich(answer.sentence) : `${this.label}.${job.phase === "stopped" ? " Stopped." : ""}`}</p>
        ${this.close ? html`<button class="quiet" @click=${this.close}>Close</button>` : nothing}
      </div>
      ${this.choices}${body}
      ${answer ? html`<div class="row">${watching || !player.place?.count ? nothing : stepThrough}${copyAs(this.engine, answer.sentence, blocks)}</div>` : nothing}
      <p class="unseen" aria-live="polite">${announcement(player)}</p>
    </div>`;
  }
}
