/** One press of Run, Check or Step through, and all that the student's Python has said of it. */
import type { Judgement, Program } from "../../engine/messages";
import { judgementOf } from "../../parts/judging";
import type { News } from "../../parts/sandbox";
import { type Finding, findingOf, summary } from "./findings";
import { type Recording, recordingOf } from "./replay";
import { list, MOST_TEXT, text, whole } from "./untrusted";

const SILENT =
  "Check could not decide. Your program stayed for a long time in one step, which cannot be measured, and was ended. This is no mark, high or low.";

export class Attempt {
  phase: "starting" | "running" | "ended" = "starting";
  output = "";
  remark = "";
  /** The program is waiting for a line of input. */
  asks = false;
  /** Its Python could not be downloaded. */
  unloaded = false;
  error?: { traceback: string; line: number; advice: string; mended: string };
  judgement?: Judgement;
  chosen?: { name: string; names: string[]; notes: string[] };
  titles: string[] = [];
  findings: Finding[] = [];
  recording?: Recording;

  constructor(readonly program: Program) {}

  get busy(): boolean {
    return this.phase !== "ended";
  }

  take(news: News): void {
    if (news.type === "crashed") this.unloaded = this.phase === "starting" && !!news.unloaded;
    if (news.type === "running") this.phase = "running";
    if (news.type === "output") this.output = (this.output + text(news.text)).slice(0, MOST_TEXT);
    if (news.type === "asks") this.asks = this.program.action === "run";
    if (news.type === "error")
      this.error = {
        traceback: text(news.traceback),
        line: whole(news.line),
        advice: text(news.advice),
        mended: typeof news.mended === "string" ? news.mended : "",
      };
    if (news.type === "chosen")
      this.chosen = {
        name: text(news.function),
        names: list(news.functions, 100).map(text),
        notes: list(news.notes, 10).map(text),
      };
    if (news.type === "families") this.titles = list(news.titles, 30).map(text);
    if (news.type === "finding" && this.findings.length < this.titles.length)
      this.findings.push(findingOf(news));
    if (news.type === "steps") this.recording = recordingOf(news, this.program.source);
    if (news.type === "judged") this.judgement = judgementOf(news);
    if (news.type === "silent") this.end(SILENT);
    if (news.type === "done") this.end(this.conclusion);
  }

  end(remark: string): void {
    if (this.busy) [this.phase, this.remark] = ["ended", remark];
  }

  private get conclusion(): string {
    const { titles, findings, judgement } = this;
    const shows = this.error || this.output || this.asks || this.recording;
    if (!titles.length || !judgement) return shows ? "" : "The program ended, and printed nothing.";
    if (!judgement.used) return summary(titles, findings);
    return this.isRefused
      ? `Your function hands its job to ${judgement.used}, which this task does not allow. So it gets no mark. Write that part yourself.`
      : `${summary(titles, findings)} It uses ${judgement.used}, and your teacher will see that.`;
  }

  get isRefused(): boolean {
    return !!this.judgement?.used && this.program.task.version > 1;
  }

  /** For a screen reader. */
  get announcement(): string {
    if (this.busy || this.recording) return "";
    const error = this.error?.advice || this.error?.traceback.trim().split("\n").at(-1);
    return this.remark || error || `It printed: ${this.output.slice(0, 200)}`;
  }
}
