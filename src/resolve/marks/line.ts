import type { ChartContext } from '../context.js';
import { matchWhole } from '../style/entries.js';
import { areaPaint, linePaint } from '../style/paints.js';
import type { Layer, MarkType } from './layers.js';
import { paintPoints } from './point.js';
import { placeLayer, styledOf } from './series.js';

interface LineRules {
  /** The opacity of an area that lies on no other. Absent: there is no area. */
  fill?: number;
  /** Past this many points a line is fine, or its ups and downs would merge into a bar. */
  denseFrom?: number;
}

export function lineMark({ fill, denseFrom = 2000 }: LineRules = {}): MarkType {
  return {
    name: fill ? 'area' : 'line',
    resolve(layer, placement, context) {
      const { options, selections, theme } = context;
      const { ends, stack } = layer;
      const styled = styledOf(layer, context);
      const areaEntry = fill ? matchWhole(options.areaStyle, styled, selections) : undefined;
      const width = ((ends.length > denseFrom ? 1 : stack?.piled ? 1.5 : 2) * (theme.lineWidth ?? 2)) / 2;
      const line = linePaint(
        matchWhole(options.lineStyle, styled, selections),
        areaEntry?.areaColor ?? styled.color,
        width,
      );
      const area = areaEntry && areaPaint(areaEntry, styled.color, stack?.piled ? 0.95 : fill!);
      const size = styled.colorAt ? 9 : area ? 5 : 6;
      const point = paintPoints({ ...styled, color: line.color }, { size, opacity: 1 }, context);
      const bridges =
        (options.missing ? options.missing === 'connect' : placement.stops !== undefined) && !stack;
      if (point.base.visible === false && !point.at && !stack && !layer.band)
        reportLonePoint(layer, bridges, context);
      return {
        mark: 'line',
        line,
        area,
        point,
        bridges,
        ...placeLayer(layer, placement, point, context, { color: line.color }),
      };
    },
  };
}

/** A value between two gaps has no line, so without its point nothing shows it. */
function reportLonePoint(
  { ends, data: { categories } }: Layer,
  bridges: boolean,
  { report }: ChartContext,
): void {
  const joins = (i: number, other: number): boolean =>
    Number.isFinite(ends[other]) && (bridges || Math.abs(categories[i] - categories[other]) === 1);
  const lone = ends.find((end, i) => Number.isFinite(end) && !joins(i, i - 1) && !joins(i, i + 1));
  if (lone === undefined) return;
  const message = `The value ${lone} has no neighbour to draw a line to, so "pointVisible": false hides it. Remove that key to show it.`;
  report.warn('hidden-point', 'pointStyle', message);
}

export const areaMark = (fill = 0.25): MarkType => lineMark({ fill });
