import type { PolarPanel } from '../../../builders/model/index.js';
import { layersExtent } from '../../resolve/cartesian/extents.js';
import { byGroup, type ChartContext } from '../../resolve/context.js';
import { arrangeLayers, type Layering } from '../../resolve/marks/layers.js';
import { resolveSeries } from '../../resolve/marks/series.js';
import { bandScale } from '../../resolve/scales/band.js';
import { linearScale } from '../../resolve/scales/linear.js';
import { sliceStyle } from '../../resolve/style/paints.js';

/** Roses and radars: the layers of a column or line chart, bent round a circle. */
export function polarPanels(layering: Layering, context: ChartContext): PolarPanel[] {
  const { reshaped, grid } = context;
  const isRose = layering.mark.name === 'bar';
  // A rose has no styles of bars; those of a type it was switched from stay quiet.
  const plain = { ...context, options: { ...context.options, barStyle: undefined } };
  return byGroup(context, (facets, group) => {
    const keys = reshaped.categories.get(group)!;
    const layers = facets.map(({ series }) =>
      arrangeLayers(
        series,
        () => layering,
        keys.length,
        () => false,
        context,
      ),
    );
    const angle = bandScale(
      { channel: reshaped.channels.category, keys, options: {}, padded: isRose, grid: !isRose },
      context,
    );
    const radius = linearScale(
      {
        options: {},
        extent: layersExtent(layers.flat()),
        measures: group.measures,
        steps: facets.length > 1 ? 3 : 4,
        title: '',
        grid: true,
      },
      context,
    );
    const marks = isRose ? () => ({ labelPosition: 'inside' as const }) : undefined;
    return facets.map((facet, i): PolarPanel => ({
      ...grid.place(facet, true),
      kind: 'polar',
      angle: angle.axis,
      radius: radius.axis,
      series: resolveSeries(
        layers[i],
        { facet, categoryCount: keys.length, scaleOf: () => radius, marks },
        plain,
      ) as PolarPanel['series'],
      look: sliceStyle(keys.length, context),
    }));
  });
}
