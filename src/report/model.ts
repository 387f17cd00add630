// A report as plain data: what the parser and each translator give, and what pages are written from.

import type { Entries } from '../document/conform.js';

/** Whether something is good or bad news, which picks its colour. */
export type Tone = 'good' | 'bad' | 'neutral';

/** A difference that has been written out. It is drawn with an arrow, so its text needs no sign. */
export interface Change {
  text: string;
  direction: 'up' | 'down' | 'flat';
  tone: Tone;
}

/** A chart the size of a word. */
export type Spark =
  | {
      /** `ticks` marks each value that is not 0. */
      shape: 'line' | 'area' | 'bars' | 'ticks';
      values: readonly (number | null)[];
      /** Where each value stands, ascending. Default: evenly. */
      positions?: readonly number[];
      /** Shaded runs, as first and last index. */
      spans?: readonly (readonly [number, number])[];
    }
  | { shape: 'pie' | 'progress'; share: number }
  | { shape: 'scatter'; points: readonly (readonly [number, number])[] };

export type InlineStyle = 'strong' | 'em' | 'strike' | 'underline' | 'term' | 'figure' | Tone;

export type Inline =
  | { kind: 'text' | 'code'; text: string }
  | { kind: 'break' }
  | { kind: 'styled'; style: InlineStyle; children: Inline[]; hint?: string }
  | { kind: 'link'; href: string; title?: string; children: Inline[] }
  | { kind: 'image'; src: string; alt: string; title?: string; line: number }
  | { kind: 'note'; number: number; blocks?: Block[] }
  /** What stands between `{{` and `}}`. */
  | { kind: 'value'; source: string; line: number }
  | ({ kind: 'change' } & Change)
  | { kind: 'spark'; spark: Spark; label: string };

/** One large figure. */
export interface Card {
  label: string;
  value: string;
  change?: Change;
  /** What the change is against, such as "on May". */
  against?: string;
  /** The period, or any other remark. */
  note?: string;
  spark?: Spark;
  /** `share` is how much of it has been reached. */
  target?: { text: string; share?: number };
}

export type CalloutType = 'note' | 'tip' | 'warning' | 'danger';

export type Alignment = 'left' | 'center' | 'right';

/** What a chart or a set of cards has round it. */
export interface Frame {
  title?: Inline[];
  subtitle?: Inline[];
  caption?: Inline[];
  /** Of the drawing, in pixels. */
  height?: number;
}

/** A part of a row. Cells with no span share the columns that are left. */
export interface Cell {
  span?: number;
  blocks: Block[];
}

export type Block = {
  /** Where it starts in its file, from 1. */
  line: number;
  /** How many of the 16 columns it takes. Neighbours that have a span share a row. */
  span?: number;
  /** In an article, it runs across the margin too. */
  wide?: boolean;
} & (
  | { kind: 'paragraph'; content: Inline[] }
  | { kind: 'heading'; level: number; content: Inline[] }
  | { kind: 'list'; start?: number; tight: boolean; items: Block[][] }
  | { kind: 'quote' | 'aside'; blocks: Block[] }
  /** `notice` says why it is not drawn. It is shown, and is a warning. */
  | { kind: 'code'; text: string; language?: string; notice?: string }
  | { kind: 'rule' | 'pageBreak' | 'contents' | 'space' }
  /** `shades` fills body cells, each from 0 to 1. `isData` sets it in a figure, which a table of prose is not. */
  | ({
      kind: 'table';
      head: Inline[][];
      rows: Inline[][][];
      align: (Alignment | undefined)[];
      shades?: (number | undefined)[][];
      isData?: boolean;
    } & Frame)
  /** A document of any type, tables and `kpi` too. Its `dataset` is rows, an entry's name, `{ file }` or absent. */
  | ({ kind: 'chart'; document: Entries; unfiltered?: boolean } & Frame)
  | ({ kind: 'cards'; cards: Card[] } & Frame)
  | { kind: 'callout'; type: CalloutType; title?: Inline[]; blocks: Block[] }
  | { kind: 'row'; cells: Cell[] }
  /** `style` has CSS properties. A value that could load or end something is left out. */
  | { kind: 'box'; style: Record<string, string>; blocks: Block[] }
  /** A mistake, which is shown in place and is an error. */
  | { kind: 'fault'; code: string; message: string }
);

export type BlockOf<Kind extends Block['kind']> = Block & { kind: Kind };

export type Layout = 'article' | 'dashboard' | 'slides';

export interface FilterDeclaration {
  field: string;
  label?: string;
  /** Default: by what the column holds. */
  type?: 'choice' | 'number' | 'date';
  /** Several choices may be ticked. */
  multiple?: boolean;
  /** Where the fragment says nothing, as the fragment would write it. */
  default?: string[];
}

/** The front matter. */
export interface Settings {
  title?: string;
  subtitle?: string;
  author?: string;
  date?: string;
  layout?: Layout;
  /** A registered theme, `auto`, the path of a theme file, or a theme's tokens. */
  theme?: string | Entries;
  darkTheme?: string | Entries;
  /** Paths of font files, by family. */
  fonts?: Record<string, string>;
  locale?: string;
  timeZone?: string;
  /** Paths, rows, `{ file }`, `{ table }` or `{ sql }`, by name. */
  data?: Entries;
  params?: Entries;
  values?: Entries;
  filters?: FilterDeclaration[];
  crossFilter?: boolean;
  toc?: boolean;
  /** False leaves out the title and the switch of theme. */
  header?: boolean;
  paper?: 'a4' | 'letter';
  orientation?: 'portrait' | 'landscape';
}

/** A whole report, before any data is read. */
export interface Outline {
  settings: Settings;
  blocks: Block[];
  /** The line of a key of the front matter, by a path such as `data.orders`. */
  lines?: ReadonlyMap<string, number>;
}

/** How numbers and times are written. A page keeps to these wherever it is read. */
export interface Region {
  locale: string;
  timeZone: string;
}

export const COLUMNS = 16;

export const reportLimits = {
  characters: 10_000_000,
  depth: 32,
  figures: 500,
  values: 5000,
  tableRows: 2000,
};
