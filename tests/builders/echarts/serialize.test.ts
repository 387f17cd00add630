import { describe, expect, onTestFinished, test } from 'vitest';
import { Builder, updateSpec } from '../../../src/index.js';
import { Builder as VChartBuilder } from '../../../src/vchart.js';
import { deepFreeze, drawOption } from '../../support/draw.js';
import { examples } from '../../support/examples.js';

const size = { width: 800, height: 500 };
const visible = (text: string) => text.replace(/[\u200b\u200c]/g, '');

function frozen(vseed: any, options: object = size) {
  const builder = new Builder(vseed);
  const option: any = builder.build({ ...options, serializable: true });
  expect(JSON.parse(JSON.stringify(option))).toStrictEqual(option);
  const lost = builder.diagnostics.filter(({ code }) => code === 'not-serializable');
  return { option, lost: lost.map(({ severity, path }) => `${severity} ${path}`) };
}

/** Every text and painted shape, with its place. */
function picture(option: any, frame = 0, at = size) {
  const timeline = option.timeline && {
    timeline: { ...option.timeline, autoPlay: false, currentIndex: frame },
  };
  const { labels, shapes } = drawOption({ ...option, ...timeline }, at);
  const box = ({ x, y, width, height }: any) => [x, y, width, height].map((n) => Math.round(n + 0.01)).join();
  const paint = (color: any) => (color && color !== 'none' ? JSON.stringify(color.colorStops ?? color) : '');
  return [
    ...labels.map((label) => `${visible(label.text)} ${label.color} ${box(label)}`),
    ...shapes.flatMap(({ type, style, ...rest }) => {
      const paints = paint(style.fill) + paint(style.lineWidth > 0 && style.stroke);
      return paints ? `${type} ${paints} ${box(rest)}` : [];
    }),
  ].sort();
}

function expectSamePicture(vseed: any) {
  const live: any = new Builder(vseed).build(size);
  const { option, lost } = frozen(vseed);
  expect(lost.filter((one) => one.startsWith('warning') && one !== 'warning tooltip')).toEqual([]);
  for (const frame of live.options ? [0, live.options.length - 1] : [0])
    expect(picture(option, frame)).toEqual(picture(live, frame));
}

const sales = [
  { city: 'Oslo', kind: 'tea', sales: 1200 },
  { city: 'Rome', kind: 'tea', sales: 3400 },
  { city: 'Oslo', kind: 'coffee', sales: 2500 },
];

describe('the picture is the same', () => {
  test.each(examples)('for the example %s', (_, vseed) => expectSamePicture(vseed));

  const long = (start: string) => start + ' has a very long name that no legend has room for'.repeat(4);
  test.each(['column', 'pie'])('for a %s whose legend is shortened', (chartType) =>
    expectSamePicture({
      chartType,
      dimensions: [{ id: 'kind', encoding: 'color' }],
      dataset: [long('x'), long('y')].map((kind) => ({ kind, sales: 5 })),
    }),
  );

  test.each([
    { yAxis: { log: true } },
    { locale: 'de-DE', measures: [{ id: 'sales', numFormat: { suffix: ' €', fractionDigits: 0 } }] },
    { measures: [{ id: 'sales', numFormat: { prefix: '$', fractionDigits: 0 } }] },
    { dimensions: [{ id: 'city' }, { id: 'kind', encoding: 'row' }] },
  ])('with %j', (options) => expectSamePicture({ chartType: 'line', dataset: sales, ...options }));
});

test('text is never read as a template', () => {
  const suffix = ' {a}{c0}{@x}{value}';
  const { option } = frozen({
    chartType: 'bar',
    dataset: [{ name: '{b} <i>', sales: 4 }],
    measures: [{ id: 'sales', numFormat: { suffix, fractionDigits: 0 } }],
    label: { labelOverlap: false },
  });
  const texts = drawOption(option).texts.map(visible);
  expect(texts).toEqual(expect.arrayContaining([`4${suffix}`, `3${suffix}`, '{b} <i>']));
  const { formatter } = option.series[0].data[0].tooltip;
  expect(formatter).toContain('&#123;b} &lt;i&gt;');
  expect(formatter).not.toContain('{');
});

test('axis labels still follow the plot at another size', () => {
  const vseed: any = { chartType: 'column', dataset: sales };
  const large = { width: 1200, height: 700 };
  expect(picture(frozen(vseed).option, 0, large)).toEqual(picture(new Builder(vseed).build(size), 0, large));
});

test('fixed shapes with no size are a warning, and stay on their axes', () => {
  const { option, lost } = frozen({ chartType: 'histogram', dataset: sales }, {});
  expect(lost).toContain('warning build');
  expect(picture(option, 0, { width: 1200, height: 700 })).toEqual(picture(option));
});

test('too many tooltips, and functions from updateSpec, are reported', () => {
  const axisPointer = deepFreeze({ label: { formatter: () => 'x' } });
  onTestFinished(updateSpec('line', (option) => ({ ...option, axisPointer })));
  const dataset = Array.from({ length: 5001 }, (_, i) => ({ x: `x${i}`, y: i }));
  expect(frozen({ chartType: 'line', dataset }).lost).toEqual([
    'warning tooltip',
    'warning axisPointer.label.formatter',
  ]);
});

test('the VChart entry says that it has no such form', () => {
  const builder = new VChartBuilder({ chartType: 'column', dataset: sales });
  builder.build({ serializable: true });
  expect(builder.diagnostics).toMatchObject([{ severity: 'warning', code: 'not-serializable' }]);
});
