import type { PointAnnotation } from '../../../builders/model/index.js';
import { spotOf } from '../../../builders/shared/series.js';
import { didYouMean, quote } from '../../diagnostics.js';
import { pathOf } from '../../document/conform.js';
import { measureAt } from '../../reshape/series-data.js';
import type { Plot } from '../../resolve/cartesian/plot.js';
import type { ChartContext } from '../../resolve/context.js';
import { annotationEntries, noteOf } from './entries.js';
import { pointPainter } from './shapes.js';

/** More notes than this in one panel cannot be read, and are slow to place. */
const MOST = 200;

export function pointAnnotations(
  { layers, series, horizontal, facet }: Plot,
  context: ChartContext,
): PointAnnotation[] {
  const { selections, report, reshaped, theme } = context;
  return annotationEntries('annotationPoint', context).flatMap((entry) => {
    const { measureId } = entry;
    const path = pathOf(entry);
    const matcher = selections.of(entry);
    if (!matcher && measureId === undefined) {
      report.warn('missing-key', path, 'It needs a "selector" or a "dynamicFilter", so it is skipped.');
      return [];
    }
    const ids = reshaped.plan.groups
      .flatMap(({ measures, across }) => [...measures, ...(across ? [across] : [])])
      .map(({ id }) => id);
    if (measureId !== undefined && !ids.includes(measureId)) {
      report.warn(
        'unknown-field',
        pathOf(entry, 'measureId'),
        `${quote(measureId)} is not a plotted measure, so this note is skipped.${didYouMean(measureId, ids)}`,
      );
    }
    const note = noteOf(entry, context);
    const color = note?.box?.color ?? theme.annotationLineColor ?? theme.textSecondary;
    const points: PointAnnotation[] = [];
    layers.forEach(({ data }, layer) => {
      for (let i = 0; i < data.values.length && points.length <= MOST; i++) {
        const isOwn =
          measureId === undefined || [measureAt(data, i).id, facet.group.across?.id].includes(measureId);
        if (!isOwn || Number.isNaN(series[layer].ends[i]) || matcher?.mark(data, i) === false) continue;
        points.push({
          kind: 'point',
          painter: pointPainter,
          path,
          note,
          color,
          spot: spotOf(series[layer], i, horizontal),
          offset: [entry.offsetX ?? 0, entry.offsetY ?? 0],
        });
      }
    });
    if (points.length > MOST)
      report.warn(
        'too-many-notes',
        path,
        `It matches over ${MOST} marks in a panel, and only the first ${MOST} get a note. Narrow the selector.`,
      );
    return points.slice(0, MOST);
  });
}
