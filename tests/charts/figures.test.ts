import { describe, expect, test } from 'vitest';
import { Builder } from '../../src/index.js';
import { ids } from '../support/charts.js';
import { draw } from '../support/draw.js';

function build(vseed: object) {
  const builder = new Builder(vseed as any);
  const { panels, description } = builder.buildAdvanced();
  return { panel: panels[0] as any, description, codes: builder.diagnostics.map(({ code }) => code) };
}

const dayOf = (day: number) => new Date(Date.UTC(2023, 0, 1 + day)).toISOString().slice(0, 10);
const days = (count: number) => Array.from({ length: count }, (_, day) => ({ date: dayOf(day), sales: 10 }));

describe('kpi', () => {
  const kpi = (more: object) => build({ chartType: 'kpi', ...more });
  const months = [
    { month: '2024-03', sales: 150, cost: 90, rate: 0.25 },
    { month: '2024-01', sales: 100, cost: 50, rate: 0.1 },
    { month: '2024-02', sales: 120, cost: 60, rate: 0.2 },
  ];
  const monthly = (measures: object[], more = {}) =>
    kpi({ dataset: months, dimensions: ids('month'), measures, ...more }).panel.figures;

  test('totals each measure over all rows, and infers no dimensions', () => {
    const dataset = months.map(({ month, sales, cost }, id) => ({ id, month, year: 2024, sales, cost }));
    const { panel, codes } = kpi({ dataset });
    expect(panel.figures).toMatchObject([
      { name: 'sales', text: '370' },
      { name: 'cost', text: '200' },
    ]);
    expect(panel.figures[0].change).toBeUndefined();
    expect(codes).toEqual([]);
  });

  test('counts rows that hold no number, and warns of a summed rate', () => {
    expect(kpi({ dataset: [{ name: 'a' }, { name: 'b' }] }).panel.figures).toMatchObject([
      { name: 'Count', value: 2 },
    ]);
    expect(kpi({ dataset: months, measures: ids('rate') }).codes).toContain('summed-rate');
  });

  test('works a formula out from all rows', () => {
    const measures = [{ id: 'margin', formula: '1 - sum(cost) / sum(sales)' }];
    expect(kpi({ dataset: months, measures }).panel.figures[0].value).toBeCloseTo(1 - 200 / 370);
  });

  test('shows the latest period, whatever the order of the rows, with its change and its trend', () => {
    const [figure] = monthly(ids('sales'));
    expect(figure).toMatchObject({
      text: '150',
      period: { text: 'Mar 2024', isComplete: true },
      change: { difference: 30, text: '+25%', arrow: '▲', tone: 'good', against: 'vs Feb 2024' },
    });
    expect([...figure.trend.values]).toEqual([100, 120, 150]);
  });

  test('takes a year and a month as one date', () => {
    const dataset = [
      { month: 1, year: 2025, sales: 8 },
      { month: 12, year: 2024, sales: 10 },
    ];
    const [figure] = kpi({ dataset, dimensions: ids('month', 'year') }).panel.figures;
    expect(figure).toMatchObject({ value: 8, change: { text: '-20%', arrow: '▼', tone: 'bad' } });
  });

  test('a rise is bad where lower is better, and a measure beats the document', () => {
    const figures = monthly([{ id: 'sales', higherIsBetter: true }, { id: 'cost' }], {
      higherIsBetter: false,
    });
    expect(figures.map(({ change }: any) => change.arrow + change.tone)).toEqual(['▲good', '▲bad']);
  });

  test('a percentage changes by points, and a change on zero is a difference', () => {
    expect(monthly([{ id: 'rate', numFormat: 'percent' }])[0].change.text).toBe('+5 pp');
    const dataset = [0, 7].map((sales, i) => ({ year: 2020 + i, sales }));
    expect(kpi({ dataset, dimensions: ids('year') }).panel.figures[0].change.text).toBe('+7');
  });

  test.each([
    [{ type: 'percentChange', offset: 'year' }, '+3.6%', 'vs a year earlier'],
    [{ type: 'change', offset: 2 }, '-20', 'vs 2 periods earlier'],
  ])('a window of %j says what the change is against, also outside `last`', (window, text, against) => {
    const dimensions = [{ id: 'date', timeUnit: 'month', last: 2 }];
    const { panel, codes } = kpi({
      dataset: days(365 + 60),
      dimensions,
      measures: [{ id: 'sales', window }],
    });
    expect(panel.figures).toMatchObject([{ text: '290', change: { text, against } }]);
    expect(codes).toEqual([]);
  });

  test('a target is a number, a column or a measure that is named as one', () => {
    const dataset = [
      { sales: 40, goal: 50 },
      { sales: 50, goal: 50 },
    ];
    for (const more of [{}, { target: 'goal' }, { measures: ids('sales'), target: 100 }])
      expect(kpi({ dataset, ...more }).panel.figures).toMatchObject([
        { target: { text: '90% of target 100', isMet: false } },
      ]);
    expect(kpi({ dataset, higherIsBetter: false }).panel.figures[0].target.isMet).toBe(true);
    expect(kpi({ dataset, target: 'gaol' }).codes).toEqual(['unknown-field']);
  });

  describe('a period that is not complete', () => {
    const latest = (dataset: object[], timeUnit: string | undefined, more = {}) =>
      kpi({ dataset, dimensions: [{ id: 'date', timeUnit }], measures: ids('sales'), ...more }).panel
        .figures[0];
    const firsts = (count: number) =>
      days(800)
        .filter(({ date }) => date.endsWith('-01'))
        .slice(0, count);
    const weekdays = days(120).filter(({ date }) => new Date(date).getUTCDay() % 6 > 0);

    test.each([
      ['days to the end of a month', days(90), 'month', {}, true],
      ['days to the middle of one', days(75), 'month', {}, false],
      [
        'days that a filter cuts short',
        days(90),
        'month',
        { filter: { field: 'date', operator: '<', value: '2023-03-20' } },
        false,
      ],
      ['weekdays to the last Friday', weekdays, 'month', {}, true],
      ['a row a month', firsts(3), 'month', {}, true],
      ['months to September', firsts(21), 'year', {}, false],
      ['months to December', firsts(24), 'year', {}, true],
      ['months to the end of a fiscal year', firsts(15), 'year', { fiscalYearStart: 4 }, true],
      ['days to a Sunday', days(15), 'week', {}, true],
      ['the same where weeks start then', days(15), 'week', { weekStart: 'sunday' }, false],
      ['months, as of the middle of the last', firsts(3), undefined, { asOf: '2023-03-15' }, false],
      ['months, as of its last day', firsts(3), undefined, { asOf: '2023-03-31' }, true],
    ])('%s', (_, dataset, unit, more, isComplete) => {
      expect(latest(dataset, unit, more).period.isComplete).toBe(isComplete);
    });

    test('is marked, and its sum is not judged', () => {
      expect(latest(days(75), 'month')).toMatchObject({
        period: { text: 'Mar 2023, incomplete' },
        change: { arrow: '▼', tone: 'neutral' },
        trend: { isOpen: true },
      });
    });
  });

  test('another dimension gives a figure for each value, and a screen reader gets them', () => {
    const dataset = ['East', 'West'].flatMap((region, i) =>
      months.map((row) => ({ ...row, region, sales: row.sales + i })),
    );
    const { panel, description } = kpi({
      dataset,
      dimensions: ids('region', 'month'),
      measures: ids('sales'),
    });
    expect(panel.figures.map(({ name, value }: any) => [name, value])).toEqual([
      ['East', 150],
      ['West', 151],
    ]);
    expect(description).toContain('East: 150, Mar 2024, +25% vs Feb 2024.');
  });

  test.each([
    [800, 500],
    [300, 160],
    [160, 90],
  ])('is drawn whole at %i × %i', (width, height) => {
    const vseed = { chartType: 'kpi', dataset: months, dimensions: ids('month'), measures: ids('sales') };
    const { texts, faults } = draw(vseed, { width, height });
    expect(texts).toEqual(expect.arrayContaining(['sales', '150', '▲ +25%', 'vs Feb 2024']));
    expect(faults()).toEqual([]);
  });
});

describe('sparkline', () => {
  const WORD = { width: 60, height: 16 };
  const word = (values: (number | null)[], type?: string) =>
    draw({ chartType: 'sparkline', dataset: values.map((value) => ({ value })), sparkline: { type } }, WORD);
  const linesOf = ({ shapes }: ReturnType<typeof draw>): number[][][] =>
    shapes.filter(({ type }) => type === 'polyline').map(({ shape }) => shape.points);

  test('fills the size of a word, from bare numbers, with no text', () => {
    const drawn = word([1, 5, 3]);
    const [[first, top, last]] = linesOf(drawn);
    expect([first[0], top[1], 60 - last[0], 16 - first[1]].map((gap) => gap > 0 && gap < 3)).not.toContain(
      false,
    );
    expect(last[1]).toBeCloseTo(8);
    expect([drawn.texts, drawn.warnings]).toEqual([[], []]);
  });

  test('breaks at a gap, and keeps the peak of a long run', () => {
    expect(linesOf(word([1, 2, null, 4, 5]))).toHaveLength(2);
    const [points] = linesOf(word(Array.from({ length: 5000 }, (_, i) => (i === 1234 ? 9 : i % 2))));
    expect(points.length).toBeLessThan(200);
    expect(Math.min(...points.map(([, y]) => y))).toBeLessThan(3);
  });

  test('bars grow from zero', () => {
    const bars = word([4, 8, -4], 'bar').shapes.filter(({ type, width }) => type === 'rect' && width < 16);
    expect(bars.map(({ y, height }) => [y, height].map((length) => Math.round(length * 0.75)))).toEqual([
      [4, 4],
      [0, 8],
      [8, 4],
    ]);
  });

  test('spaces dates truly, names each series, and can share a scale', () => {
    const dataset = ['a', 'b'].flatMap((name, i) =>
      [0, 1, 10].map((day) => ({ name, date: dayOf(day), value: (day + 1) * 10 ** i })),
    );
    const drawn = draw({ chartType: 'sparkline', dataset });
    const [[a, b, c]] = linesOf(drawn);
    expect((b[0] - a[0]) / (c[0] - a[0])).toBeCloseTo(0.1);
    expect(drawn.texts).toEqual(
      expect.arrayContaining(['a', '11', 'b', '110', 'Jan 1, 2023', 'Jan 11, 2023']),
    );
    const rangeOf = (more: object) =>
      build({ chartType: 'sparkline', dataset, ...more }).panel.lines[0].spark.range;
    expect([rangeOf({}), rangeOf({ independentScales: false })]).toEqual([
      [1, 11],
      [1, 110],
    ]);
  });
});

describe('bullet', () => {
  const dataset = [
    { team: 'A', sales: 150, target: 200 },
    { team: 'B', sales: 120, target: 100 },
  ];
  const scaleOf = (more = {}) => build({ chartType: 'bullet', dataset, ...more }).panel.scales[0];

  test('draws values, targets and bands on one scale from zero', () => {
    const { bullets, bands, ticks } = scaleOf({ bands: [250, 100, { to: 175, label: 'Fair' }] });
    expect(bullets).toMatchObject([
      { name: 'A', from: 0, to: 0.6, target: { at: 0.8, text: '75% of 200' } },
      { name: 'B', from: 0, to: 0.48, target: { at: 0.4, text: '120% of 100' } },
    ]);
    expect(bands.map(({ from, to }: any) => [from, to])).toEqual([
      [0, 0.4],
      [0.4, 0.7],
      [0.7, 1],
    ]);
    expect(ticks[0]).toEqual({ at: 0, text: '0' });
    expect(bullets[0].marks.tooltipAt(0).lines.map(({ value }: any) => value)).toEqual([
      '150',
      '200',
      'Fair',
    ]);
  });

  test('with no bands, a track runs to each target, or to 100%', () => {
    expect(scaleOf()).toMatchObject({
      ticks: [],
      bullets: [
        { to: 0.75, track: 1 },
        { to: 0.6, track: 0.5 },
      ],
    });
    expect(scaleOf({ dataset: [{ done: 0.4 }] })).toMatchObject({
      ticks: [],
      bullets: [{ to: 0.4, track: 1 }],
    });
  });

  test('a negative value runs back from zero, and a cut one warns', () => {
    const [bullet] = scaleOf({ dataset: [{ profit: -20, target: 60 }] }).bullets;
    expect([bullet.from, bullet.to]).toEqual([0.25, 0]);
    expect(build({ chartType: 'bullet', dataset, xAxis: { max: 130 } }).codes).toEqual(['cut-off']);
  });
});

describe('liquid', () => {
  const liquid = (dataset: object[], more = {}) => build({ chartType: 'liquid', dataset, ...more });

  test.each([
    [[{ used: 0.3 }], {}, ['30%']],
    [[{ used: '64.5%' }], { measures: ids('used') }, ['64.5%']],
    [[{ used_pct: 64 }], {}, ['64%']],
    [[{ used: 30 }], { target: 120 }, ['25%']],
    [[{ used: 30, size: 20 }], { measures: [{ id: 'used' }, { id: 'size', encoding: 'max' }] }, ['150%']],
    [
      [
        { disk: 'a', used: 30 },
        { disk: 'b', used: 10 },
      ],
      {},
      ['75%', '25%'],
    ],
  ])('finds the share in %j %j', (dataset, more, texts) => {
    expect(liquid(dataset, more).panel.vessels.map(({ text }: any) => text)).toEqual(texts);
  });

  test('says what it needs of a lone amount', () => {
    expect(liquid([{ used: 30 }])).toMatchObject({ panel: undefined, codes: ['unsuitable-data'] });
  });

  test.each([0.05, 0.25, 0.5, 0.9])('fills %f of the area', (used) => {
    const areaAt = (share: number): number => {
      const { shapes } = draw({ chartType: 'liquid', dataset: [{ used: share }] });
      const points: number[][] = shapes.find(({ type }) => type === 'polygon')!.shape.points;
      return points.reduce(
        (area, [x, y], i) => area + x * points.at(i - 1)![1] - y * points.at(i - 1)![0],
        0,
      );
    };
    expect(areaAt(used) / areaAt(1)).toBeCloseTo(used, 2);
  });
});

describe('pictures in table cells', () => {
  const table = (more: object) => {
    const builder = new Builder({ chartType: 'table', ...more } as any);
    return { table: builder.buildAdvanced().table!, codes: builder.diagnostics.map(({ code }) => code) };
  };
  const RECT = { x: 0, y: 0, width: 108, height: 16 };
  const lists = [
    { name: 'a', trend: [1, null, 3, 9], ends: [10, 30] },
    { name: 'b', trend: [5, 4, 3, 2], ends: '[20, 10]' },
  ];

  test('a list is a sparkline, and a list of two a pair, with no key', () => {
    const { table: own, codes } = table({ dataset: lists, totals: true });
    expect([0, 1, 2].map((row) => [1, 2].map((column) => own.cell(row, column).text))).toEqual([
      ['9', '10 → 30'],
      ['2', '20 → 10'],
      ['11', '40'],
    ]);
    expect(own.cell(1, 1).picture!.description).toBe('From 5 to 2, -60%');
    expect(own.sorted(1, false).cell(0, 0).text).toBe('b');
    expect(codes).toEqual([]);
  });

  test('the pairs of a column share a scale', () => {
    const { table: own } = table({ dataset: lists });
    const [a, b] = [0, 1].map((row) => own.cell(row, 2).picture!.shapes(RECT) as any[]);
    expect([a[0].center.x, a.at(-1).points[0].x, b[0].center.x, b.at(-1).points[0].x]).toEqual([
      4, 104, 54, 4,
    ]);
  });

  test.each(['table', 'pivotTable'])('a %s runs a sparkline along a dimension', (chartType) => {
    const dataset = ['a', 'b'].flatMap((name, i) =>
      [2, 0, 1].map((day) => ({ name, date: dayOf(day), sales: day + 1 + 10 * i })),
    );
    const measures = [
      { id: 'sales', sparkline: { over: 'date' } },
      { id: 'sales', alias: 'All', aggregate: 'sum' },
    ];
    const totals = { row: { showGrandTotals: true } };
    const { table: own, codes } = table({
      chartType,
      dataset,
      dimensions: [{ id: 'name', encoding: 'row' }],
      measures,
      totals,
    });
    const first = own.pivot ? 0 : 1;
    expect(own.pivot).toBe(chartType === 'pivotTable');
    if (first)
      expect([0, 1, 2].map((row) => own.sorted(1, true).cell(row, 0).text)).toEqual(['b', 'a', 'Total']);
    expect(
      [0, 1, 2].map((row) => [
        own.cell(row, first).picture!.description,
        own.value(row, first),
        own.value(row, first + 1),
      ]),
    ).toEqual([
      ['From 1 to 3, +200%', 3, 6],
      ['From 11 to 13, +18.2%', 13, 36],
      ['From 12 to 16, +33.3%', 16, 42],
    ]);
    expect(codes).toEqual([]);
  });

  test('says when there is nothing to run along', () => {
    expect(table({ dataset: [{ sales: 1 }], measures: [{ id: 'sales', sparkline: true }] }).codes).toEqual([
      'unsuitable-data',
    ]);
  });

  test('they are drawn clear of the text', () => {
    const { shapes, label } = draw(
      { chartType: 'table', dataset: lists.slice(1) },
      { width: 500, height: 200 },
    );
    const line = shapes.find(({ type, shape }) => type === 'polyline' && shape.points.length === 4)!;
    expect(line.x).toBeGreaterThan(label('b').x);
    expect(line.x + line.width).toBeLessThan(label('2').x);
  });
});
