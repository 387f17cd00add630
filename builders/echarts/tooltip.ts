import type { EChartsOption } from 'echarts';
import type { CartesianPanel, Series } from '../model/index.js';
import { isLinked, type MarkRef, marksInCategory } from '../shared/panels.js';
import { tooltipFor } from '../shared/tooltip-html.js';
import type { Drawing } from './drawing.js';

interface Hovered {
  seriesIndex?: number;
  dataIndex: number;
  dataType?: string;
}

/** Thinned lines keep different categories, so ECharts finds only some of the hovered one's marks. */
function hoveredMarks(hovered: Hovered | Hovered[], drawing: Drawing): MarkRef[] {
  const found = [hovered]
    .flat()
    .flatMap(
      ({ seriesIndex = 0, dataIndex, dataType }) => drawing.markAt(seriesIndex, dataIndex, dataType) ?? [],
    );
  if (!Array.isArray(hovered) || !found.some(({ panel }) => drawing.thinned.has(panel))) return found;
  const category = (found[0].marks as Series).categories[found[0].index];
  return [...new Set(found.map(({ panel }) => panel as CartesianPanel))].flatMap((panel) =>
    marksInCategory(panel, category),
  );
}

export function tooltipOptions(drawing: Drawing): Pick<EChartsOption, 'tooltip' | 'axisPointer'> {
  const { tooltip: appearance, panels, fontFamily } = drawing.model;
  const byCategory = panels.find((panel) => panel.kind === 'cartesian' && panel.hover === 'category');
  const baseAxes =
    byCategory?.kind === 'cartesian' && byCategory.horizontal
      ? { yAxisIndex: 'all' as const }
      : { xAxisIndex: 'all' as const };
  return {
    axisPointer: isLinked(drawing.model) ? { link: [baseAxes] } : undefined,
    tooltip: !appearance
      ? { show: false }
      : {
          trigger: byCategory ? 'axis' : 'item',
          confine: true,
          transitionDuration: 0.15,
          backgroundColor: appearance.background,
          borderColor: appearance.border.color,
          borderWidth: appearance.border.width,
          borderRadius: appearance.radius,
          padding: [...appearance.padding],
          shadowColor: 'rgba(0,0,0,0.12)',
          textStyle: { color: appearance.valueColor, fontSize: appearance.fontSize, fontFamily },
          formatter: (params) =>
            tooltipFor(hoveredMarks(params as Hovered | Hovered[], drawing), drawing.model),
        },
  };
}
