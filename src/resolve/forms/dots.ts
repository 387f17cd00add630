import type { PointSeries } from '../../../builders/model/index.js';
import { shareCategories } from '../../reshape/stack.js';
import { linePaint } from '../paints.js';
import { styledOf } from '../series.js';
import { matchEntries, paintMarks } from '../styles.js';
import { byCategory, type FormRules, linkOf, spanOf } from './form.js';

/** A lollipop: points that stand on stems, side by side like bars. */
export const stems: FormRules = {
  finish({ layers, series }, scene) {
    (series as PointSeries[]).forEach((one, layer) => {
      const { color, point, values } = one;
      const styled = {
        ...styledOf(layers[layer], scene),
        color,
        colorAt: point.at && ((i: number) => point.at!(i).color),
      };
      const entries = matchEntries(scene.options.lineStyle, styled, scene.selections);
      one.stem = paintMarks(entries, styled, (entry, own) => linePaint(entry, own, 2));
      one.slot = layers[layer].slot;
      one.facing = Int8Array.from(values, (value) => (value < 0 ? -1 : 1));
    });
    return [];
  },
};

export const needsPairs = (shape: string): FormRules['needs'] => ({
  isMet: (layers, count) =>
    shareCategories(
      layers.map(({ strand }) => strand),
      count,
    ),
  message: `${shape} needs two values in a category: two measures, or a second dimension. For the range of one measure's rows, list it twice, with "aggregate" min and max.`,
});

/** A dumbbell: a line from each category's lowest point to its highest. */
export const links: FormRules = {
  needs: needsPairs('A dumbbell'),
  finish: (plot, scene) =>
    [...byCategory(plot.layers).values()].flatMap((marks) => {
      const span = spanOf(marks, plot.series);
      const look = { color: scene.look.axisLineColor, width: 3 };
      return span.length > 1 ? linkOf([span[0], span.at(-1)!], look, plot, scene) : [];
    }),
};
