import type { CartesianPanel } from '../../../builders/model/index.js';
import { memoize } from '../../../builders/shared/utils.js';
import { layersExtent } from '../../resolve/cartesian/extents.js';
import { byGroup, type ChartContext } from '../../resolve/context.js';
import { barMark } from '../../resolve/marks/bar.js';
import type { Layer } from '../../resolve/marks/layers.js';
import { resolveSeries } from '../../resolve/marks/series.js';
import { bandScale } from '../../resolve/scales/band.js';
import { linearScale } from '../../resolve/scales/linear.js';
import { limitDrawn } from '../common/crowding.js';
import { conversion } from './conversion.js';

const mark = barMark({ horizontal: true });

/** Bars centred on one line, as wide as their values, with the rate from each stage to the next between them. */
export function funnelPanels(context: ChartContext): CartesianPanel[] {
  const { reshaped, grid, language } = context;
  limitDrawn('stages', reshaped.channels.category.size, context);
  const stagesOf = memoize((keys: number[]) =>
    bandScale({ channel: reshaped.channels.category, keys, options: { labelAutoHide: true } }, context),
  );
  // A funnel has no styles of bars; those of a type it was switched from stay quiet.
  const plain = {
    ...context,
    options: { ...context.options, barStyle: undefined, cornerRadius: 0, stackCornerRadius: false },
  };
  return byGroup(context, (facets, group) => {
    const keys = reshaped.categories.get(group)!;
    const layers = facets.map(({ series }) =>
      series.map((data): Layer => {
        const ends = data.values.map((value) => value / 2);
        return {
          data,
          mark,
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
      context,
    );

    return facets.map((facet, i): CartesianPanel => {
      const stages = layers[i]
        .flatMap(({ data }) =>
          Array.from(data.values, (value, index) => ({ place: data.categories[index], value })),
        )
        .filter(({ value }) => !Number.isNaN(value))
        .sort((a, b) => a.place - b.place);
      const rates = new Map(
        stages.slice(1).map((stage, before) => [stage.place, stage.value / stages[before].value]),
      );
      const rateText = (place: number): string =>
        Number.isFinite(rates.get(place)) ? language.share(rates.get(place)!) : '';
      const marks = ({ data }: Layer) => ({
        labelPosition: 'auto' as const,
        shares: data.values.map((value) => value / stages[0]?.value),
        moreLines: (index: number) =>
          [{ name: language.words.conversion, value: rateText(data.categories[index]) }].filter(
            ({ value }) => value,
          ),
      });
      return {
        ...grid.place(facet, !reshaped.channels.category.hasMeasure),
        kind: 'cartesian',
        frame: { x: x.axis, y: stagesOf(keys).axis },
        horizontal: true,
        hover: 'mark',
        slots: { count: 1, categoryGap: 0.36, gap: { share: 0 }, maxWidth: { pixels: 72 } },
        series: resolveSeries(
          layers[i],
          { facet, categoryCount: keys.length, scaleOf: () => x, marks },
          plain,
        ),
        annotations: stages
          .slice(1)
          .map((stage, before) => conversion(stages[before], stage, rateText(stage.place), context)),
      };
    });
  });
}
