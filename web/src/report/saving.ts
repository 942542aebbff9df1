/** Saves a chart or a picture as a file, on white and under its title. */
import { html } from "lit";
import { download } from "../parts/files";

const SVG = "http://www.w3.org/2000/svg";
const MARGIN = 16;
const FONT = "system-ui, sans-serif";
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Our notation for powers, in characters that need no markup. */
export const withRaisedDigits = (text: string): string =>
  text.replace(/\^\{(\d+)\}/g, (_, digits) => digits.replace(/\d/g, (digit: number) => RAISED[digit]));

function element(name: string, attributes: Record<string, string | number>, text = ""): SVGElement {
  const made = Object.assign(document.createElementNS(SVG, name), { textContent: text });
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  return made;
}

/** Another machine may have a wider font, so the lines are kept short. */
function wrapped(text: string, size: number, width: number): string[] {
  const most = Math.floor(width / (0.6 * size));
  return text.match(new RegExp(`\\S.{0,${most - 1}}(?=\\s|$)|\\S{${most}}`, "g")) ?? [];
}

function titled(picture: SVGSVGElement, title: string, note: string): SVGElement {
  const [width, height] = ["width", "height"].map((name) => Number(picture.getAttribute(name)));
  const parts: SVGElement[] = [];
  let y = MARGIN;
  const write = (text: string, size: number, weight: number) => {
    for (const line of wrapped(text, size, width)) {
      parts.push(element("text", { x: MARGIN, y: y + size, "font-size": size, "font-weight": weight }, line));
      y += 1.4 * size;
    }
  };
  write(title, 19, 600);
  picture.setAttribute("x", String(MARGIN));
  picture.setAttribute("y", String(y + 8));
  y += height + 16;
  write(note, 15, 400);
  const size = { width: width + 2 * MARGIN, height: Math.ceil(y + MARGIN) };
  const page = element("svg", { ...size, viewBox: `0 0 ${size.width} ${size.height}`, "font-family": FONT });
  page.style.color = "black";
  page.append(element("title", {}, title), element("rect", { ...size, fill: "white" }), ...parts, picture);
  return page;
}

async function save(page: SVGElement, title: string, format: "svg" | "png"): Promise<void> {
  const text = new XMLSerializer().serializeToString(page);
  const name = `${title.toLowerCase().replace(/\W+/g, "-")}.${format}`;
  if (format === "svg") return download(name, "image/svg+xml", [text]);
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), {
    width: 2 * image.width,
    height: 2 * image.height,
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob((blob) => blob && download(name, "image/png", [blob]));
}

/** `draw` gives the picture in colours for white paper. The note goes below it. */
export function saveButtons(draw: () => SVGSVGElement, title: string, note = "") {
  const shown = withRaisedDigits(title);
  return (["svg", "png"] as const).map(
    (format) =>
      html`<button class="quiet save" @click=${() => save(titled(draw(), shown, note), shown, format)}>Save ${format.toUpperCase()}</button>`,
  );
}
