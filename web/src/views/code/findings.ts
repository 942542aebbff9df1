/** What Check found in each family. It comes from the student's Python, so all of it is shown as text. */

import { html, nothing } from "lit";
import type { Found } from "../../engine/messages";
import { fragmentOf } from "../../parts/address";
import type { News } from "../../parts/sandbox";
import { rich } from "../../parts/text";
import { text, whole } from "./untrusted";

export type Finding = Required<Omit<Found, "type">>;

const LABELS = {
  passed: ["pass", "passed"],
  wrong: ["fail", "wrong"],
  slow: ["muted", "too slow"],
  unchecked: ["muted", "not checked"],
};

export function findingOf(news: News & { type: "finding" }): Finding {
  const { n, algorithm, bases, method } = (news.link ?? {}) as Record<string, unknown>;
  return {
    outcome: (["passed", "slow", "unchecked"] as const).find((name) => name === news.outcome) ?? "wrong",
    arguments: text(news.arguments),
    seed: whole(news.seed),
    expected: text(news.expected),
    got: text(news.got),
    why: text(news.why),
    advice: text(news.advice),
    link: { n: text(n), algorithm: text(algorithm), bases: text(bases), method: text(method), run: "1" },
    traceback: text(news.traceback),
  };
}

export function summary(titles: string[], findings: Finding[]): string {
  const count = (outcome: string) => findings.filter((finding) => finding.outcome === outcome).length;
  if (count("passed") === titles.length)
    return `Your function passed all ${titles.length} families. That is evidence that it is right, not a proof.`;
  const advice = findings.find((finding) => finding.advice)?.advice;
  if (advice) return advice;
  const wrong = count("wrong") ? `a wrong answer in ${count("wrong")}` : "no wrong answer";
  const slow = count("slow") ? ` It was too slow on ${count("slow")}, which is not the same as wrong.` : "";
  const unchecked = count("unchecked") ? ` This page could not check ${count("unchecked")}.` : "";
  return `Your function passed ${count("passed")} of ${titles.length} families, and gave ${wrong}.${slow}${unchecked}`;
}

interface Setting {
  /** Of the function that was checked. */
  name: string;
  site: string;
  running: boolean;
  stepThrough(finding: Finding): void;
}

function detail(finding: Finding, { name, site, running, stepThrough }: Setting, isRepeated: boolean) {
  const { outcome, expected, got, why, link, traceback } = finding;
  if (outcome === "passed" || isRepeated) return nothing;
  if (!finding.arguments) return html`<p>${rich(why)}</p>`;
  const did = {
    slow: "took too long",
    unchecked: "could not be checked",
    wrong: `${got}, but it should be ${expected}`,
  };
  return html`<p><code>${name}(</code>${rich(finding.arguments)}<code>)</code> ${did[outcome]}. ${finding.advice ? nothing : rich(why)}</p>
    ${traceback ? html`<pre>${traceback}</pre>` : nothing}
    <div class="row actions">
      ${running ? nothing : html`<button class="quiet" @click=${() => stepThrough(finding)}>Step through this call</button>`}
      ${link.n ? html`<a href="${site}${fragmentOf(link)}" target="_blank" rel="noopener">Open it in the workbench</a>` : nothing}
    </div>`;
}

export const findingsList = (titles: string[], findings: Finding[], setting: Setting) =>
  html`<ul class="findings-list">${titles.map((title, i) => {
    const finding: Finding | undefined = findings[i];
    const [mark, label] = finding
      ? LABELS[finding.outcome]
      : ["muted", !setting.running ? "not tried" : i === findings.length ? "trying…" : ""];
    const isRepeated =
      !!findings.slice(0, i).some(({ advice }) => advice) && (!!finding?.advice || !finding?.arguments);
    return html`<li data-outcome=${finding?.outcome ?? nothing}>
      <div class="row"><strong class="grow">${title}</strong><span class="mark ${mark}">${label}</span></div>${finding ? detail(finding, setting, isRepeated) : nothing}
    </li>`;
  })}</ul>`;
