import { annotationLayers } from '../../layout/annotation-layers.js';
import { endShapes } from '../../layout/end-labels.js';
import type { CartesianPanel, Series } from '../../model/index.js';
import { addAtmosphere } from '../atmosphere.js';
import { addAxes } from '../axes.js';
import { bars } from '../bars.js';
import { boxes } from '../boxes.js';
import { type DrawChart, drawPanels } from '../chart.js';
import { addShapes, LAYERS } from '../custom-marks.js';
import { type Drawing, orNull, type PanelBuilder, type Row } from '../drawing.js';
import { cartesianLabels } from '../labels.js';
import { lines } from '../lines.js';
import { seriesMotion } from '../motion.js';
import { addRegion, idOf } from '../placement.js';
import { points } from '../points.js';
import { bundlesOf, type SeriesBuilder } from '../series-builder.js';
import { shownPart } from '../shown.js';
import { perView, type View } from '../view.js';

const seriesBuilders: { [Mark in Series['mark']]: SeriesBuilder<Extract<Series, { mark: Mark }>> } = {
  bar: bars,
  line: lines,
  point: points,
  box: boxes,
};

const cartesian: PanelBuilder<CartesianPanel> = (panel, drawing) => {
  const { horizontal } = panel;
  const regionId = addRegion(panel, drawing, { clip: leavesPlot(panel) });
  const shown = shownPart(panel);
  const byId = new Map(panel.series.map((one) => [one.id, one]));
  const seriesIds = { y: [] as string[], y2: [] as string[] };
  for (const [key, bundle] of bundlesOf(panel.series)) {
    const [{ mark, secondary, stack, floating }] = bundle;
    (seriesBuilders[mark] as SeriesBuilder<Series>)(bundle, {
      id: idOf(panel, key),
      panel,
      drawing,
      shown,
      seriesOf: ({ run }) => byId.get(run) ?? bundle[0],
      rowsOf: (series) => rowsOf(series, panel, drawing),
      add(series, rows, name = key) {
        const id = idOf(panel, name);
        seriesIds[secondary ? 'y2' : 'y'].push(id);
        drawing.addSeries(
          {
            id,
            regionId,
            direction: horizontal ? 'horizontal' : 'vertical',
            xField: 'x',
            yField: 'y',
            ...(floating && { [horizontal ? 'x2Field' : 'y2Field']: 'start' }),
            seriesField: 'run',
            stack: stack !== undefined && !floating,
            stackValue: stack,
            ...seriesMotion(series.type, panel, drawing),
            ...series,
          },
          rows,
        );
      },
    });
  }
  addAxes(panel, drawing, panel.frame.y2 && seriesIds);
  addNotes(panel, shown, drawing);
  addAtmosphere(panel, shown, drawing);
};

/** Marks that VChart stacks give their lengths, and the others their two ends. */
function rowsOf(series: Series, panel: CartesianPanel, drawing: Drawing): Row[] {
  const { positions, lengths, starts, ends, floating } = series;
  const [base, reach] = panel.horizontal ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const axis = panel.frame[base];
  const ids = axis.kind === 'band' ? axis.ids : undefined;
  const rowAt = drawing.rowMaker(panel, series);
  return Array.from(floating ? ends : lengths, (length, index) => {
    const row = rowAt(index);
    row[base] = ids?.[positions[index]] ?? orNull(positions[index]);
    row[reach] = orNull(length);
    if (floating) row.start = orNull(starts![index]);
    return row;
  });
}

/** Clipping would cut the points that lie on an edge in half, so it is only for marks that go past one. */
function leavesPlot({ series, frame, horizontal }: CartesianPanel): boolean {
  const isPast = (axis: CartesianPanel['frame']['x'], places: ArrayLike<number>): boolean => {
    if (axis.kind === 'band') return false;
    const slack = (axis.max - axis.min) * 1e-9;
    return Array.prototype.some.call(places, (at: number) => at < axis.min - slack || at > axis.max + slack);
  };
  return series.some(
    ({ positions, ends, secondary }) =>
      isPast(horizontal ? frame.y : frame.x, positions) ||
      isPast(horizontal ? frame.x : (secondary && frame.y2) || frame.y, ends),
  );
}

/** Annotations, and the labels, which give way to them. */
function addNotes(panel: CartesianPanel, shown: (view: View) => CartesianPanel, drawing: Drawing): void {
  const { spill } = drawing.layout.axesFits.get(panel)!;
  const layersIn = perView((view) => {
    // What sits on a mark would be left in the air once the legend has moved the marks.
    const annotations = panel.annotations.filter(
      ({ kind }) => shown(view) === panel || ['rule', 'area', 'curve', 'sizeKey'].includes(kind),
    );
    return annotationLayers({ ...panel, annotations }, view.plotOf(panel), spill);
  });
  addShapes(idOf(panel, 'under'), LAYERS.under, drawing, (view) => layersIn(view).under);
  addShapes(idOf(panel, 'over'), LAYERS.over, drawing, (view) => layersIn(view).over);
  addShapes(idOf(panel, 'ends'), LAYERS.text, drawing, (view) => endShapes(shown(view), view.plotOf(panel)));
  addShapes(idOf(panel, 'labels'), LAYERS.text, drawing, (view) =>
    cartesianLabels(panel, shown(view), view, layersIn(view).over, Math.max(spill.left, spill.right) + 8),
  );
}

export const draw: DrawChart = drawPanels(cartesian);
