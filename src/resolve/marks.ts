import type { Labels, Marks, TooltipLine } from '../../builders/model/index.js';
import type { MeasureField } from '../data/fields.js';
import { measureAt, rowsAt, type Strand } from '../reshape/strand.js';
import { resolveLabels } from './labels.js';
import type { Scene, VisiblePane } from './scene.js';
import { markTooltip } from './tooltips.js';
import { datumOf } from './traits.js';

export interface MarksRequest {
  /** Undefined: these marks take no labels. */
  labelPosition: Labels['position'] | undefined;
  color: string;
  colorAt?: (index: number) => string;
  /** Each mark's share of its stack or its pie. Otherwise a label's share is of all values. */
  shares?: ArrayLike<number>;
  across?: MeasureField;
  /** What each mark is called, where no axis says so. */
  nameAt?: (index: number) => string;
  /** Whether a value is a change, which its label gives a sign. */
  isChange?: (index: number) => boolean;
  /** Labels get a box of the background's colour. */
  backed?: boolean;
  moreLines?: (index: number) => TooltipLine[];
}

const grandTotals = new WeakMap<Scene, number>();

function grandTotal(scene: Scene): number {
  if (!grandTotals.has(scene)) {
    const sums = scene.panes.flatMap(({ strands }) =>
      strands.map(({ values }) => values.reduce((sum, value) => sum + (value || 0), 0)),
    );
    grandTotals.set(
      scene,
      sums.reduce((total, sum) => total + sum, 0),
    );
  }
  return grandTotals.get(scene)!;
}

/** What the marks of every family have in common: identity, text, and the way back to the rows. */
export function resolveMarks(scene: Scene, pane: VisiblePane, strand: Strand, request: MarksRequest): Marks {
  const { labelPosition: position, color, colorAt, shares, across, backed, nameAt, moreLines } = request;
  const { isChange } = request;
  const shareAt = (i: number): number => (shares ? shares[i] : strand.values[i] / grandTotal(scene));
  const measure = strand.measure ? pane.group.measures.indexOf(strand.measure) : 0;
  return {
    id: [pane.index, strand.colorKey, strand.detailKey, measure].join('.'),
    colorIndex: scene.colors.indexOf(strand),
    color,
    count: strand.values.length,
    values: strand.values,
    labels: position && resolveLabels(scene, strand, { position, shareAt, across, backed, nameAt, isChange }),
    tooltipAt: (i) =>
      markTooltip(scene, strand, i, {
        color: colorAt?.(i) ?? color,
        share: shares?.[i],
        more: moreLines?.(i),
      }),
    datumAt: (i) => datumOf(rowsAt(strand, i), measureAt(strand, i), strand.values[i], scene.shape),
  };
}
