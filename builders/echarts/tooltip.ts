import type { EChartsOption } from 'echarts';
import { isLinked } from '../shared/panels.js';
import { tooltipFor } from '../shared/tooltip-html.js';
import type { Drawing } from './drawing.js';

interface Hovered {
  seriesIndex?: number;
  dataIndex: number;
  dataType?: string;
}

export function tooltipOptions(drawing: Drawing): Pick<EChartsOption, 'tooltip' | 'axisPointer'> {
  const { tooltip: look, panels, fontFamily } = drawing.model;
  const byCategory = panels.find((panel) => panel.kind === 'cartesian' && panel.hover === 'category');
  const baseAxes =
    byCategory?.kind === 'cartesian' && byCategory.horizontal
      ? { yAxisIndex: 'all' as const }
      : { xAxisIndex: 'all' as const };
  return {
    axisPointer: isLinked(drawing.model) ? { link: [baseAxes] } : undefined,
    tooltip: !look
      ? { show: false }
      : {
          trigger: byCategory ? 'axis' : 'item',
          confine: true,
          transitionDuration: 0.15,
          backgroundColor: look.background,
          borderColor: look.border.color,
          borderWidth: look.border.width,
          borderRadius: look.radius,
          padding: [...look.padding],
          shadowColor: 'rgba(0,0,0,0.12)',
          textStyle: { color: look.valueColor, fontSize: look.fontSize, fontFamily },
          formatter: (params) =>
            tooltipFor(
              [params as Hovered | Hovered[]]
                .flat()
                .flatMap(
                  ({ seriesIndex = 0, dataIndex, dataType }) =>
                    drawing.markAt(seriesIndex, dataIndex, dataType) ?? [],
                ),
              drawing.model,
            ),
        },
  };
}
