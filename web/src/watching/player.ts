import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Engine } from "../engine/engine";
import type { Command, Picture, Place, Typed, WatchAnswer, WatchRequest } from "../engine/messages";
import { Job } from "../parts/job";
import { follow } from "./follow";
import { type Movable, PACES, type Pace } from "./transport";
import { forget, keep, runOf, savedFor, savedOfOthers, type Unfinished } from "./unfinished";

type Request = Pick<WatchRequest, "subject">;

interface Hooks {
  /** Python has said which algorithm it runs. */
  onKnown?(): void;
  onAnswer(answer: WatchAnswer): void;
  onWatch(): void;
}

/** The page's side of moving through a run. Python knows the place, and this only asks it to move. */
export class Player implements ReactiveController, Movable {
  readonly job: Job<"watch">;
  picture?: Picture;
  algorithm?: string;
  playing = false;
  pace: Pace = "Steady";
  /** The viewer has taken control of this run, so the page makes room for it. */
  watching = false;
  request?: Request;
  private others: [Unfinished, string][] = [];
  private followed?: Picture;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly host: ReactiveControllerHost & Element & { engine: Engine },
    private readonly hooks: Hooks,
  ) {
    host.addController(this);
    this.job = new Job(host, "watch", {
      onNews: (news, { fraction, seconds }) => {
        if (!news) return; // the number is still being worked out
        const { algorithm, picture, saved, respelt } = news;
        if (respelt !== undefined) this.adopt(respelt);
        if (saved && this.typed) keep({ ...runOf(this.typed), fraction, seconds }, saved);
        const first = !this.algorithm;
        [this.algorithm, this.picture] = [algorithm, picture ?? this.picture];
        if (first) hooks.onKnown?.();
        if (this.playing && !this.timer) this.schedule();
      },
      onAnswer: (answer) => {
        if (this.typed && answer.complete) forget(runOf(this.typed));
        hooks.onAnswer(answer);
      },
    });
  }

  hostUpdated(): void {
    this.host.classList.toggle("watching", this.watching);
    const pane = this.host.querySelector(".fixed .pane");
    if (pane && this.picture !== this.followed) follow(pane, ".new");
    this.followed = this.picture;
  }

  /** What the form held, unless a value in a report asked for the run. */
  get typed(): Typed | undefined {
    const subject = this.request?.subject;
    return typeof subject === "object" ? subject : undefined;
  }

  get hasRun(): boolean {
    return this.job.phase !== "idle" && this.job.phase !== "failed";
  }

  get place(): Place | undefined {
    return this.job.news?.place;
  }

  get atEnd(): boolean {
    const { place } = this;
    return !!place?.final && place.position === place.count;
  }

  /** The result, but only while the last step is the one on show. */
  get answer(): WatchAnswer | undefined {
    return this.atEnd ? this.job.answer : undefined;
  }

  /** It is moving by itself, at full speed or at a pace. */
  get moving(): boolean {
    const { place, job } = this;
    return this.playing || (job.running && (place ? place.following || place.busy : !this.watching));
  }

  start(request: Request, stepping: boolean): void {
    this.clear();
    [this.request, this.watching] = [request, stepping];
    const { typed } = this;
    this.others = typed ? savedOfOthers(typed) : [];
    const others = this.others.map(([, saved]) => saved);
    this.job.start({ ...request, stepping, saved: typed && savedFor(typed), others });
  }

  /** What was saved under another spelling of the number is this run's from now on. */
  private adopt(index: number): void {
    const [run, saved] = this.others[index] ?? [];
    this.others = [];
    if (!run || !this.typed) return;
    forget(run);
    keep({ ...run, ...runOf(this.typed) }, saved);
  }

  clear(): void {
    this.halt();
    [this.picture, this.algorithm, this.watching] = [undefined, undefined, false];
    this.job.clear();
  }

  /** Any move but Play's own ends the playing. */
  move(command: Command): void {
    this.halt();
    this.send(command);
  }

  play(): void {
    this.move(this.atEnd ? { type: "seek", position: 1 } : { type: "step" });
    this.playing = true;
  }

  setPace(pace: Pace): void {
    this.pace = pace;
    if (this.playing) this.schedule();
  }

  private send(command: Command): void {
    const { job, request, typed } = this;
    if (request && job.answer && !job.held) {
      // Python was restarted since, so the same run is made again.
      const { seed } = job.answer;
      const subject = typed && seed ? { ...typed, options: { ...typed.options, seed } } : request.subject;
      this.start({ ...request, subject }, true);
    } else {
      job.command(command);
    }
    if (!this.watching && command.type !== "stop" && command.type !== "resume") {
      this.watching = true;
      this.hooks.onWatch();
    }
    this.host.requestUpdate();
  }

  private halt(): void {
    clearTimeout(this.timer);
    [this.timer, this.playing] = [undefined, false];
  }

  /** The next step is asked for only when the last has been shown for its time. */
  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.atEnd) this.halt();
    if (!this.playing || this.place?.busy) return;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      if (this.job.held) this.send({ type: "step" });
    }, PACES[this.pace]);
  }
}
