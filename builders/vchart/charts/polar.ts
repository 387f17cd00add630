import { boxBeside, fractionOf } from '../../layout/geometry.js';
import { LABEL_DISTANCE } from '../../layout/label-plan.js';
import { fitPolar, type PolarFit } from '../../layout/polar-fit.js';
import type { BarSeries, LineSeries, PolarPanel } from '../../model/index.js';
import { paintAt } from '../../shared/series.js';
import { bandScale, HIDDEN, linearScale, lineOf } from '../axes.js';
import { type DrawChart, drawPanels } from '../chart.js';
import { addShapes, LAYERS } from '../custom-marks.js';
import { type Drawing, orNull, type PanelBuilder, type Part, type Row } from '../drawing.js';
import { centered, fillUnder, type LabelShape, labelShape, withoutCollisions } from '../labels.js';
import { lineAttributes, lineMarks } from '../lines.js';
import { seriesMotion } from '../motion.js';
import { fontOf, sliceMark } from '../paint.js';
import { addRegion, idOf } from '../placement.js';
import { POINT_KEYS, pointAttributes } from '../points.js';
import { bundlesOf } from '../series-builder.js';
import { shownPart } from '../shown.js';
import { perView, type View } from '../view.js';

type Shown = (view: View) => PolarPanel;

const polar: PanelBuilder<PolarPanel> = (panel, drawing) => {
  const fit = fitPolar(panel, drawing.layout);
  const regionId = addRegion(panel, drawing);
  const shown = shownPart(panel);
  for (const [key, bundle] of bundlesOf(panel.series)) {
    const [{ mark, stack }] = bundle;
    const type = mark === 'bar' ? 'rose' : 'radar';
    drawing.addSeries(
      {
        type,
        id: idOf(panel, key),
        regionId,
        categoryField: 'angle',
        valueField: 'radius',
        seriesField: 'run',
        stack: stack !== undefined,
        stackValue: stack,
        outerRadius: fit.radius,
        innerRadius: 0,
        ...seriesMotion(type, panel, drawing),
        ...(mark === 'bar'
          ? petals(bundle as BarSeries[], panel, shown, drawing)
          : rings(bundle as LineSeries[], panel, drawing)),
      },
      bundle.flatMap((series) => rowsOf(series, panel, drawing)),
    );
  }
  if (panel.series.length > 0) addPolarAxes(panel, fit, drawing);
  addShapes(idOf(panel, 'labels'), LAYERS.text, drawing, (view) =>
    polarLabels(panel, shown(view), fit, view, drawing),
  );
};

/** A ring has a row on every spoke, so that it breaks where it has no value. */
function rowsOf(series: BarSeries | LineSeries, panel: PolarPanel, drawing: Drawing): Row[] {
  const rowAt = drawing.rowMaker(panel, series);
  const marks = new Int32Array(panel.angle.labels.length).fill(-1);
  series.categories.forEach((category, index) => (marks[category] = index));
  return Array.from(marks, (index, angle) => ({
    ...rowAt(index),
    angle,
    radius: orNull(series.lengths[index] ?? NaN),
  })).filter(({ radius }) => radius !== null || series.mark === 'line');
}

/** Radians clockwise from three o'clock, for a place counted in categories from the top. */
const angleAt = ({ angle }: PolarPanel, place: number): number =>
  (place / angle.labels.length - 0.25) * 2 * Math.PI;

const slotCount = ({ series }: PolarPanel): number =>
  series.reduce((count, one) => Math.max(count, one.mark === 'bar' ? one.slot + 1 : 1), 1);

function petals(bundle: BarSeries[], panel: PolarPanel, shown: Shown, drawing: Drawing): Part {
  const byId = new Map(bundle.map((series) => [series.id, series]));
  const slotsIn = perView((view) => ({
    count: slotCount(shown(view)),
    places: new Map(shown(view).series.map((one) => [one.id, (one as BarSeries).slot])),
  }));
  const style = drawing.encode(['fill', 'startAngle', 'endAngle'], ({ run, index, angle }, view) => {
    const { count, places } = slotsIn(view);
    const from = (angle as number) + (places.get(run) ?? 0) / count;
    return {
      fill: paintAt((byId.get(run) ?? bundle[0]).bar, index).color,
      startAngle: angleAt(panel, from),
      endAngle: angleAt(panel, from + 1 / count),
    };
  });
  return { rose: sliceMark(panel.look, style, { outerPadding: 4 }) };
}

function rings(bundle: LineSeries[], { angle }: PolarPanel, drawing: Drawing): Part {
  const isWhole = ({ count, ends }: LineSeries): boolean =>
    count === angle.labels.length && !ends.includes(NaN);
  const byId = new Map(bundle.map((series) => [series.id, series]));
  const { line, area } = lineMarks(bundle, drawing, (series) => ({
    ...lineAttributes(series, 'top'),
    // VChart's closed curve runs through gaps as if they were zeros.
    curveType: series.line.smooth && isWhole(series) ? 'catmullRomClosed' : 'linearClosed',
  }));
  const style = drawing.encode(POINT_KEYS, ({ run, index, value }) => {
    const { point, count } = byId.get(run) ?? bundle[0];
    const paint = paintAt(point, index);
    const isShown = paint.visible ?? count <= 30;
    // A point that is not shown keeps its place, for hovering.
    return { ...pointAttributes(paint, value !== null), ...(!isShown && { fillOpacity: 0, stroke: false }) };
  });
  const curveType = (line.style as Part).curveType;
  return {
    invalidType: 'break',
    line,
    area: { ...area, style: { ...(area.style as Part), curveType } },
    point: { style, state: { hover: { fillOpacity: 1 } } },
  };
}

function addPolarAxes(panel: PolarPanel, { radius: share, names, ticks }: PolarFit, drawing: Drawing): void {
  const { angle, radius } = panel;
  const isRose = panel.series[0].mark === 'bar';
  const common = {
    regionId: idOf(panel, 'plot'),
    // An axis copies its region's place, which a grid settles only for parts that are laid out after the region.
    layoutType: 'region',
    layoutLevel: -1,
    outerRadius: share,
    domainLine: HIDDEN,
    startAngle: -90,
    endAngle: 270,
  };
  const {
    ticks: spokes,
    formatMethod: nameOf,
    ...band
  } = bandScale(
    { ...angle, padded: true },
    {
      stride: names?.stride ?? Math.ceil(angle.labels.length / 24),
      limit: names && { width: names.maxWidth, wrap: false },
    },
  );
  drawing.add('axes', {
    ...common,
    ...band,
    id: idOf(panel, 'angle'),
    orient: 'angle',
    bandPosition: isRose ? 0.5 : 0,
    tick: { ...spokes, ...HIDDEN },
    grid: { ...lineOf(angle.grid), alignWithLabel: !isRose },
    label: names
      ? { visible: true, space: names.gap, formatMethod: nameOf, style: fontOf(angle.label!) }
      : HIDDEN,
  });

  const { ticks: circles, formatMethod, ...scale } = linearScale(radius, radius.ticks);
  const labelled = new Set(ticks.map(({ at }) => at));
  drawing.add('axes', {
    ...common,
    ...scale,
    id: idOf(panel, 'radius'),
    orient: 'radius',
    // A rose would hide the scale behind its petals.
    zIndex: LAYERS.over,
    tick: { ...circles, ...HIDDEN },
    grid: {
      ...lineOf(radius.grid),
      smooth: true,
      zIndex: isRose && ticks.length > 0 ? LAYERS.over - 1 : undefined,
    },
    label: {
      visible: ticks.length > 0,
      space: 4,
      formatMethod: (at: number) => (labelled.has(at) ? formatMethod(at) : ''),
      style: {
        ...fontOf(radius.label!),
        fontSize: radius.label!.fontSize - 1,
        stroke: drawing.model.surface,
        lineWidth: 2,
      },
    },
  });
}

function polarLabels(
  panel: PolarPanel,
  shown: PolarPanel,
  fit: PolarFit,
  view: View,
  { layout }: Drawing,
): LabelShape[] {
  const plot = view.plotOf(panel);
  const full = (Math.min(plot.width, plot.height) / 2) * fit.radius;
  // The rim's names have left room for the labels that were planned, and for no others.
  const { labels } = shown === panel ? fit : fitPolar(shown, layout);
  const slots = slotCount(shown);
  const all = shown.series.flatMap((series) =>
    (labels.get(series) ?? []).flatMap((label) => {
      const { index, side, size } = label;
      const isPetal = series.mark === 'bar';
      const angle = angleAt(panel, series.categories[index] + (isPetal ? (series.slot + 0.5) / slots : 0));
      const [inner, outer] = [series.starts?.[index] ?? 0, series.ends[index]].map(
        (at) => Math.max(0, Math.min(1, fractionOf(panel.radius, at))) * full,
      );
      if (Number.isNaN(outer)) return [];
      const at = (reach: number) => ({
        x: plot.x + plot.width / 2 + Math.cos(angle) * reach,
        y: plot.y + plot.height / 2 + Math.sin(angle) * reach,
      });
      const clearance =
        (Math.abs(Math.cos(angle)) * size.width + Math.abs(Math.sin(angle)) * size.height) / 2;
      const box =
        side === 'inside'
          ? centered(at((inner + outer) / 2), size)
          : isPetal
            ? centered(at(outer + LABEL_DISTANCE + clearance), size)
            : boxBeside(at(outer), size, side, LABEL_DISTANCE + series.point.base.size / 2);
      return labelShape(series.labels!, label, box, fillUnder(series, label));
    }),
  );
  return withoutCollisions(all, view.size);
}

export const draw: DrawChart = drawPanels(polar);
