import { Builder } from 'chartfold';
import { mount } from 'chartfold/dom';
import * as echarts from 'echarts';
import { parse, View } from 'vega';
import { compile } from 'vega-lite';
import { tuned } from '../by-hand.js';
import { charts, vegaLiteSpec } from '../charts.js';
import { race } from '../measure.js';
import { makeRows } from '../rows.js';

const SIZE = { width: 800, height: 500 };

/** A chart that is drawn bit by bit is stepped to its end, so that all are timed to the same picture. */
function finish(chart, dispose = () => chart.dispose()) {
  do {
    chart._onframe();
    chart.getZr().flush();
  } while (chart._scheduler.unfinished);
  const { painter, storage } = chart.getZr();
  while (!painter._doPaintList(storage.getDisplayList(), painter._prevDisplayList));
  return { ranges: () => rangesOf(chart), dispose };
}

function rangesOf(chart) {
  const values = new Map();
  for (const series of chart.getModel().getSeries()) {
    const { subType, name, id } = series;
    if (subType === 'custom') continue;
    const data = series.getData();
    // Bars of two colours may be drawn as two series of one name, and a heatmap as a series for each shade.
    const isCells = subType === 'heatmap' || id.startsWith('cells');
    const key = isCells ? 'cells' : subType === 'bar' ? name : id;
    const extent = data.getDataExtent(isCells ? 'value' : data.mapDimension('y'));
    values.set(key, [...(values.get(key) ?? []), ...extent.filter(Number.isFinite)]);
  }
  return Array.from(values.values(), (own) => [Math.min(...own), Math.max(...own)]);
}

function show(element, option) {
  const chart = echarts.init(element);
  chart.setOption(option);
  return finish(chart);
}

/** Each draws rows in an element, and can then tell the lowest and the highest value of each series drawn. */
const painters = {
  tuned: (element, { byHand }, rows) => show(element, { ...tuned(byHand(rows)), animation: false }),
  plain: (element, { byHand }, rows) => show(element, { ...byHand(rows), animation: false }),
  build: (element, { document }, dataset) => show(element, new Builder({ ...document, dataset }).build(SIZE)),
  async mount(element, { document }, dataset) {
    const chart = mount(element, { ...document, dataset });
    await chart.ready;
    return finish(chart.instance, () => chart.dispose());
  },
  async vega(element, _, rows) {
    const view = new View(parse(compile(vegaLiteSpec(rows, SIZE)).spec), {
      renderer: 'canvas',
      container: element,
    });
    await view.runAsync();
    const ranges = () =>
      view
        .scenegraph()
        .root.items[0].items.find(({ name }) => name === 'pathgroup')
        .items.map(({ items: [line] }) => {
          const values = line.items.map(({ datum }) => datum.sales);
          return [Math.min(...values), Math.max(...values)];
        });
    return { ranges, dispose: () => view.finalize() };
  },
};

window.racePaint = async (name, count, entrants, rounds) => {
  const ranges = {};
  const contender = (entrant) => async () => {
    // Vega marks the rows that it is given, so each painting has its own.
    const rows = makeRows(count, charts[name].shape);
    const element = document.body.appendChild(document.createElement('div'));
    element.style.cssText = `width:${SIZE.width}px;height:${SIZE.height}px`;
    await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
    const start = performance.now();
    const painted = await painters[entrant](element, charts[name], rows);
    // Reading a pixel makes the browser carry out the drawing that it has only noted down.
    for (const canvas of element.querySelectorAll('canvas')) canvas.getContext('2d').getImageData(0, 0, 1, 1);
    const time = performance.now() - start;
    ranges[entrant] ??= painted.ranges().map(String).sort();
    painted.dispose();
    element.remove();
    return time;
  };
  const times = await race(
    Object.fromEntries(entrants.map((entrant) => [entrant, contender(entrant)])),
    rounds,
  );
  return { times, ranges };
};
