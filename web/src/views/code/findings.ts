/** What Check found in each family. It comes from the student's Python, so all of it is shown as text. */

import { html, nothing } from "lit";
import type { Found } from "../../engine/messages";
import { fragmentOf } from "../../parts/address";
import { rich } from "../../parts/text";
import type { News } from "./sandbox";

export interface Finding {
  outcome: Found["outcome"];
  n: string;
  expected: string;
  got: string;
  why: string;
  link: Record<string, string>;
  traceback: string;
}

const LABELS = { passed: ["pass", "passed"], wrong: ["fail", "wrong"], slow: ["muted", "too slow"] };

export const text = (value: unknown): string => (typeof value === "string" ? value.slice(0, 25_000) : "");

export function findingOf(news: News & { type: "finding" }): Finding {
  const { n, algorithm, bases } = (news.link ?? {}) as Record<string, unknown>;
  return {
    outcome: news.outcome === "passed" || news.outcome === "slow" ? news.outcome : "wrong",
    n: text(news.n),
    expected: text(news.expected),
    got: text(news.got),
    why: text(news.why),
    link: { n: text(n), algorithm: text(algorithm), bases: text(bases), run: "1" },
    traceback: text(news.traceback),
  };
}

export function summary(titles: string[], findings: Finding[]): string {
  const count = (outcome: string) => findings.filter((finding) => finding.outcome === outcome).length;
  if (count("passed") === titles.length)
    return `Your test passed all ${titles.length} families. That is evidence that it is right, not a proof.`;
  const slow = count("slow") ? ` It was too slow on ${count("slow")}, which is not the same as wrong.` : "";
  return `Your test passed ${count("passed")} of ${titles.length} families, and gave ${count("wrong") ? `a wrong answer in ${count("wrong")}` : "no wrong answer"}.${slow}`;
}

function detail({ outcome, n, expected, got, why, link, traceback }: Finding, site: string) {
  if (outcome === "passed") return nothing;
  const gave = got === "True" || got === "False" ? `returned ${got}` : got;
  const what = !n
    ? nothing
    : html`<code>is_prime(</code>${rich(n)}<code>)</code> ${outcome === "slow" ? "took too long" : `${gave}, but it should be ${expected}`}.`;
  return html`<p>${what} ${rich(why)} ${n ? html`<a href="${site}${fragmentOf(link)}" target="_blank" rel="noopener">Open it in the workbench</a>` : nothing}</p>
    ${traceback ? html`<pre>${traceback}</pre>` : nothing}`;
}

export const findingsList = (titles: string[], findings: Finding[], running: boolean, site: string) =>
  html`<ul class="findings-list">${titles.map((title, i) => {
    const finding: Finding | undefined = findings[i];
    const [mark, label] = finding
      ? LABELS[finding.outcome]
      : ["muted", !running ? "not tried" : i === findings.length ? "trying…" : ""];
    return html`<li data-outcome=${finding?.outcome ?? nothing}>
      <div class="row"><strong class="grow">${title}</strong><span class="mark ${mark}">${label}</span></div>${finding ? detail(finding, site) : nothing}
    </li>`;
  })}</ul>`;
