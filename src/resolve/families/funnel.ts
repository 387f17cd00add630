import type { CartesianPanel, ConversionAnnotation } from '../../../builders/model/index.js';
import { memoize } from '../../data/source.js';
import type { Layer } from '../layers.js';
import { bandScale } from '../scales/band.js';
import { linearScale } from '../scales/linear.js';
import type { Scene } from '../scene.js';
import { resolveSeries } from '../series.js';
import { byGroup, layersExtent } from './shared.js';

/** Bars centred on one line, as wide as their values, with the rate from each stage to the next between them. */
export function funnelPanels(scene: Scene): CartesianPanel[] {
  const { shape, grid, language } = scene;
  const stagesOf = memoize((keys: number[]) =>
    bandScale({ channel: shape.channels.category, keys, options: { labelAutoHide: true } }, scene),
  );
  // A funnel has no styles of bars; those of a type it was switched from stay quiet.
  const plain = {
    ...scene,
    options: { ...scene.options, barStyle: undefined, cornerRadius: 0, stackCornerRadius: false },
  };
  return byGroup(scene, (panes, group) => {
    const keys = shape.categories.get(group)!;
    const layers = panes.map(({ strands }) =>
      strands.map((strand): Layer => {
        const ends = strand.values.map((value) => value / 2);
        return {
          strand,
          mark: 'bar',
          secondary: false,
          slot: 0,
          stackName: 'stages',
          floating: true,
          starts: ends.map((end) => -end),
          ends,
        };
      }),
    );
    const reach = Math.max(layersExtent(layers.flat()).max, 0) * 1.2 || 1;
    const x = linearScale(
      {
        options: { visible: false, min: -reach, max: reach },
        extent: layersExtent([]),
        measures: [],
        steps: 1,
        title: '',
      },
      scene,
    );

    return panes.map((pane, i): CartesianPanel => {
      const stages = layers[i]
        .flatMap(({ strand }) =>
          Array.from(strand.values, (value, mark) => ({ place: strand.categories[mark], value })),
        )
        .filter(({ value }) => !Number.isNaN(value))
        .sort((a, b) => a.place - b.place);
      const rates = new Map(
        stages.slice(1).map((stage, before) => [stage.place, stage.value / stages[before].value]),
      );
      const rateText = (place: number): string =>
        Number.isFinite(rates.get(place)) ? language.share(rates.get(place)!) : '';
      const marks = ({ strand }: Layer) => ({
        labelPosition: 'auto' as const,
        moreLines: (mark: number) =>
          [{ name: language.words.conversion, value: rateText(strand.categories[mark]) }].filter(
            ({ value }) => value,
          ),
      });
      return {
        ...grid.place(pane, !shape.channels.category.hasMeasure),
        kind: 'cartesian',
        frame: { x: x.axis, y: stagesOf(keys).axis },
        horizontal: true,
        hover: 'mark',
        slots: { count: 1, categoryGap: 0.36, gap: { share: 0 }, maxWidth: { pixels: 72 } },
        series: resolveSeries(
          layers[i],
          { pane, categoryCount: keys.length, scaleOf: () => x, marks },
          plain,
        ),
        annotations: stages
          .slice(1)
          .map((stage, before) => conversion(stages[before], stage, rateText(stage.place), scene)),
      };
    });
  });
}

interface Stage {
  place: number;
  value: number;
}

function conversion(from: Stage, to: Stage, text: string, { options, look }: Scene): ConversionAnnotation {
  const { backgroundColor = look.surfaceBackgroundColor, textColor = look.textSecondary } =
    options.transform ?? {};
  return {
    kind: 'conversion',
    path: 'transform',
    from: { x: from.value / 2, y: from.place },
    to: { x: to.value / 2, y: to.place },
    color: backgroundColor,
    note: text ? { text, style: { color: textColor, fontSize: 11, fontWeight: 400 } } : undefined,
  };
}
