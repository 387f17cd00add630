import { Builder } from 'chartfold';
import { type ChartEvents, mount, type MountedChart } from 'chartfold/dom';
import { lastEvent, type Painter } from './drawing.js';

// prettier-ignore
const EVENTS: (keyof ChartEvents)[] = [
  'click', 'dblclick', 'pointerover', 'dimensionClick', 'legend', 'brush', 'zoom', 'page', 'frame', 'annotationClick',
];

export function echartsPainter(element: HTMLElement): Painter {
  let chart: MountedChart | undefined;
  return {
    async paint(vseed, size) {
      if (chart) await chart.update(vseed);
      else {
        chart = mount(element, vseed);
        for (const name of EVENTS) chart.on(name, (detail) => (lastEvent.value = { name, detail }));
        await chart.ready;
      }
      const spec = async (): Promise<unknown> => {
        const builder = new Builder(vseed);
        await builder.prepare();
        return builder.build(size);
      };
      return { host: 'echarts', diagnostics: chart.diagnostics, spec };
    },
    clear() {
      chart?.dispose();
      chart = undefined;
    },
  };
}
