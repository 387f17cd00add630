import type { VSeed } from '../../document/types/vseed.js';
import type { Format } from './formats.js';

/** What one part of a page asks of the data. It is answered when the page is written, and again in the reader's browser. */
export type Question =
  | { kind: 'chart' | 'table' | 'cards'; document: VSeed }
  /** A `kpi` or a `sparkline` in a sentence. */
  | { kind: 'figure'; document: VSeed; format: Format }
  | { kind: 'formula'; formula: string; format: Format }
  /** What a filter is set to. */
  | { kind: 'choice'; field: string };

export type QuestionOf<Kind extends Question['kind']> = Question & { kind: Kind };
