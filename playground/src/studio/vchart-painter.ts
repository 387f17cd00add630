import { VChart } from '@visactor/vchart';
import { Builder } from 'chartfold/vchart';
import { h } from '../ui/dom.js';
import { lastEvent, type Painter } from './drawing.js';

const EVENTS = ['click', 'dblclick', 'pointerover'];

export function vchartPainter(element: HTMLElement): Painter {
  const dom = h('div', { class: 'vchart' });
  let chart: VChart | undefined;
  function clear(): void {
    chart?.release();
    chart = undefined;
    dom.remove();
  }
  return {
    async paint(vseed, size) {
      const builder = new Builder(vseed);
      await builder.prepare();
      const spec = builder.build(size);
      clear();
      element.append(dom);
      const animation = !matchMedia('(prefers-reduced-motion: reduce)').matches && undefined;
      chart = new VChart(
        { ...spec, ...size },
        { dom, autoFit: false, ...(animation === false && { animation }) },
      );
      for (const name of EVENTS)
        chart.on(name, { level: 'mark' }, ({ datum }) => void (lastEvent.value = { name, detail: datum }));
      chart.on(
        'legendItemClick',
        ({ value }) => void (lastEvent.value = { name: 'legendItemClick', detail: value }),
      );
      chart.renderSync();
      return {
        host: 'vchart',
        diagnostics: builder.diagnostics,
        spec: () => spec,
        canvas: chart.getCanvas(),
      };
    },
    clear,
  };
}
