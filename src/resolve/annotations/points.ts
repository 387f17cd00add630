import type { PointAnnotation } from '../../../builders/model/index.js';
import { spotOf } from '../../../builders/shared/series.js';
import { didYouMean, quote } from '../../diagnostics.js';
import { pathOf } from '../../document/conform.js';
import { measureAt } from '../../reshape/strand.js';
import type { Scene } from '../scene.js';
import { annotationEntries, noteOf, type Plot } from './plot.js';

/** More notes than this in one panel cannot be read, and are slow to place. */
const MOST = 200;

export function pointAnnotations(
  { layers, series, horizontal, pane }: Plot,
  scene: Scene,
): PointAnnotation[] {
  const { selections, report, shape, look } = scene;
  return annotationEntries('annotationPoint', scene).flatMap((entry) => {
    const { measureId } = entry;
    const path = pathOf(entry);
    const matcher = selections.of(entry);
    if (!matcher && measureId === undefined) {
      report.warn('missing-key', path, 'It needs a "selector" or a "dynamicFilter", so it is skipped.');
      return [];
    }
    const ids = shape.plan.groups
      .flatMap(({ measures, across }) => [...measures, ...(across ? [across] : [])])
      .map(({ id }) => id);
    if (measureId !== undefined && !ids.includes(measureId)) {
      report.warn(
        'unknown-field',
        pathOf(entry, 'measureId'),
        `${quote(measureId)} is not a plotted measure, so this note is skipped.${didYouMean(measureId, ids)}`,
      );
    }
    const note = noteOf(entry, scene);
    const color = note?.box?.color ?? look.annotationLineColor ?? look.textSecondary;
    const points: PointAnnotation[] = [];
    layers.forEach(({ strand }, layer) => {
      for (let i = 0; i < strand.values.length && points.length <= MOST; i++) {
        const isOwn =
          measureId === undefined || [measureAt(strand, i).id, pane.group.across?.id].includes(measureId);
        if (!isOwn || Number.isNaN(series[layer].ends[i]) || matcher?.mark(strand, i) === false) continue;
        points.push({
          kind: 'point',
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
