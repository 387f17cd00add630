import { matchWhole } from '../style/entries.js';
import { areaPaint, linePaint } from '../style/paints.js';
import type { MarkType } from './layers.js';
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
      return {
        mark: 'line',
        line,
        area,
        point,
        bridges: placement.stops !== undefined && !stack,
        ...placeLayer(layer, placement, point, context, { color: line.color }),
      };
    },
  };
}

export const areaMark = (fill = 0.25): MarkType => lineMark({ fill });
