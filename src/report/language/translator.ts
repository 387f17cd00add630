import type { Findings } from '../findings.js';
import type { Block, Inline, Outline } from '../model.js';

export interface Fence {
  /** The first word after the backticks, and the rest of that line. */
  language: string;
  info: string;
  body: string;
  line: number;
}

export interface Container {
  /** All that follows `:::`. */
  info: string;
  blocks: Block[];
  line: number;
}

/** What a dialect adds to our Markdown. A hook that gives nothing leaves its part to the usual rules. */
export interface Syntax {
  fence?(fence: Fence): Block[] | undefined;
  container?(container: Container): Block[] | undefined;
  /** Tried at each `[` and `_` of running text, before links and emphasis. `end` is the index after the match. */
  inline?(text: string, start: number): { inlines: Inline[]; end: number } | undefined;
  /** False leaves `{{ … }}` as text. */
  values?: boolean;
}

/** The file that is being read, and our own parser to read parts of it with. */
export interface Reading {
  /** With `\n` for line ends, and no byte-order mark. */
  text: string;
  fileName: string;
  /** What is between the two `---` lines. Its first line is line 2. */
  frontMatter: string | undefined;
  /** All that follows, and its first line. */
  body: string;
  bodyLine: number;
  findings: Findings;
  /** The whole file by our own rules. */
  outline(syntax?: Syntax): Outline;
  blocks(markdown: string, line: number, syntax?: Syntax): Block[];
  inlines(markdown: string, line: number, syntax?: Syntax): Inline[];
  /** A file beside the report. Rejects with a `ChartfoldError`, which `faultOf` makes a block of. */
  readText(path: string): Promise<string>;
}

/** Reads another tool's Markdown. It gives nothing for a file that is not in its dialect. */
export type Translator = (reading: Reading) => Outline | undefined | Promise<Outline | undefined>;
