import * as whole from 'echarts';
import { rolldown } from 'rolldown';
import { beforeAll, expect, test, vi } from 'vitest';
import { Builder, echartsParts } from '../../src/index.js';
import { projectRoot } from '../support/browser.js';
import { examples } from '../support/examples.js';

const size = { width: 800, height: 500 };

/** Gives a copy of `echarts/core` in which nothing is registered yet, with every part by its name. */
let freshECharts: () => any;
beforeAll(async () => {
  const entry = `${projectRoot}/parts.js`;
  const code = ['core', 'charts', 'components', 'features', 'renderers']
    .map((name) => `export * from 'echarts/${name}';`)
    .join('');
  const build = await rolldown({
    input: entry,
    // Only in development does ECharts name a part that it misses.
    transform: { define: { 'process.env.NODE_ENV': '"development"' } },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? code : null),
      },
    ],
  });
  const { output } = await build.generate({ format: 'iife', name: 'echarts' });
  await build.close();
  freshECharts = new Function(`${output[0].code}; return echarts`) as () => any;
});

function shapesOf(echarts: any, option: object): string[] {
  const chart = echarts.init(null, null, { renderer: 'svg', ssr: true, ...size });
  chart.setOption({ ...option, animation: false });
  const shapes = chart
    .getZr()
    .storage.getDisplayList(true)
    .map(({ type, style, transform }: any) => `${type} ${style.text} ${transform?.map(Math.round)}`);
  chart.dispose();
  return shapes;
}

test('every example draws with the parts that are named as it does with all of ECharts', () => {
  const complaints = vi.spyOn(console, 'error');
  const byParts = new Map<string, any>();
  for (const [name, vseed] of examples) {
    const build = () => new Builder(vseed).build();
    const names = Object.values(echartsParts(build())).flat();
    if (!byParts.has(names.join())) {
      const echarts = freshECharts();
      echarts.use([...names, 'SVGRenderer'].map((part) => echarts[part]));
      byParts.set(names.join(), echarts);
    }
    expect(shapesOf(byParts.get(names.join()), build()), name).toEqual(shapesOf(whole, build()));
  }
  expect(byParts.size).toBeGreaterThan(8);
  expect(complaints).not.toHaveBeenCalled();
});

test('it finds parts in frames, in rules for sizes and on series, and none for an absent key', () => {
  expect(
    echartsParts({
      baseOption: { timeline: {}, xAxis: { breaks: [] }, title: undefined },
      options: [{ series: { type: 'effectScatter', markLine: {}, universalTransition: undefined } }],
      media: [{ option: { dataZoom: [{}], series: [{ type: 'chord', labelLayout: {} }, { id: 'a' }] } }],
    }),
  ).toEqual({
    charts: ['ChordChart', 'EffectScatterChart'],
    components: ['DataZoomComponent', 'GridComponent', 'MarkLineComponent', 'TimelineComponent'],
    features: ['AxisBreak', 'LabelLayout'],
  });
});
