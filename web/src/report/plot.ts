/** Observable Plot, in a bundle of its own that is loaded with the first chart. */
import * as Plot from "@observablehq/plot";
import type { Bars as BarsBlock, Chart as ChartBlock, Series } from "../engine/messages";

export interface Look {
  width: number;
  colour: (index: number) => string;
}

const SYMBOLS = ["circle", "square", "triangle", "diamond", "star", "cross", "wye"] as const;
const CURVE_DASHES = ["", "", "2,4", "8,3"];
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const STYLE = { fontSize: "13px", fontFamily: "system-ui, sans-serif", background: "transparent" };

function tickLabel(value: number): string {
  if (value < 0) return `−${tickLabel(-value)}`;
  const exponent = Math.log10(value);
  if (value === 0 || (value >= 0.001 && value < 10_000)) return String(value);
  const raised = [...String(Math.floor(exponent + 1e-9))].map((c) => SUPERSCRIPTS[Number(c)] ?? "⁻").join("");
  const lead = Number((value / 10 ** Math.floor(exponent + 1e-9)).toPrecision(7));
  return `${lead === 1 ? "" : `${lead}·`}10${raised}`;
}

/** On a narrow range far from 0, all ticks would look alike. They are then counted from a round number below it. */
function originOf(values: number[]): number {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  if (high === low || high - low > low / 1000 || low < 10_000) return 0;
  const unit = 10 ** Math.ceil(Math.log10(high - low));
  return unit * Math.floor(low / unit);
}

const inFull = (value: number): string =>
  Number(value.toPrecision(4)) === value ? tickLabel(value) : value.toLocaleString("en");

/** A logarithmic axis runs between powers of ten, and has ticks only at those. */
function scale(type: string, values: number[], most: number): Plot.ScaleOptions {
  if (type !== "log") return { grid: true, nice: true, ticks: most, tickFormat: tickLabel };
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.max(low + 1, Math.ceil(Math.log10(Math.max(...values)) - 0.01));
  const every = Math.ceil((high - low) / most);
  const ticks = Array.from({ length: Math.floor((high - low) / every) + 1 }, (_, i) =>
    Number(`1e${low + i * every}`),
  );
  return { type: "log", grid: true, domain: [10 ** low, 10 ** high], ticks, tickFormat: tickLabel };
}

function marks(series: Series, look: Look, points = series.points, extra: object = {}): Plot.Markish[] {
  const { mark, colour } = series;
  const stroke = look.colour(colour);
  const dashes =
    mark === "dashed" ? "5,4" : mark === "curve" || mark === "steps" ? CURVE_DASHES[colour % 4] : "";
  const curve = mark === "steps" ? "step-after" : "linear";
  const symbol = SYMBOLS[colour % SYMBOLS.length];
  const fill = mark === "line" ? stroke : "none";
  return [
    mark !== "dots" &&
      Plot.line(points, { stroke, strokeWidth: 2, strokeDasharray: dashes, curve, ...extra }),
    ["dots", "line", "dashed"].includes(mark) &&
      Plot.dot(points, { stroke, fill, symbol, r: mark === "dots" ? 2 : 3.2, ...extra }),
  ].filter((entry) => entry !== false);
}

/** The legend is drawn inside the picture, so that it is part of an export. */
function withLegend(svg: SVGSVGElement, block: ChartBlock, look: Look): SVGSVGElement {
  const widest = 54 + 7.3 * Math.max(...block.series.map(({ name }) => name.length));
  const columns = Math.max(1, Math.min(block.series.length, Math.floor(look.width / widest)));
  const height = 22 * Math.ceil(block.series.length / columns) + 10;
  const entries = block.series.flatMap((series, i) => {
    const [x, y] = [12 + (i % columns) * widest, 18 + 22 * Math.floor(i / columns)];
    const sample: Series["points"] = [
      [x, y],
      [x + 22, y],
    ];
    return [
      ...marks(series, look, sample),
      Plot.text([[x + 32, y]], { text: () => series.name, textAnchor: "start" }),
    ];
  });
  const pixels = { type: "identity", axis: null } as const;
  const legend = Plot.plot({ width: look.width, height, margin: 0, x: pixels, y: pixels, marks: entries });
  const top = Number(svg.getAttribute("height"));
  const group = document.createElementNS(svg.namespaceURI, "g");
  group.setAttribute("transform", `translate(0,${top})`);
  group.append(...legend.querySelectorAll(":scope > g"));
  svg.append(group);
  svg.setAttribute("height", String(top + height));
  svg.setAttribute("viewBox", `0 0 ${look.width} ${top + height}`);
  return svg;
}

function drawSeries(block: ChartBlock, look: Look): SVGSVGElement {
  const points = block.series.flatMap((series) => series.points);
  const axis = (name: "x" | "y", most: number): Plot.ScaleOptions => {
    const { label, scale: type } = block[name];
    const values = [...new Set(points.map((point) => point[name === "x" ? 0 : 1]))];
    const origin = type === "log" ? 0 : originOf(values);
    if (!origin) return { label, ...scale(type, values, most) };
    const tickFormat = (value: number) =>
      `+${tickLabel(Number((value - origin).toPrecision(9)))}`.replace("+−", "−");
    return { ...scale(type, values, most), label: `${label}, from ${inFull(origin)}`, tickFormat };
  };
  const svg = Plot.plot({
    width: look.width,
    height: Math.max(260, Math.min(400, look.width / 2)),
    marginLeft: 54,
    marginRight: 26,
    marginTop: 34,
    marginBottom: 44,
    style: STYLE,
    x: axis("x", look.width / 100),
    y: axis("y", 8),
    marks: block.series.flatMap((series) => marks(series, look)),
  }) as SVGSVGElement;
  return block.series.length > 1 ? withLegend(svg, block, look) : svg;
}

function drawBars(block: BarsBlock, look: Look): SVGSVGElement {
  const lengths = block.bars.map((bar) => bar[1]);
  const x = scale("log", [Math.min(...lengths) / 2, ...lengths], look.width / 100);
  const left = (x.domain as number[])[0];
  return Plot.plot({
    width: look.width,
    height: 50 + 44 * block.bars.length,
    marginLeft: 22,
    marginRight: 22,
    marginBottom: 44,
    style: STYLE,
    x: { label: block.label, ...x },
    y: { axis: null, domain: block.bars.map((bar) => bar[0]), padding: 0.66 },
    marks: [
      Plot.barX(block.bars, { x1: left, x2: "1", y: "0", fill: look.colour(0), rx: 3 }),
      Plot.text(block.bars, {
        x: left,
        y: "0",
        text: (bar) => `${bar[0]}: ${bar[2]}`,
        textAnchor: "start",
        dy: -17,
      }),
    ],
  }) as SVGSVGElement;
}

export function draw(block: ChartBlock | BarsBlock, look: Look): SVGSVGElement {
  const svg = block.type === "chart" ? drawSeries(block, look) : drawBars(block, look);
  for (const part of svg.querySelectorAll("[aria-label]")) part.removeAttribute("aria-label");
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", block.title);
  return svg;
}

export type Draw = typeof draw;
