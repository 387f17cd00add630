import type { CartesianPanel, PointSeries } from '../../../builders/model/index.js';
import type { MeasureField } from '../../data/fields.js';
import { crossGroupings, pick } from '../../data/grouping.js';
import { memoize } from '../../data/source.js';
import { quote } from '../../diagnostics.js';
import { listOf } from '../../document/conform.js';
import { sliceStrand, type Strand } from '../../reshape/strand.js';
import { resolveAnnotations } from '../annotations/index.js';
import { FIT_KINDS, fitCurves, placeCurve } from '../curves.js';
import { keepPositive, type Layer } from '../layers.js';
import { maxCountOf } from '../player.js';
import { Extent } from '../scales/extent.js';
import { linearScale, type LinearScale } from '../scales/linear.js';
import type { Scene, VisiblePane } from '../scene.js';
import { resolveSeries, resolveSlots } from '../series.js';
import { measureLine } from '../tooltips.js';
import { tickSteps, widen } from './shared.js';

/** One point a row. A point's category is its row, so a measure's column gives its other coordinates. */
export function scatterPanels(scene: Scene): CartesianPanel[] {
  const { shape, options, grid, colors } = scene;
  const columnOf = ({ id }: MeasureField): Float64Array => shape.source.measure(id).values;
  const clouds = scene.panes.map((pane) => {
    const { across, measures } = pane.group;
    const strands = largest(pane.strands, scene);
    const xs = strands.map(({ categories }) => pick(columnOf(across!), categories));
    const layers = strands.map((strand, i) => pointLayer(strand, xs[i], across!, scene));
    const points = () =>
      layers.map(({ strand, ends }, i) => ({ xs: xs[i], ys: ends, color: colors.of(strand) }));
    return {
      pane,
      x: across!,
      y: measures[0],
      layers,
      xs,
      curves: fitCurves(FIT_KINDS, points, options.xAxis?.log ?? false, scene),
    };
  });

  // Panels in a column of the matrix share an x scale, and those in a row a y scale.
  const scalesOn = (name: 'x' | 'y'): ((id: string) => LinearScale) =>
    memoize((id) => {
      const own = clouds.filter((cloud) => cloud[name].id === id);
      const axis = options[`${name}Axis`] ?? {};
      const extent = new Extent();
      for (const { layers, xs } of own) {
        layers.forEach(({ ends }, layer) => extent.addAll(name === 'x' ? xs[layer] : ends));
      }
      if (axis.min !== true && axis.max !== true && axis.nice !== false && !axis.log) addMargin(extent);
      const fitted = name === 'y' ? own.flatMap(({ curves }) => curves.flatMap(({ ys }) => ys)) : [];
      const measure = own[0][name];
      const role = { title: measure.alias, titled: true, line: true, grid: true, crosshair: 'line' as const };
      return linearScale(
        {
          ...role,
          options: axis,
          extent: widen(extent, fitted, name, axis, scene),
          measures: [measure],
          steps: tickSteps(name, scene),
        },
        scene,
      );
    });
  const [xScaleOf, yScaleOf] = [scalesOn('x'), scalesOn('y')];
  const sizeColumn = sizes(scene);
  const keyColumn = identities(scene);

  return clouds.map(({ pane, layers, curves, ...measures }): CartesianPanel => {
    const [x, y] = [xScaleOf(measures.x.id), yScaleOf(measures.y.id)];
    const series = pointSeries(layers, pane, x.positions(columnOf(measures.x)), y, scene);
    if (sizeColumn) for (const one of series) one.sizes = pick(sizeColumn, one.categories);
    if (keyColumn)
      for (const one of series) one.keys = Array.from(one.categories, (row) => String(keyColumn[row]));
    return {
      ...grid.place(pane, false),
      kind: 'cartesian',
      frame: { x: x.axis, y: y.axis },
      horizontal: false,
      hover: 'mark',
      slots: resolveSlots([], scene),
      series,
      annotations: [
        ...curves.map((curve) => placeCurve(curve, x.position, y.position)),
        ...resolveAnnotations({ pane, x, y, horizontal: false, layers, series }, scene),
      ],
    };
  });
}

function pointSeries(
  layers: Layer[],
  pane: VisiblePane,
  stops: Float64Array,
  y: LinearScale,
  scene: Scene,
): PointSeries[] {
  const { across, measures } = pane.group;
  const marks = ({ strand }: Layer) => ({
    across,
    moreLines: (i: number) => (across!.id === measures[0].id ? [] : measureLine(scene, strand, i, across!)),
  });
  return resolveSeries(
    layers,
    { pane, stops, categoryCount: 0, scaleOf: () => y, marks },
    scene,
  ) as PointSeries[];
}

/** In a race, the rows that agree in every dimension but the played one are the same point. */
function identities({ shape: { encoding, source } }: Scene): Int32Array | undefined {
  if (encoding.player.length === 0) return undefined;
  const naming = encoding.all.filter(({ id }) => id !== encoding.player[0].id);
  return crossGroupings(
    naming.map(({ id }) => source.dimension(id)),
    source.count,
  ).codes;
}

/** The points that a frame has room for: the largest by their size, else the highest. */
function largest(strands: Strand[], scene: Scene): Strand[] {
  const { shape, spec } = scene;
  if (!spec.race || maxCountOf(scene) === Infinity || strands.length === 0) return strands;
  const { values } = shape.source.measure((shape.plan.on('size')[0] ?? strands[0].measure).id);
  const rows = strands
    .flatMap(({ categories }) => [...categories])
    .filter((row) => !Number.isNaN(values[row]))
    .sort((a, b) => values[b] - values[a])
    .slice(0, maxCountOf(scene));
  const places = new Map(rows.map((row) => [row, row]));
  return strands.flatMap((strand) => sliceStrand(strand, places) ?? []);
}

/** A point with no place on either axis is a gap, in its values and in `xs`. */
function pointLayer(given: Strand, xs: Float64Array, across: MeasureField, scene: Scene): Layer {
  const { options, report } = scene;
  const strand = options.yAxis?.log ? keepPositive(given, scene) : given;
  const isLog = options.xAxis?.log;
  const refused = isLog ? xs.find((x) => x <= 0) : undefined;
  if (refused !== undefined)
    report.warn(
      'undrawable-value',
      across.path,
      `${quote(across.id)} holds ${refused}, and a log axis shows only values above 0, so values like it are left out.`,
    );
  const values = strand.values.slice();
  for (let i = 0; i < values.length; i++)
    if (Number.isNaN(xs[i] + values[i]) || (isLog && xs[i] <= 0)) xs[i] = values[i] = NaN;
  return { strand: { ...strand, values }, mark: 'point', secondary: false, slot: 0, ends: values };
}

/** Keeps points off the edges, without taking an axis across zero for it. */
function addMargin(extent: Extent): void {
  const { min, max, isEmpty } = extent;
  if (isEmpty) return;
  const margin = (max - min) / 50;
  extent.min = min >= 0 ? Math.max(0, min - margin) : min - margin;
  extent.max = max <= 0 ? Math.min(0, max + margin) : max + margin;
}

/** Each row's diameter, when a measure sets it. */
function sizes({ shape, options }: Scene): Float64Array | undefined {
  const [measure] = shape.plan.on('size');
  if (!measure) return undefined;
  const [least = 8, most = least] = listOf(options.size ?? options.sizeRange ?? [8, 24]);
  const { values } = shape.source.measure(measure.id);
  const { min, max } = new Extent().addAll(values);
  return values.map((value) =>
    Number.isNaN(value) ? least : least + (most - least) * (max > min ? (value - min) / (max - min) : 0.5),
  );
}
