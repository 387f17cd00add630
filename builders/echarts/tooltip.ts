import type { EChartsOption } from 'echarts';
import type { Panel, TooltipContent } from '../model/index.js';
import { mergeTooltips, tooltipHtml } from '../shared/tooltip-html.js';
import type { Drawing, MarkRef } from './drawing.js';

interface Hovered {
  seriesIndex?: number;
  dataIndex: number;
}

/** The tooltip for some marks, with a section for each panel. The hovered panel comes first. */
export function tooltipFor(marks: readonly MarkRef[], { model }: Drawing): string {
  const byPanel = new Map<Panel, TooltipContent[]>();
  for (const { panel, marks: run, index } of marks) {
    if (Number.isNaN(run.values[index]) || (panel !== marks[0].panel && !model.linkage?.tooltip)) continue;
    if (!byPanel.has(panel)) byPanel.set(panel, []);
    byPanel.get(panel)!.push(run.tooltipAt(index));
  }
  const sections = [...byPanel].map(([{ name }, contents]) => {
    const merged = mergeTooltips(contents);
    return { ...merged, title: [name, merged.title].filter(Boolean).join(' / ') };
  });
  return sections.length > 0 && model.tooltip ? tooltipHtml(sections, model.tooltip) : '';
}

export function tooltipOptions(drawing: Drawing): Pick<EChartsOption, 'tooltip' | 'axisPointer'> {
  const { tooltip: look, panels, linkage, fontFamily } = drawing.model;
  const byCategory = panels.find((panel) => panel.kind === 'cartesian' && panel.hover === 'category');
  const baseAxes =
    byCategory?.kind === 'cartesian' && byCategory.horizontal
      ? { yAxisIndex: 'all' as const }
      : { xAxisIndex: 'all' as const };
  // Categories are linked by their place, which means something only on the same axis.
  const bases = new Set(
    panels.map((panel) =>
      panel.kind === 'cartesian' ? panel.frame[panel.horizontal ? 'y' : 'x'] : undefined,
    ),
  );
  const isLinked = linkage && bases.size === 1 && !bases.has(undefined);
  return {
    axisPointer: isLinked ? { link: [baseAxes] } : undefined,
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
                .flatMap(({ seriesIndex = 0, dataIndex }) => drawing.markAt(seriesIndex, dataIndex) ?? []),
              drawing,
            ),
        },
  };
}
