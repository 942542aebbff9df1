/** One launch by a course system, in SCORM 1.2: what it tells us, and getting values to it. */
import type { Interaction } from "./interactions";

type Api = Record<
  `LMS${"Initialize" | "Finish" | "GetValue" | "SetValue" | "Commit"}`,
  (...texts: string[]) => unknown
>;

export interface Values {
  data: string;
  status: "incomplete" | "completed";
  /** Absent until there is any work. */
  percent?: number;
  interactions: Interaction[];
}

export type Delivery = "delivered" | "refused" | "unreachable";

const PATIENCE_MS = 10_000;

function apiAbove(start: Window): Api | undefined {
  for (let frame = start; ; frame = frame.parent) {
    try {
      const { API } = frame as { API?: Api };
      if (API) return API;
    } catch {
      // A frame of another origin may lie between.
    }
    if (frame === frame.parent) return undefined;
  }
}

function duration(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  const parts = [Math.min(9999, seconds / 3600), (seconds / 60) % 60, seconds % 60];
  return parts.map((part) => `${Math.floor(part)}`.padStart(2, "0")).join(":");
}

/** Any answer will do, since only the connection is in question. The file is the package's smallest. */
const hostAnswers = (): Promise<boolean> =>
  fetch("imsmanifest.xml", {
    method: "HEAD",
    cache: "no-store",
    mode: "no-cors",
    signal: AbortSignal.timeout(PATIENCE_MS),
  }).then(
    () => true,
    () => false,
  );

/** Next to each value, and harmless if it is the last thing to arrive. */
const beside = ({ data, status, percent, interactions }: Values) => ({
  interactions: interactions.map(({ id, weighting, student_response }) => ({
    id: `${id}.`,
    type: "performance",
    weighting: weighting + (weighting.includes(".") ? "0" : ".0"),
    student_response: `${student_response}.`,
    result: "unanticipated",
  })),
  data: `${data}.`,
  status: status === "completed" ? "incomplete" : "browsed",
  percent: percent === undefined ? undefined : Math.abs(Math.round(100 * percent) - 1) / 100,
});

export class Session {
  readonly student: string;
  /** Only `normal` counts. */
  readonly mode: "normal" | "browse" | "review";
  /** A system that names no mode has none for review, so `completed` locks nothing there. */
  readonly hasModes: boolean;
  readonly data: string;
  readonly grade: string;
  private readonly began = performance.now();
  /** A host that forbids the question from the start tells us nothing by its silence. */
  private readonly canAskHost = hostAnswers().then((answers) => answers || !navigator.onLine);
  private readonly told = new Map<string, string>();
  private inDoubt = false;
  private turn = 0;

  /** If there is a course system around this page. */
  static find(): Session | undefined {
    const api = apiAbove(window) ?? (top?.opener && apiAbove(top.opener));
    return api && `${api.LMSInitialize("")}` === "true" ? new Session(api) : undefined;
  }

  private constructor(private readonly api: Api) {
    const [mode, status] = [this.get("core.lesson_mode"), this.get("core.lesson_status")];
    const credited = mode !== "review" && this.get("core.credit") !== "no-credit";
    this.mode = mode === "browse" ? "browse" : credited ? "normal" : "review";
    [this.hasModes, this.student] = [!!mode, this.get("core.student_id")];
    [this.data, this.grade] = [this.get("suspend_data"), this.get("core.score.raw")];
    // Moodle turns "not attempted" into "completed" when the page is left, and then opens it only for review.
    if (status === "not attempted")
      this.set("core.lesson_status", this.mode === "normal" ? "incomplete" : "browsed");
    this.commit();
    const finish = () => {
      this.commit();
      api.LMSFinish("");
    };
    addEventListener("pagehide", finish, { once: true });
  }

  private get(name: string): string {
    return `${this.api.LMSGetValue(`cmi.${name}`) ?? ""}`;
  }

  private set(name: string, value: string): boolean {
    return `${this.api.LMSSetValue(`cmi.${name}`, value)}` === "true";
  }

  private commit(): boolean {
    if (this.mode === "normal") {
      this.set("core.exit", "suspend");
      this.set("core.session_time", duration(performance.now() - this.began));
    }
    return `${this.api.LMSCommit("")}` === "true";
  }

  /** A system need not take these, so the grade does not depend on them. */
  private describe(interactions: Interaction[]): void {
    if (!this.get("interactions._children")) return;
    for (const [i, interaction] of interactions.entries()) {
      for (const [field, value] of Object.entries(interaction)) {
        const name = `interactions.${i}.${field}`;
        if (this.told.get(name) !== value && this.set(name, value)) this.told.set(name, value);
      }
    }
  }

  /** The score goes before the status, because Open edX publishes it when the status comes. */
  private write({
    data,
    status,
    percent,
    interactions,
  }: Omit<Values, "status"> & { status: string }): boolean {
    this.describe(interactions);
    const score = percent === undefined ? {} : { min: 0, max: 100, raw: percent };
    const accepted = [
      this.set("suspend_data", data),
      ...Object.entries(score).map(([name, value]) => this.set(`core.score.${name}`, `${value}`)),
      this.set("core.lesson_status", status),
      this.commit(),
    ];
    return !accepted.includes(false);
  }

  async isReachable(): Promise<boolean> {
    return navigator.onLine && (!(await this.canAskHost) || (await hostAnswers()));
  }

  /**
   * Moodle and Open edX say "true" with no network, so the connection is tried afterwards. Moodle also never sends a
   * value twice. So while an earlier sending is in doubt, each value is first moved a little.
   */
  async send(values: Values): Promise<Delivery> {
    const turn = ++this.turn;
    if (this.inDoubt) this.write(beside(values));
    this.inDoubt = true;
    const accepted = this.write(values);
    const delivery = !(await this.isReachable()) ? "unreachable" : accepted ? "delivered" : "refused";
    if (turn === this.turn) this.inDoubt = delivery !== "delivered";
    return delivery;
  }
}
