import { readFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { Report } from '../../../src/diagnostics.js';
import { Builder, validate } from '../../../src/index.js';
import { drawnNumbers } from '../../../src/mcp/drawn.js';
import { Findings } from '../../../src/report/findings.js';
import { parseReport } from '../../../src/report/parse.js';

const sample = (name: string) =>
  readFile(new URL(`samples/${name}`, import.meta.url), 'utf8').catch(() =>
    new Report().fail('unreadable-file', name, 'There is no such file.'),
  );

function partsOf(value: any, kind: string): any[] {
  if (typeof value !== 'object' || value === null) return [];
  return [
    ...(value.kind === kind ? [value] : []),
    ...Object.values(value).flatMap((part) => partsOf(part, kind)),
  ];
}

async function read(text: string, name = 'report.md') {
  const findings = new Findings(name);
  const outline = await parseReport(text, findings, sample);
  const all = (kind: string) => partsOf(outline.blocks, kind);
  const chart = (title: string) => all('chart').find((block) => block.title?.[0].text === title);
  return { ...outline, all, chart, notes: findings.diagnostics.map(({ code, path }) => `${code} ${path}`) };
}

const textOf = (inlines: unknown) => [...partsOf(inlines, 'text')].map(({ text }) => text).join('');
const numbersOf = ({ document }: any) => drawnNumbers(new Builder(document).buildAdvanced());
const problemsOf = (charts: any[]) =>
  charts
    .flatMap(({ document }) => (typeof document.dataset === 'string' ? [] : validate(document)))
    .filter(({ severity }) => severity !== 'info');
const fence = (info: string, body: string) => `\`\`\`${info}\n${body}\n\`\`\`\n`;

describe('mviz', async () => {
  const { settings, blocks, all, chart, notes } = await read(await sample('mviz.md'));

  test('has loose front matter, rows of neighbours, and rules that underline nothing', () => {
    expect(settings).toMatchObject({ title: 'Bakery: the spring quarter', layout: 'dashboard' });
    expect(blocks.slice(0, 5).map(({ kind }) => kind)).toEqual([
      'row',
      'heading',
      'paragraph',
      'pageBreak',
      'row',
    ]);
    expect(
      all('row')
        .slice(0, 4)
        .map(({ cells }) => cells.map(({ span }: any) => span).join()),
    ).toEqual(['4,4,4,4', '8,8', '8,8', '5,5,6']);
    expect([notes, all('fault')]).toEqual([[], []]);
  });

  test('every chart draws, with the numbers that it was given', () => {
    expect(all('chart')).toHaveLength(15);
    expect(problemsOf(all('chart'))).toEqual([]);
    expect(numbersOf(chart('By line'))).toMatch(/Mar.*bread: €260k/);
    expect(numbersOf(chart('Sales and margin'))).toMatch(/Apr.*\$431K[^]*Apr.*24\.0%/);
    expect(numbersOf(chart('Visits'))).toMatch(/Entered.*3,100/);
    expect(numbersOf(chart('Cash'))).toMatch(/End.*115/);
    expect(numbersOf(chart('Customers'))).toMatch(/Sat.*120.*Early/);
    expect(numbersOf(chart('Minutes in the queue'))).toMatch(/Quay.*12.*7.*4.*3.*1/);
  });

  test('figures take its formats, and no format from a part of a word', () => {
    const cards = all('cards').map((block) => block.cards[0]);
    expect(cards.map(({ value }) => value)).toEqual(['$1.3m', '42', '', '$12.65k']);
    expect(cards[0].change).toEqual({ text: '3.4%', direction: 'down', tone: 'bad' });
    expect(cards[2].change).toEqual({ text: '310', direction: 'down', tone: 'good' });
  });

  test('tables keep their cells whole', () => {
    const [shops, piped] = all('table');
    expect(shops.rows[0].map(textOf)).toEqual(['Quay', '$668k', '2019', '26.0%', '', ' 92%', '2 ']);
    expect(shops.rows.map((row: any) => row[0][0].style)).toEqual(['strong', 'em']);
    expect(shops.shades.map((row: any) => row[3])).toEqual([1, 0]);
    expect(piped.rows[0].map(textOf)).toEqual(['7,340', '2031-04-09']);
    expect(textOf(all('callout')[0].title)).toBe('Tip');
  });

  test.each([
    ['bar', '{"x": "k", "data": [', /line 2/],
    ['bar file=gone.csv', '', /no such file/],
    ['bars size=[8,5]', '{}', /Did you mean "bar"/],
    ['line', '{"x": "k", "y": "slaes", "data": [{"k": "a", "sales": 1}]}', /Did you mean "sales"/],
    ['boxplot', '{"data": [[1, 2]]}', /min, q1/],
    ['delta', '{"value": "lots"}', /not a number/],
  ])('a faulty %s is shown in its place', async (info, body, message) => {
    const own = await read(`${fence(info, body)}${fence('big_value', '{"value": 1}')}`);
    expect(own.all('fault')).toMatchObject([{ line: 1, message: expect.stringMatching(message) }]);
    expect(own.all('cards')).toHaveLength(1);
  });

  test('a wide row wraps, a heading starts a page, and Mermaid stays code', async () => {
    const wide = fence('text size=[12,1]', '{"content": "a"}');
    const own = await read(
      `# One\n${wide}${wide}\n# Two\n${fence('mermaid', '{"code": ["graph TD", "A --> B"]}')}`,
    );
    expect(own.blocks.map(({ kind }) => kind)).toEqual(['row', 'row', 'pageBreak', 'heading', 'row']);
    expect([own.settings.title, own.notes]).toEqual(['One', ['no-room report.md:5']]);
    expect(own.all('code')).toMatchObject([{ text: 'graph TD\nA --> B\n', notice: expect.any(String) }]);
  });

  test('a file may be one block of JSON', async () => {
    const own = await read('{"type": "waterfall", "data": [{"name": "a", "value": 2, "type": "total"}]}');
    expect(own.all('chart')).toMatchObject([{ document: { chartType: 'waterfall' } }]);
  });
});

describe('MDV', async () => {
  const { settings, all, chart, notes, blocks } = await read(await sample('report.mdv'), 'report.mdv');

  test('reads its front matter, styles and containers', () => {
    expect(settings).toEqual({ title: 'Bakery', header: false, data: { months: './months.csv' } });
    expect(all('box').at(-1).style).toMatchObject({
      background: '#faf4e8',
      padding: '1.75rem',
      color: '#1b1f27',
    });
    expect([all('contents').length, all('row')[0].cells.length, all('callout')[0].type]).toEqual([
      1,
      2,
      'warning',
    ]);
    expect(textOf(blocks)).toMatch(/^The spring quarterFigures.*\{\{ this \}\}/);
    expect([notes, all('fault')]).toEqual([['loose-form report.mdv:25'], []]);
  });

  test('draws its blocks, and the forms of its guide', () => {
    expect(all('cards')[0].cards.map(({ value, change }: any) => [value, change?.direction])).toEqual([
      ['$1.28M', 'up'],
      ['41,238', 'down'],
      ['1,002', undefined],
    ]);
    expect(problemsOf(all('chart'))).toEqual([]);
    expect(chart('Shops').document.chartType).toBe('donut');
    expect(chart('Bread by month').document).toMatchObject({
      dataset: 'months',
      measures: [{ numFormat: { currency: 'USD', fractionDigits: 0 } }],
    });
    expect(numbersOf(chart('Returning customers'))).toMatch(/Quay.*2030: 41\.5%/);
    expect(all('table')[0].rows[0].map(textOf)).toEqual(['130000', 'Mar']);
  });

  test('a row with a cell too many names its line', async () => {
    const own = await read(fence('chart type=bar x=a y=b', 'a,b\nx,1\ny,z,2'));
    expect(own.all('fault')[0].message).toMatch(/^Line 4 has 3 cells/);
  });
});

test('T8’s entities become figures, changes and small charts', async () => {
  const { all, blocks } = await read(await sample('t8.md'));
  expect(textOf(blocks)).toContain('reached $1.28M, up . Waste moved by , and staff by +7 and -2.');
  expect(textOf(blocks)).not.toMatch(/[()=]/);
  expect(all('styled').find(({ hint }) => hint).hint).toBe('1,284,000');
  expect(all('change').map(({ text, direction, tone }) => [text, direction, tone].join())).toEqual([
    '14%,up,good',
    '-3%,down,good',
  ]);
  expect(
    all('spark')
      .map(({ spark }) => spark.shape)
      .join(),
  ).toBe('pie,line,bars,line,ticks,area,scatter,line,line');
  expect(all('spark').flatMap(({ spark }) => spark.spans ?? [])).toEqual([
    [2, 4],
    [2, 3],
  ]);
  expect([all('link')[0].href, all('styled').filter(({ style }) => style === 'underline').length]).toEqual([
    '#plan',
    1,
  ]);
});

test('markdown-ui’s charts read whole cells, and its inputs stay code', async () => {
  const { all, chart } = await read(await sample('widgets.md'));
  expect(problemsOf(all('chart'))).toEqual([]);
  expect(all('chart').map(({ document, height }) => `${document.chartType} ${height}`)).toEqual([
    'columnParallel 260',
    'line 400',
    'scatter 240',
    'pie 200',
  ]);
  expect(numbersOf(chart('Sales'))).toMatch(/Mar.*Bread: 260,000/);
  expect(numbersOf(chart('Waste'))).toMatch(/All 2 marks:\nMar.*12%/);
  expect(numbersOf(all('chart')[2])).toMatch(/All 4 marks[^]*900/);
  expect(all('code')).toMatchObject([{ text: expect.stringMatching(/^select/), notice: expect.any(String) }]);
});

test('our own reports, and samples of the dialects in them, are left as they are', async () => {
  const quoted = `\`\`\`\`md\n${fence('bar size=[8,5]', '{}')}${fence('stat', 'label,value')}\`\`\`\`\n`;
  const own = await read(
    `Title\n===\n\n__bold__ \`[a](rank)\` {{ count() }}\n\n${quoted}${fence('text', '{"a": 1}')}`,
  );
  expect(own.blocks.map(({ kind }) => kind)).toEqual(['heading', 'paragraph', 'code', 'code']);
  expect([own.all('styled')[0].style, own.all('value').length, own.settings]).toEqual(['strong', 1, {}]);
});
