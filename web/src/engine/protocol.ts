/** What the page and its workers add to the messages that Python declares. The build writes `messages.ts`. */
import type { Failed, FromJob, Tasks, ToJob } from "./messages";

export type Kind = keyof Tasks;
export type Task<K extends Kind = Kind> = { [Each in K]: { kind: Each } & Tasks[Each]["request"] }[K];
export type News<K extends Kind> = Tasks[K]["news"];
export type Answer<K extends Kind> = Tasks[K]["answer"];

export interface Boot {
  type: "boot";
  files: Record<string, ArrayBuffer>;
  snapshot?: ArrayBuffer;
  wantSnapshot: boolean;
  /** How many kernel workers to start, and their script. */
  threads: number;
  script: string;
}

/** What the Python worker starts without: the rest of our Python, and the script with the kernels of factoring. */
export type Late = "rest" | "factoring";

/** It has neither field if the file could not be read. */
export interface Supply {
  type: "supply";
  what: Late;
  zip?: string;
  script?: string;
}

export type ToWorker = Boot | Supply | ToJob | { type: "ping" };

export type Failure = Omit<Failed, "type" | "id">;

export type FromWorker =
  | FromJob
  | { type: "ready"; snapshot?: ArrayBuffer }
  | { type: "crashed"; message: string }
  | { type: "pong" };

export type Need = { type: "need"; what: Late };
