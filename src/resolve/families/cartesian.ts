import type { CartesianPanel, CurveAnnotation, Frame } from '../../../builders/model/index.js';
import { pick } from '../../data/grouping.js';
import { memoize } from '../../data/source.js';
import { listOf } from '../../document/conform.js';
import { mergeBeneath } from '../../document/merge.js';
import type { LinearAxis } from '../../document/types/axes.js';
import type { MeasureGroup } from '../../reshape/measures.js';
import { resolveAnnotations } from '../annotations/index.js';
import { ruleValues } from '../annotations/rules.js';
import { fitCurves, placeCurve } from '../curves.js';
import type { FormRules } from '../forms/form.js';
import { forms } from '../forms/index.js';
import { arrangeLayers, type Layer } from '../layers.js';
import { bandScale } from '../scales/band.js';
import { linearScale, type LinearScale, pairedScales, type ScaleRequest } from '../scales/linear.js';
import type { Scale } from '../scales/scale.js';
import { timeScale } from '../scales/time.js';
import type { Scene } from '../scene.js';
import { resolveSeries, resolveSlots } from '../series.js';
import { byGroup, layersExtent, tickSteps, widen } from './shared.js';

/** Lines, areas, bars and boxes over categories or time, on one value axis or two. */
export function cartesianPanels(scene: Scene): CartesianPanel[] {
  const { shape, spec, grid } = scene;
  const horizontal = spec.horizontal ?? false;
  const form = formOf(scene);
  const baseScaleOf = memoize((keys: number[]) => baseScale(keys, scene));
  return byGroup(scene, (panes, group, index) => {
    const keys = shape.categories.get(group)!;
    const base = baseScaleOf(keys);
    const stops = base.axis.kind === 'band' ? undefined : base.axis.stops!.positions;
    const axes = valueAxisOptions(index, scene);
    const layers = panes.map(({ strands }) => {
      const plain = arrangeLayers(
        strands,
        keys.length,
        (secondary) => axes[Number(secondary)].log ?? false,
        scene,
      );
      return form.arrange?.(plain, keys.length, scene) ?? plain;
    });
    const { needs } = form;
    const isWhole = panes.every(({ strands, allStrands }) => strands.length === allStrands.length);
    if (needs && isWhole && layers.flat().length > 0 && !layers.some((own) => needs.isMet(own, keys.length)))
      scene.report.warn('missing-channel', 'chartType', needs.message);
    const curves = layers.map((own) => columnFits(own, keys.length, stops, scene));
    const scales = valueScales(layers.flat(), curves.flat(), group, index, axes, scene);

    const [x, y] = horizontal ? [scales[0], base] : [base, scales[0]];
    const frame: Frame = { x: x.axis, y: y.axis, y2: scales[1]?.axis };
    const refit = (first: number, last: number): Frame => {
      // A custom distribution has moved the marks to where they are on this frame.
      const probe = new Float64Array(0);
      if (scales.some(({ positions }) => positions(probe) !== probe)) return frame;
      const shown = layers.flat().map((layer) => layerWithin(layer, first, last));
      const [own, second] = valueScales(shown, [], group, index, axes, scene);
      return { ...frame, [horizontal ? 'x' : 'y']: own.axis, y2: second?.axis };
    };
    return panes.map((pane, i): CartesianPanel => {
      const series = resolveSeries(
        layers[i],
        { pane, stops, categoryCount: keys.length, scaleOf: ({ secondary }) => scales[Number(secondary)] },
        scene,
      );
      const plot = { pane, x, y, horizontal, layers: layers[i], series };
      return {
        kind: 'cartesian',
        ...grid.place(pane, false),
        frame,
        refit,
        horizontal,
        hover: 'category',
        slots: resolveSlots(layers[i], scene),
        series,
        annotations: [
          ...curves[i].map((curve) => placeCurve(curve, (at) => at, scales[0].position)),
          ...(form.finish?.(plot, scene) ?? []),
          ...resolveAnnotations(plot, scene),
        ],
      };
    });
  });
}

const formOf = ({ spec }: Scene): FormRules => (spec.form ? forms[spec.form] : {});

function layerWithin(layer: Layer, first: number, last: number): Layer {
  const { categories } = layer.strand;
  const isWithin = (_: unknown, i: number): boolean => categories[i] >= first && categories[i] <= last;
  const { starts, ends, boxes, band } = layer;
  return {
    ...layer,
    starts: starts?.filter(isWithin),
    ends: ends.filter(isWithin),
    boxes: boxes?.filter(isWithin),
    band: band && { lows: band.lows.slice(first, last + 1), highs: band.highs.slice(first, last + 1) },
  };
}

function baseScale(keys: number[], scene: Scene): Scale {
  const { shape, spec, options } = scene;
  const name = spec.horizontal ? 'y' : 'x';
  const isLine = spec.mark === 'line' || spec.mark === 'area';
  const request = {
    channel: shape.channels.category,
    keys,
    ids: scene.categoryId && keys.map(scene.categoryId),
    options: options[`${name}Axis`] ?? {},
    // Areas fill the plot from edge to edge, and a racing line's head stays on its edge.
    padded: shape.timed ? !isLine : spec.mark !== 'area' && spec.race !== 'growth',
    line: true,
    crosshair: isLine ? ('line' as const) : ('band' as const),
  };
  if (!shape.timed) return bandScale(request, scene);
  // Down the side, the first date is at the top, as a first category is.
  const inverse = (request.options.inverse ?? false) !== (name === 'y');
  return timeScale({ ...request, options: { ...request.options, inverse } }, ruleValues(name, scene), scene);
}

const forGroup = <T>(option: T | readonly T[] | undefined, index: number): T | undefined =>
  listOf(option)[index] ?? listOf(option)[0];

function valueAxisOptions(index: number, scene: Scene): [LinearAxis, LinearAxis] {
  const { spec, options, report } = scene;
  const own = options[spec.horizontal ? 'xAxis' : 'yAxis'] ?? {};
  if (own.log && formOf(scene).linear) {
    report.warn(
      'not-applicable',
      'yAxis.log',
      'This chart adds values up on both sides of zero, so its axis stays linear.',
    );
    return [{ ...own, log: false }, {}];
  }
  return spec.mixed
    ? [
        mergeBeneath(own, forGroup(options.primaryYAxis, index) ?? own),
        forGroup(options.secondaryYAxis, index) ?? {},
      ]
    : [own, {}];
}

/** The left scale, and the right one if a measure is on it. */
function valueScales(
  layers: Layer[],
  curves: CurveAnnotation[],
  group: MeasureGroup,
  index: number,
  axes: LinearAxis[],
  scene: Scene,
): LinearScale[] {
  const { spec, shape, options } = scene;
  const name = spec.horizontal ? 'x' : 'y';
  const sides = [false, true].filter((secondary) =>
    group.measures.some((measure) => measure.secondary === secondary),
  );
  const shared = sides.length > 1 && forGroup(options.alignTicks, index) === true;
  const [first, second] = (sides.length > 0 ? sides : [false]).map((secondary, place): ScaleRequest => {
    const own = layers.filter((layer) => shared || layer.secondary === secondary);
    const measures = group.measures.filter((measure) => measure.secondary === secondary);
    const axis = axes[Number(secondary)];
    const extent = layersExtent(own);
    return {
      options: axis,
      extent:
        place === 0 || shared
          ? widen(
              extent,
              curves.flatMap(({ ys }) => ys),
              name,
              axis,
              scene,
            )
          : extent,
      measures,
      percent: own.length > 0 ? own.every(({ shares }) => shares) : spec.stacking === 'percent',
      grounded: spec.form === 'stems' || own.some(({ mark }) => mark === 'bar'),
      steps: tickSteps(name, scene),
      title: sides.length > 1 ? measures.map(({ alias }) => alias).join(' & ') : group.name,
      titled:
        sides.length > 1 ||
        shape.plan.groups.length > 1 ||
        // No legend names these measures.
        shape.channels.color.fields.length === 0 ||
        (spec.form === 'steps' && scene.colors.items.length === 1) ||
        (shape.channels.color.real.length > 0 && spec.mark === 'box'),
      grid: place === 0,
    };
  });
  if (second) return pairedScales([first, second], scene);
  const scale = linearScale(first, scene);
  if (!sides[0]) return [scale];
  // With nothing on the left, an unseen copy there gives annotations their scale.
  return [
    {
      ...scale,
      axis: {
        ...scale.axis,
        label: undefined,
        line: undefined,
        tick: undefined,
        title: undefined,
        grid: undefined,
      },
    },
    scale,
  ];
}

/** Polynomial fits over the total of each category's columns. */
function columnFits(
  layers: Layer[],
  categoryCount: number,
  stops: Float64Array | undefined,
  scene: Scene,
): CurveAnnotation[] {
  const columns = layers.filter(({ mark, secondary, shares }) => mark === 'bar' && !secondary && !shares);
  if (columns.length === 0 || scene.spec.horizontal || scene.spec.stacking !== 'stack') return [];
  return fitCurves(
    ['polynomialRegressionLine'],
    () => {
      const totals = new Float64Array(categoryCount).fill(NaN);
      for (const { strand } of columns) {
        strand.values.forEach(
          (value, i) =>
            Number.isNaN(value) ||
            (totals[strand.categories[i]] = (totals[strand.categories[i]] || 0) + value),
        );
      }
      const places = totals.map((_, i) => i);
      return [{ xs: stops ? pick(stops, places) : places, ys: totals, color: scene.look.textPrimary }];
    },
    false,
    scene,
  );
}
