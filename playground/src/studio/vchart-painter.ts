import vchart, { type VChart } from '@visactor/vchart';

import { Builder, isPivotTable, isVTable, type VChartSpec } from 'chartfold/vchart';
import { h } from '../ui/dom.js';
import { prefersStill } from '../ui/signal.js';
import { lastEvent, type Painter } from './drawing.js';

// Only the default export is sure to come with every kind of chart registered. Its types describe CommonJS.
const Chart = vchart as unknown as typeof VChart;

const tell = (name: string, detail: unknown): void => void (lastEvent.value = { name, detail });

function drawChart(spec: VChartSpec, dom: HTMLElement): VChart {
  const chart = new Chart(spec, { dom, autoFit: false, ...(prefersStill() && { animation: false }) });
  for (const name of ['click', 'dblclick', 'pointerover'])
    chart.on(name, { level: 'mark' }, ({ datum }) => tell(name, datum));
  chart.on('legendItemClick', ({ value }) => tell('legendItemClick', value));
  return chart;
}

/** Draws with VChart, and tables with VTable. */
export function vchartPainter(element: HTMLElement): Painter {
  let shown: { dom: HTMLElement; drawn?: { release(): void } } | undefined;
  function clear(): void {
    shown?.drawn?.release();
    shown?.dom.remove();
    shown = undefined;
  }
  return {
    async paint(vseed, size) {
      const builder = new Builder(vseed);
      await builder.prepare();
      const spec = builder.build(size);
      const tables = isVTable(vseed) ? await import('@visactor/vtable') : undefined;
      clear();
      const dom = element.appendChild(h('div', { class: 'vchart' }));
      shown = { dom };
      if (tables) {
        const table = isPivotTable(vseed)
          ? new tables.PivotTable(dom, spec as object)
          : new tables.ListTable(dom, spec as object);
        table.on('click_cell', ({ col, row, value }) => tell('click_cell', { col, row, value }));
        shown.drawn = table;
      } else (shown.drawn = drawChart({ ...spec, ...size }, dom)).renderSync();
      const host = !tables ? 'vchart' : isPivotTable(vseed) ? 'PivotTable' : 'ListTable';
      return {
        host,
        diagnostics: builder.diagnostics,
        spec: () => spec,
        canvas: dom.querySelector('canvas')!,
      };
    },
    clear,
  };
}
