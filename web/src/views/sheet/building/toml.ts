/** Writes what the form holds as a sheet's text. */
import type { Options, WrittenExercise } from "../../../engine/messages";

export interface Parts {
  version: number;
  title: string;
  text: string;
  seed: string;
  feedback?: string;
  tries?: string;
  entries: WrittenExercise[];
}

/** JSON's escapes are TOML's too. Single quotes need none, so they keep lines and TeX as they were typed. */
function quoted(value: string): string {
  const text = value.toWellFormed();
  if (/[\n\\]/.test(text) && !/'''|'$|[^\P{Cc}\n\t]/u.test(text))
    return text.includes("\n") ? `'''\n${text}'''` : text.includes("'") ? `'''${text}'''` : `'${text}'`;
  return JSON.stringify(text).replaceAll("\x7f", "\\u007f");
}

function literal(key: string, value: string): string {
  if (key === "written") return "true";
  if (key === "choices")
    return `[${value
      .split("\n")
      .filter((each) => each.trim())
      .map(quoted)
      .join(", ")}]`;
  return /^(0|[1-9]\d{0,14})(\.\d?[1-9])?$/.test(value) ? value : quoted(value);
}

const lines = (values: Partial<Options>) =>
  Object.entries(values)
    .map(([key, value]) => (value?.trim() ? `${key} = ${literal(key, value)}\n` : ""))
    .join("");

export function block({ fields: { title, ...fields }, lets, parts }: WrittenExercise): string {
  const variables = lets
    .filter((pair) => pair.join("").trim())
    .map(
      ([name, formula]) =>
        `let.${/^\w+$/.test(name.trim()) ? name.trim() : JSON.stringify(name)} = ${quoted(formula)}\n`,
    );
  const tables = parts.map((part) => `\n[[exercise.part]]\n${lines(part)}`);
  return `\n[[exercise]]\n${lines({ title })}${variables.join("")}${lines(fields)}${tables.join("")}`;
}

export const written = ({ version, entries, ...top }: Parts): string =>
  lines({ version: `${version}`, ...top }) + entries.map(block).join("");
