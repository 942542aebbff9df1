/** Keeps a student's answers in a course system, by SCORM 1.2. */
import { fromBase64, toBase64 } from "../../engine/base64";
import type { SheetEntry, Tally } from "../../engine/messages";
import { type Answer, type Keeper, parsed } from "./answers";

type Api = Record<
  `LMS${"Initialize" | "Finish" | "GetValue" | "SetValue" | "Commit"}`,
  (...texts: string[]) => unknown
>;

/** The standard's limit on cmi.suspend_data. */
const ROOM = 4096;
const prefix = ({ version }: SheetEntry) => `${version}:`;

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

const through = (data: BlobPart, stream: GenericTransformStream) =>
  new Response(new Blob([data]).stream().pipeThrough(stream));

async function packed(sheet: SheetEntry, answers: Answer[]): Promise<string> {
  const bytes = await through(JSON.stringify({ answers }), new CompressionStream("deflate")).arrayBuffer();
  return prefix(sheet) + toBase64(bytes);
}

function duration(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  const parts = [Math.min(9999, seconds / 3600), (seconds / 60) % 60, seconds % 60];
  return parts.map((part) => `${Math.floor(part)}`.padStart(2, "0")).join(":");
}

export class Course implements Keeper {
  readonly student: string;
  private readonly began = performance.now();
  private readonly counts: boolean;
  private turn = 0;

  /** If there is a course system around this page. */
  static find(): Course | undefined {
    const api = apiAbove(window) ?? (top?.opener && apiAbove(top.opener));
    return api && `${api.LMSInitialize("")}` === "true" ? new Course(api) : undefined;
  }

  private constructor(private readonly api: Api) {
    this.student = this.get("core.student_id");
    this.counts = !["review", "browse"].includes(this.get("core.lesson_mode"));
    if (this.get("core.lesson_status") === "not attempted") this.set("core.lesson_status", "incomplete");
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
    return !this.counts || `${this.api.LMSSetValue(`cmi.${name}`, value)}` === "true";
  }

  private commit(): boolean {
    this.set("core.exit", "suspend");
    this.set("core.session_time", duration(performance.now() - this.began));
    return `${this.api.LMSCommit("")}` === "true";
  }

  async load(sheet: SheetEntry): Promise<Answer[]> {
    const data = this.get("suspend_data");
    if (!data.startsWith(prefix(sheet))) return [];
    try {
      const bytes = fromBase64(data.slice(prefix(sheet).length));
      return parsed(await through(bytes, new DecompressionStream("deflate")).text());
    } catch {
      return [];
    }
  }

  /** What does not fit is left out, code first and the longest first. Scores always fit. */
  async save(
    sheet: SheetEntry,
    answers: Answer[],
    _: number,
    tally: Promise<Tally | undefined>,
  ): Promise<string> {
    const turn = ++this.turn;
    const kept = sheet.exercises.map((_, i) => ({ ...answers[i] }));
    const longest = (name: "source" | "guesses" | "tries") =>
      kept
        .filter((answer) => answer[name])
        .sort((a, b) => JSON.stringify(b[name]).length - JSON.stringify(a[name]).length)
        .map((answer) => () => delete answer[name]);
    const cuts = [...longest("source"), ...longest("guesses"), ...longest("tries")];
    let [data, cut] = [await packed(sheet, kept), 0];
    for (; data.length > ROOM && cut < cuts.length; data = await packed(sheet, kept)) cuts[cut++]();
    const percent = (await tally)?.percent;
    if (turn !== this.turn) return "";
    const accepted = [
      this.set("suspend_data", data),
      this.set("core.score.min", "0"),
      this.set("core.score.max", "100"),
      percent !== undefined && this.set("core.score.raw", `${percent}`),
      this.set("core.lesson_status", kept.every(({ done }) => done) ? "completed" : "incomplete"),
      this.commit(),
    ];
    if (accepted.includes(false))
      return "The course system did not take your latest work. Save your hand-in, so that nothing is lost.";
    return cut
      ? "The course system has your score, but no room for all that you wrote. Your code stays in this browser. To be safe, save your hand-in too."
      : "";
  }
}
