import { chartTypes, type ChartType, type VSeed } from 'chartfold';
import { mount } from 'chartfold/dom';
import { catalog } from '#catalog';
import { examples } from '../data/examples.js';
import { h } from '../ui/dom.js';
import { glyph, icon } from '../ui/icons.js';
import { prefersStill } from '../ui/signal.js';
import { open } from '../work/store.js';

const TOUR: ChartType[] = ['column', 'area', 'line', 'streamgraph', 'barPercent', 'rose', 'heatmap'];
const STEP_MS = 3200;

/** The opening claim, and one document that proves it by changing its type. */
export function hero(): HTMLElement {
  const { dataset, dimensions, measures, title, subtitle } = examples.get('area')!;
  let vseed = { chartType: TOUR[0], title, subtitle, dimensions, measures, dataset } as VSeed;
  const stage = h('div', { class: 'hero-chart' });
  const chart = mount(stage, { ...vseed, theme: 'auto' });
  const word = h('mark');

  function show(chartType: ChartType): void {
    vseed = { ...vseed, chartType } as VSeed;
    word.textContent = `'${chartType}'`;
    buttons.forEach((button, i) => (button.ariaPressed = String(TOUR[i] === chartType)));
    void chart.update({ ...vseed, theme: 'auto' });
  }
  const buttons = TOUR.map((type) => {
    const { label: name } = catalog[type];
    return h(
      'button',
      { class: 'type', 'aria-label': name, title: name, onclick: () => show(type) },
      glyph(catalog[type].glyph),
    );
  });
  show(TOUR[0]);

  const demo = h(
    'div',
    { class: 'hero-demo' },
    stage,
    h('div', { class: 'hero-types', role: 'group', 'aria-label': 'Try a type' }, ...buttons),
  );
  // It goes round once, and stops for good when the reader takes over.
  const tour = setInterval(() => {
    const next = TOUR[(TOUR.indexOf(vseed.chartType) + 1) % TOUR.length];
    show(next);
    if (next === TOUR[0]) clearInterval(tour);
  }, STEP_MS);
  for (const name of ['pointerdown', 'focusin']) demo.addEventListener(name, () => clearInterval(tour));
  if (prefersStill()) clearInterval(tour);

  const ids = (fields: readonly { id: string }[]): (Node | string)[] =>
    fields.flatMap(({ id }, i) => [i > 0 ? ', { id: ' : '{ id: ', h('i', {}, `'${id}'`), ' }']);
  // prettier-ignore
  const code = h(
    'pre', { class: 'hero-code' },
    h('b', {}, 'new'), ' Builder({\n  chartType: ', word, ',\n  dimensions: [', ...ids(dimensions!),
    '],\n  measures: [', ...ids(measures!), '],\n  dataset,\n}).build();',
  );
  const words = h(
    'div',
    { class: 'hero-words' },
    h('h1', {}, 'Change one word.', h('br'), h('em', {}, 'Get the right chart.')),
    h(
      'p',
      {},
      `Name your dimensions and measures. chartfold works out the series, axes, labels and colours for any of ${chartTypes.length} chart types, in ECharts or VChart.`,
    ),
    code,
    h(
      'button',
      { class: 'button primary large', onclick: () => open({ name: 'Iowa’s electricity', vseed }) },
      'Edit this chart',
      icon('arrow'),
    ),
  );
  return h('div', { class: 'hero' }, words, demo);
}
