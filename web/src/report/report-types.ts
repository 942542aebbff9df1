/** The blocks of primality/reports/blocks.py and primality/experiments/declaration.py. */

export type Mark = "pass" | "fail" | "key" | "muted";
/** A stage that is under way, or still to come. */
export type State = Mark | "now" | "later";

export interface Piece {
  /** The latest step added it. */
  new?: boolean;
  /** The question that it answers, which Python can work out. */
  working?: string;
}

export type Cell = string | ({ text: string; mark?: Mark; aside?: string } & Piece);

export interface TableBlock {
  type: "table";
  caption: string;
  columns: string[];
  rows: Cell[][];
  shown: number;
}

export interface SectionBlock extends Piece {
  type: "section";
  title: string;
  blocks: Block[];
  open: boolean;
}

export interface TreeNode extends Piece {
  label: string;
  detail: string;
  children: TreeNode[];
}

export interface GridBlock {
  type: "grid";
  caption: string;
  first: number;
  /** One digit for each number: its index in the legend. */
  cells: string;
  legend: [style: string, label: string][];
  /** The indices of the cells that the latest step changed. */
  changed?: number[];
  /** Present when the numbers are bases that can be selected. */
  modulus?: string;
}

export interface Series {
  name: string;
  mark: "dots" | "line" | "dashed" | "curve" | "steps";
  points: [number, number][];
  colour: number;
}

interface Axis {
  label: string;
  scale: "log" | "linear";
}

export interface ChartBlock {
  type: "chart";
  title: string;
  x: Axis;
  y: Axis;
  series: Series[];
}

export interface BarsBlock {
  type: "bars";
  title: string;
  label: string;
  bars: [name: string, length: number, caption: string][];
}

export type Block =
  | ({ type: "paragraph" | "note"; text: string } & Piece)
  | ({ type: "meter"; text: string; share: number } & Piece)
  | { type: "facts"; items: [string, Cell][] }
  | SectionBlock
  | { type: "stages"; items: { title: string; state: State; blocks: Block[] }[] }
  | { type: "beside"; columns: Block[][] }
  | { type: "tree"; root: TreeNode }
  | TableBlock
  | GridBlock
  | ChartBlock
  | BarsBlock;
