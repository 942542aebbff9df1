import { html } from "lit";
import { fragmentOf, type Parameters } from "../site/address";
import "./copy";

const escapeAttribute = (text: string) => text.replace(/[&"<>]/g, (c) => `&#${c.charCodeAt(0)};`);

export const snippet = (label: string, text: string) => html`<div class="snippet">
  <label class="field"><span>${label}</span><textarea readonly rows=${text.includes("<") ? 3 : 2} .value=${text}></textarea></label>
  <primality-copy .text=${text} what=${label}></primality-copy>
</div>`;

export const linkTo = (parameters: Parameters): string =>
  location.href.split("#")[0] + fragmentOf(parameters);

/** A link to a run, and the two ways to put it in a course page. `site` is absent when there is no host. */
export function sharing(run: Parameters, site?: string) {
  const link = snippet("Link", linkTo({ ...run, run: "1" }));
  if (!site)
    return html`${link}<p class="hint">This link points to this file. To embed a run, put the site on a web host.</p>`;
  const attributes = Object.entries(run).map(([name, value]) => `${name}="${escapeAttribute(value)}"`);
  const script = `<script src="${site}embed.js"></script>\n<primality-test ${attributes.join(" ")} run></primality-test>`;
  const address = escapeAttribute(`${site}embed.html${fragmentOf({ ...run, run: "1" })}`).replaceAll(
    "&#38;",
    "&amp;",
  );
  const frame = `<iframe src="${address}" title="Primality test" sandbox="allow-scripts" width="100%" height="620" style="border:0"></iframe>`;
  return html`${link}${snippet("For a course page", script)}${snippet("For a course system that strips scripts", frame)}`;
}
