/** What comes from the student's Python may be anything. These make it what it should be, and of a bounded size. */

export const MOST_TEXT = 25_000;

export const text = (value: unknown): string => (typeof value === "string" ? value.slice(0, MOST_TEXT) : "");

export const whole = (value: unknown): number => (Number.isSafeInteger(value) ? (value as number) : 0);

export const list = (value: unknown, most: number): unknown[] =>
  Array.isArray(value) ? value.slice(0, most) : [];
