/**
 * What a record of work holds, and the one rule by which two copies become one.
 * The order of the copies does not matter, and neither does merging one twice.
 */
import type { Answers } from "../engine/messages";

/** A text as it stood at the end of one spell of typing, or at one Check. */
export interface Version {
  id: string;
  /** In milliseconds since 1970. Of two with one id, the later stands. */
  at: number;
  text: string;
  /** From 0 to 1, after a Check. */
  score?: number;
}

/** The work on one exercise, program or sheet. Versions are listed newest first. */
export interface Piece {
  /** None of these is the beginning of another. Python joins them. */
  tried?: Answers[];
  drafts?: Version[];
  checks?: Version[];
  /** A share that was earned by tries for which a course system had no room. */
  least?: number;
}

export type Pieces = Record<string, Piece>;

/** A browser has about five million characters of storage, so the oldest versions give way. */
const KEPT = { always: 3, most: 50, characters: 200_000 };

const compare = (a: string, b: string) => Number(a > b) - Number(a < b);
const byName = <T>(values: Record<string, T>) => Object.entries(values).sort(([a], [b]) => compare(a, b));

const newestFirst = (a: Version, b: Version) =>
  b.at - a.at || b.text.length - a.text.length || compare(JSON.stringify(a), JSON.stringify(b));

const isVersion = (each?: Version) =>
  typeof each?.id === "string" && Number.isFinite(each.at) && typeof each.text === "string";

function versions(all: Version[]): Version[] {
  const sound = all.filter(isVersion).map(({ id, at, text, score }) => ({ id, at, text, score }));
  const kept: Version[] = [];
  let characters = 0;
  for (const version of sound.sort(newestFirst)) {
    if (kept.some(({ id }) => id === version.id)) continue;
    characters += version.text.length;
    if (kept.length === KEPT.most || (kept.length >= KEPT.always && characters > KEPT.characters)) break;
    kept.push(version);
  }
  return kept;
}

type Tries = (string | null)[];

const begins = (short: Tries = [], long: Tries = []) => short.every((each, i) => each === long[i]);

const leadsTo = (earlier: Answers, later: Answers) =>
  begins(earlier.guesses, later.guesses) &&
  Object.entries(earlier.tries ?? {}).every(([key, tries]) => begins(tries, later.tries?.[key]));

const areTries = (tries: unknown) =>
  Array.isArray(tries) &&
  tries.length > 0 &&
  tries.every((each) => each === null || typeof each === "string");

function histories(all: Answers[]): Answers[] {
  const written = all.map((each) => {
    if (areTries(each?.guesses)) return JSON.stringify({ guesses: each.guesses });
    const tries = byName(each?.tries ?? {}).filter(([, tries]) => areTries(tries));
    return tries.length ? JSON.stringify({ tries: Object.fromEntries(tries) }) : "";
  });
  const distinct: Answers[] = [...new Set(written.filter(Boolean))].sort().map((each) => JSON.parse(each));
  return distinct.filter((each) => !distinct.some((other) => other !== each && leadsTo(each, other)));
}

function mergedPiece(copies: Piece[]): Piece {
  const tried = histories(copies.flatMap((each) => each.tried ?? []));
  const drafts = versions(copies.flatMap((each) => each.drafts ?? []));
  const checks = versions(copies.flatMap((each) => each.checks ?? []));
  const least = Math.max(...copies.map((each) => Number(each.least) || 0));
  return {
    ...(tried.length && { tried }),
    ...(drafts.length && { drafts }),
    ...(checks.length && { checks }),
    ...(least && { least }),
  };
}

/** Equal work gives equal JSON. What is damaged in a copy is left out, and spoils nothing else. */
export function merged(...copies: Pieces[]): Pieces {
  const names = [...new Set(copies.flatMap((copy) => Object.keys(copy)))].sort();
  const pieces = names.map((name) => [name, mergedPiece(copies.map((copy) => copy[name] ?? {}))] as const);
  return Object.fromEntries(pieces.filter(([, piece]) => Object.keys(piece).length));
}

export function piecesIn(json = ""): Pieces {
  try {
    return merged(JSON.parse(json));
  } catch {
    return {};
  }
}
