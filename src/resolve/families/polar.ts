import type { PolarPanel } from '../../../builders/model/index.js';
import { arrangeLayers } from '../layers.js';
import { sliceLook } from '../paints.js';
import { bandScale } from '../scales/band.js';
import { linearScale } from '../scales/linear.js';
import type { Scene } from '../scene.js';
import { resolveSeries } from '../series.js';
import { byGroup, layersExtent } from './shared.js';

/** Roses and radars: the layers of a column or line chart, bent round a circle. */
export function polarPanels(scene: Scene): PolarPanel[] {
  const { shape, spec, grid } = scene;
  const isRose = spec.mark === 'bar';
  // A rose has no styles of bars; those of a type it was switched from stay quiet.
  const plain = { ...scene, options: { ...scene.options, barStyle: undefined } };
  return byGroup(scene, (panes, group) => {
    const keys = shape.categories.get(group)!;
    const layers = panes.map(({ strands }) => arrangeLayers(strands, keys.length, () => false, scene));
    const angle = bandScale(
      { channel: shape.channels.category, keys, options: {}, padded: isRose, grid: !isRose },
      scene,
    );
    const radius = linearScale(
      {
        options: {},
        extent: layersExtent(layers.flat()),
        measures: group.measures,
        steps: panes.length > 1 ? 3 : 4,
        title: '',
        grid: true,
      },
      scene,
    );
    const marks = isRose ? () => ({ labelPosition: 'inside' as const }) : undefined;
    return panes.map((pane, i): PolarPanel => ({
      ...grid.place(pane, true),
      kind: 'polar',
      angle: angle.axis,
      radius: radius.axis,
      series: resolveSeries(
        layers[i],
        { pane, categoryCount: keys.length, scaleOf: () => radius, marks },
        plain,
      ) as PolarPanel['series'],
      look: sliceLook(keys.length, scene),
    }));
  });
}
