import type { MeasureField } from '../data/fields.js';
import { memoize } from '../data/source.js';
import { quote } from '../diagnostics.js';
import { type FormatNumber, numberFormatter } from '../format/number.js';
import type { Pane } from '../reshape/fold.js';
import { keepValues, type Strand } from '../reshape/strand.js';
import { type ColorScale, resolveColors } from './colors.js';
import { type PanelGrid, resolveGrid } from './facets.js';
import { Selections } from './selections.js';
import type { Setting } from './setting.js';

export interface VisiblePane extends Pane {
  /** Unique among the panes of a frame, and the same in every frame. */
  index: number;
  /** With the hidden series, which still place an annotation area. */
  allStrands: Strand[];
}

/** What every family's resolver works with. */
export interface Scene extends Setting {
  /** Without the series that are hidden. */
  panes: VisiblePane[];
  colors: ColorScale;
  grid: PanelGrid;
  selections: Selections;
  format(measure: MeasureField): FormatNumber;
  /** Where categories change places from frame to frame, the number that each is known by. */
  categoryId?(key: number): number;
}

export function createScene(setting: Setting, hidden: ReadonlySet<string>): Scene {
  const { shape, spec, fields, language, report } = setting;
  const colors = resolveColors(setting, hidden);
  const ids = (measures: readonly MeasureField[]): Set<string> => new Set(measures.map(({ id }) => id));
  const drawable = (strand: Strand): Strand =>
    spec.positive
      ? keepDrawable(strand, (value) => value >= 0, 'this chart type cannot show a negative value', setting)
      : strand;
  const perFrame = shape.panes.length / Math.max(shape.frameKeys.length, 1);
  return {
    ...setting,
    colors,
    panes: shape.panes.map((pane, index) => {
      const allStrands = pane.strands.map(drawable);
      return {
        ...pane,
        index: index % perFrame,
        allStrands,
        strands: allStrands.filter((strand) => !colors.items[colors.indexOf(strand)]?.hidden),
      };
    }),
    grid: resolveGrid(setting),
    selections: new Selections({
      source: shape.source,
      plotted: ids(shape.plan.plotted),
      numeric: ids(fields.measures),
      report,
    }),
    format: memoize((measure) => numberFormatter(measure, language.locale)),
  };
}

/** The strand without the values that cannot be drawn, and a warning when there are any. */
export function keepDrawable(
  strand: Strand,
  keep: (value: number) => boolean,
  reason: string,
  { report }: Setting,
): Strand {
  const [kept, dropped] = keepValues(strand, keep);
  const { path, id } = strand.measure ?? strand.measures![0];
  if (dropped !== undefined)
    report.warn(
      'undrawable-value',
      path,
      `${quote(id)} holds ${dropped}, and ${reason}, so values like it are left out.`,
    );
  return kept;
}
