/** One press of Run, Check or Step through, and all that the student's Python has said of it. */
import type { Program } from "../../engine/messages";
import type { News } from "../../parts/sandbox";
import { type Finding, findingOf, summary } from "./findings";
import { type Recording, recordingOf } from "./replay";
import { list, MOST_TEXT, text, whole } from "./untrusted";

export class Attempt {
  phase: "starting" | "running" | "ended" = "starting";
  output = "";
  remark = "";
  /** The program is waiting for a line of input. */
  asks = false;
  /** Its Python could not be downloaded. */
  unloaded = false;
  error?: { traceback: string; line: number; advice: string };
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
      this.error = { traceback: text(news.traceback), line: whole(news.line), advice: text(news.advice) };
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
    if (news.type === "done") this.finish();
  }

  end(remark: string): void {
    if (this.busy) [this.phase, this.remark] = ["ended", remark];
  }

  /** Python has gone silent. */
  giveUp(): void {
    const why = "Your program could not be interrupted, so it was ended here.";
    this.take({ type: "finding", outcome: "slow", why });
    if (this.titles.length) this.finish();
    else this.end(why);
  }

  private finish(): void {
    const shows = this.error || this.output || this.asks || this.recording;
    const otherwise = shows ? "" : "The program ended, and printed nothing.";
    this.end(this.titles.length ? summary(this.titles, this.findings) : otherwise);
  }

  /** For a screen reader. */
  get announcement(): string {
    if (this.busy || this.recording) return "";
    const error = this.error?.advice || this.error?.traceback.trim().split("\n").at(-1);
    return this.remark || error || `It printed: ${this.output.slice(0, 200)}`;
  }
}
