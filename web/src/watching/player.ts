import type { ReactiveControllerHost } from "lit";
import type { Engine } from "../engine/engine";
import type { Command, Options } from "../engine/protocol";
import { Job } from "../parts/job";
import type { Block } from "../report/report-types";
import type { TestAnswer } from "../views/test/takeaways";
import { forget, keep, savedFor } from "./unfinished";

/** As in primality/running/player.py. */
export interface Place {
  position: number;
  count: number;
  final: boolean;
  gap: [after: number, dropped: number];
  following: boolean;
  busy: boolean;
  skip: string | null;
}

export interface Site {
  path: string;
  line: number;
  values: [name: string, value: string][];
}

export interface Picture {
  blocks: Block[];
  says: string;
  site: Site | null;
}

export interface Request {
  n: string;
  algorithm: string;
  options: Options;
  /** With the course kit, the student is asked for each value. */
  kit?: string;
}

/** Milliseconds for each step. */
export const PACES = { Slow: 3000, Steady: 1200, Fast: 400, Fastest: 80 };
export type Pace = keyof typeof PACES;

/** The page's side of moving through a run. Python knows the place, and this only asks it to move. */
export class Player {
  readonly job: Job<TestAnswer, { place: Place; picture?: Picture; gated?: boolean; saved?: string }>;
  picture?: Picture;
  playing = false;
  pace: Pace = "Steady";
  /** The viewer has taken control of this run, so the page makes room for it. */
  watching = false;
  request?: Request;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly host: ReactiveControllerHost & { engine: Engine },
    private readonly hooks: { onAnswer(answer: TestAnswer): void; onWatch(): void },
  ) {
    this.job = new Job(host, {
      onUpdate: ({ picture, saved, fraction, seconds }) => {
        if (saved && this.request)
          keep({ n: this.request.n, algorithm: this.request.algorithm, fraction, seconds }, saved);
        this.picture = picture ?? this.picture;
        if (this.playing && !this.timer) this.schedule();
      },
      onAnswer: (answer) => {
        if (this.request && answer.result.verdict !== "undecided") forget(this.request);
        hooks.onAnswer(answer);
      },
    });
  }

  get place(): Place | undefined {
    return this.job.update?.place;
  }

  get atEnd(): boolean {
    const { place } = this;
    return !!place?.final && place.position === place.count;
  }

  /** The result, but only while the last step is the one on show. */
  get answer(): TestAnswer | undefined {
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
    this.job.start({ kind: "test", ...request, stepping, saved: savedFor(request) });
  }

  clear(): void {
    this.halt();
    [this.picture, this.watching] = [undefined, false];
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
    const { job, request } = this;
    if (request && job.answer && !job.held) {
      // Python was restarted since, so the same run is made again.
      const { seed } = job.answer.result;
      this.start({ ...request, options: { ...request.options, ...(seed && { seed }) } }, true);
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
    if (this.atEnd || this.job.update?.gated) this.halt();
    if (!this.playing || this.place?.busy) return;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      if (this.job.held) this.send({ type: "step" });
    }, PACES[this.pace]);
  }
}
