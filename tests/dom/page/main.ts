import { link, mount } from '../../../src/dom/index.js';
import { eventNames } from '../../../src/dom/events.js';
import { updateSpec } from '../../../src/index.js';

const page = window as any;

/** Every element that ECharts has drawn, with its box on the canvas. */
function drawn(chart = page.chart) {
  return chart.instance
    .getZr()
    .storage.getDisplayList(true)
    .filter((element: any) => !element.invisible)
    .map((element: any) => {
      const box = element.getBoundingRect().clone();
      if (element.transform) box.applyTransform(element.transform);
      const { text, fill, stroke, opacity, lineWidth } = element.style;
      const { x, y, width, height } = box;
      const shape = element.type === 'ec-polyline' ? undefined : { ...element.shape };
      return { type: element.type, text, fill, stroke, opacity, lineWidth, x, y, width, height, shape };
    });
}

/** Mounts a document, and logs its events in `events`. */
async function show(vseed: any) {
  page.chart = mount(document.getElementById('chart')!, vseed);
  page.events = [];
  for (const name of eventNames)
    page.chart.on(name, (detail: any) => page.events.push({ name, ...detail, event: detail.event?.type }));
  await page.chart.ready;
}

Object.assign(page, { link, mount, updateSpec, drawn, show, loadReact: () => import('./react.js') });
