import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { beforeAll, describe, expect, test } from 'vitest';
import { workbook } from '../data/read/workbooks.js';
import { projectRoot } from '../support/browser.js';
import { drawOption } from '../support/draw.js';
import { pngSize, svgTexts } from '../support/images.js';
import { installedPackage, run, userFolder } from '../support/installed.js';

const vega = (name: string) => join(projectRoot, 'node_modules/vega-datasets/data', name);
const cells = [
  ['month', 'region', 'revenue'],
  ['2024-02', 'North', 1200],
  ['2024-01', 'North', 900],
  ['2024-03', 'North', 1500],
  ['2024-01', 'South', 400],
  ['2024-02', 'South', 650],
  ['2024-03', 'South', 700],
];
const sales = cells.map((row) => row.join()).join('\n');
const chart = { chartType: 'bar', title: 'Tea </script>', dataset: [{ name: 'Green', cups: 12 }] };

let folder: string;
let bin: string;
beforeAll(async () => {
  bin = join(await installedPackage(), 'node_modules/.bin/chartfold');
  folder = await userFolder({
    'sales.csv': sales,
    'sales.xlsx': workbook({
      Sales: { rows: cells },
      Staff: {
        rows: [
          ['team', 'people'],
          ['Ops', 4],
        ],
      },
    }),
    'chart.json': JSON.stringify(chart),
    'untidy.json': JSON.stringify({ ...chart, legnd: {} }),
    'wrong.json': JSON.stringify({ ...chart, chartType: 'colum' }),
    'broken.json': '{\n"chartType": "bar",\n"dataset": [{ "a": 1 } { "a": 2 }]\n}',
    'foreign.json': JSON.stringify({ data: chart.dataset }),
    'dates.csv': 'day,cups\n01/02/2024,5\n03/04/2024,7',
    'reports/staff.json': JSON.stringify({
      chartType: 'bar',
      dataset: { file: '../sales.xlsx', sheet: 'Staff' },
    }),
  });
});

/** Runs the installed command. Words are split at spaces, unless they come as a list. */
function chartfold(words: string | string[], input?: string | Uint8Array) {
  const args = typeof words === 'string' ? words.split(' ') : words;
  const { status, stdout, stderr } = spawnSync(bin, args, { cwd: folder, input, maxBuffer: 2 ** 26 });
  return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
}
const read = (name: string) => readFileSync(join(folder, name));

describe('render', () => {
  test('picks the fields and the type, and says so on stderr', () => {
    expect(chartfold('render sales.csv -o sales.png')).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringContaining('Chose "line"'),
    });
    expect(pngSize(read('sales.png'))).toEqual({ width: 800, height: 500 });
  });

  test('draws a workbook as the flags say, with dates in order', () => {
    const result = chartfold(
      'render sales.xlsx -t line -d month -d region -m revenue --theme dark -o sales.svg',
    );
    expect(result).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^warning: sales.xlsx: The sheet "Sales" was read.*\n$/),
    });
    const svg = read('sales.svg').toString();
    expect(svg).toContain('fill="#161a22"');
    expect(svg).toContain('Line chart of revenue by month, region');
    expect(svgTexts(svg).filter((text) => text.startsWith('2024'))).toEqual([
      '2024-01',
      '2024-02',
      '2024-03',
    ]);
  });

  test('turns a document on stdin into a page', () => {
    expect(chartfold('render - -o chart.html', read('chart.json')).status).toBe(0);
    const html = read('chart.html').toString();
    expect(html).toContain('<title>Tea &lt;/script&gt;</title>');
    expect(html.match(/<\/script/g)).toHaveLength(3);
  });

  test('writes an option that ECharts draws', () => {
    const { stdout } = chartfold('render sales.csv -t column -d region -m revenue:mean -f json');
    expect(drawOption(JSON.parse(stdout)).texts).toEqual(expect.arrayContaining(['North', '1,200', '583']));
  });

  test('pipes a PNG', () => {
    const { bytes, stderr } = chartfold('render - -q -f png --width 300 --height 200 --scale 2', sales);
    expect([pngSize(bytes), stderr]).toEqual([{ width: 600, height: 400 }, '']);
  });

  test("finds a document's file from the document, and lets flags replace its keys", () => {
    const { stdout } = chartfold('render reports/staff.json -t donut --title Staff');
    expect(stdout).toContain('Staff: Donut chart of people by team');
  });

  test.each([
    ['stocks.csv', '', 'Line chart of price by date, symbol'],
    ['penguins.json', '', 'Scatter plot of Beak Length (mm), Beak Depth (mm) by Species'],
    ['miserables.json', '', 'by source, target'],
    ['unemployment.tsv', '-t histogram', 'Histogram of rate'],
    ['iowa-electricity.csv', '-t pie', 'Pie chart of net generation by source'],
    ['seattle-weather.csv', '-m temp_max', 'Line chart of temp max by date,'],
    ['seattle-weather.csv', '-t calendar -m wind', 'Calendar of wind by date'],
    ['cars.json', '-d origin -m horsepower:median', 'Column chart of Horsepower by Origin'],
  ])('draws %s %s', (file, flags, description) => {
    const { status, stdout, stderr } = chartfold(['render', vega(file), ...flags.split(' ').filter(Boolean)]);
    expect([status, /<desc>(.*)<\/desc>/.exec(stdout)?.[1]], stderr).toEqual([
      0,
      expect.stringContaining(description),
    ]);
  });
});

describe('a failure', () => {
  test.each([
    [1, 'render absent.csv', 'error: absent.csv: There is no such file'],
    [1, 'render wrong.json -o kept.svg', 'Did you mean "column"?'],
    [1, 'render broken.json -o kept.svg', 'broken.json, line 3: This is not valid JSON'],
    [1, 'render untidy.json --strict -o kept.svg', 'warning: legnd:'],
    [1, 'render dates.csv -o kept.svg', '--input-locale'],
    [1, 'render sales.csv -m revenu -o kept.svg', 'Did you mean "revenue"?'],
    [1, 'render sales.csv -o absent/a.svg', 'error: absent: There is no such file or folder'],
    [2, 'render sales.csv -m revenue:average', 'sum, mean, min, max, count, median'],
    [2, 'render sales.csv -t lien', 'Did you mean "line"?'],
    [2, 'render sales.csv --width wide', 'a number above 0'],
    [2, 'render sales.csv -o a.gif', '.svg, .png, .html, .json'],
    [2, 'render chart.json -o chart.json', 'This is the input'],
    [2, 'rendr sales.csv', 'Did you mean render?'],
  ])('exits with %i from "%s", names the cause and changes no file', (status, words, cause) => {
    writeFileSync(join(folder, 'kept.svg'), 'before');
    const before = readdirSync(folder);
    expect(chartfold(words)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(cause) });
    expect([readdirSync(folder), read('kept.svg').toString()]).toEqual([before, 'before']);
  });
});

test.each([
  ['chart.json', 0, []],
  ['untidy.json', 0, ['unknown-key']],
  ['untidy.json --strict', 1, ['unknown-key']],
  ['wrong.json', 1, ['unknown-chart-type']],
  ['broken.json', 1, ['broken-file']],
  ['foreign.json', 1, ['bad-document']],
  ['sales.csv', 0, ['data-file']],
])('check %s exits with %i', (words, expected, codes) => {
  const { status, stdout } = chartfold(`check ${words} --json`);
  expect([status, JSON.parse(stdout).map(({ code }: any) => code)]).toEqual([expected, codes]);
});

test('check runs filter code, and advice fails nothing', () => {
  const barStyle = { barColor: 'red', dynamicFilter: { code: 'return [{ __row_index: 0, field: "cups" }]' } };
  const { status, stdout } = chartfold(
    'check - --strict',
    JSON.stringify({ ...chart, barStyle, xAxis: { min: 5 } }),
  );
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^info: xAxis: Bars start at 5.*\n0 errors, 0 warnings\n$/),
  ]);
});

describe('inspect', () => {
  const tableOf = (city: string) => ({
    columns: [
      { key: 'day', type: 'date' },
      { key: 'city', type: 'text' },
      { key: 'zip', type: 'text' },
      { key: 'sales', type: 'number' },
    ],
    rows: [
      { day: '2024-03-25', city, zip: '00501', sales: -1200.5 },
      { day: '2024-03-26', city: 'Rome', zip: '00184', sales: null },
    ],
  });
  const csv = (city = 'Köln') =>
    `day,city,zip,sales\n2024-03-25,${city},00501,-1200.5\n2024-03-26,Rome,00184,\n`;
  const { rows } = tableOf('Köln');
  const sheet = [
    ['day', 'city', 'zip', 'sales'],
    [[45376, 14], 'Köln', '00501', -1200.5],
    [[45377, 14], 'Rome', '00184', null],
  ];

  test.each<[string, string | Uint8Array, string?]>([
    ['CSV with a byte-order mark and CRLF', `\ufeff${csv().replaceAll('\n', '\r\n')}`],
    ['TSV with CR', csv().replaceAll(',', '\t').replaceAll('\n', '\r')],
    ['UTF-16', iconv.encode(csv(), 'utf-16')],
    ['Windows-1252', iconv.encode(csv(), 'windows-1252')],
    ['GBK', iconv.encode(csv('北京市朝阳区'), 'gbk'), '北京市朝阳区'],
    ['Shift-JIS', iconv.encode(csv('さいたま市'), 'shift_jis'), 'さいたま市'],
    [
      'semicolons under a sep= line',
      'sep=;\nday;city;zip;sales\n25.03.2024;Köln;00501;-1.200,50\n26.03.2024;Rome;00184;-',
    ],
    [
      'a report',
      'Sales\n\nday,,city,zip,sales\n03/25/2024,, Köln ,00501,"(1,200.50)"\n,,,,\n03/26/2024,,Rome,00184,N/A',
    ],
    ['JSON', JSON.stringify(rows)],
    ['JSON Lines', rows.map((row) => JSON.stringify(row)).join('\n')],
    ['xlsx with Excel dates', workbook({ Sales: { rows: sheet as any } })],
  ])('reads %s', (_, content, city = 'Köln') => {
    expect(JSON.parse(chartfold('inspect - --json', content).stdout)).toEqual(tableOf(city));
  });

  test.each([
    ['dates.csv --input-locale en-GB', undefined, { day: '2024-02-01', cups: 5 }],
    ['sales.xlsx --sheet 2', undefined, { team: 'Ops', people: 4 }],
    ['- --delimiter ~', 'a~b\nx~1', { a: 'x', b: 1 }],
    ['- --encoding windows-1250', iconv.encode('a,b\nŁódź,1', 'windows-1250'), { a: 'Łódź', b: 1 }],
  ])('obeys %s', (words, input, first) => {
    expect(JSON.parse(chartfold(`inspect ${words} --json`, input).stdout).rows[0]).toEqual(first);
  });

  test('prints a summary, and what the reader skipped', () => {
    const { stdout, stderr } = chartfold('inspect -', `Monthly report\n\n${sales}`);
    expect(stdout).toMatch(/^6 rows, 3 columns\n[^]*revenue +number +0 +1200, 900, 1500\n$/);
    expect(stderr).toMatch(/^warning: standard input, line 1: "Monthly report"/);
  });
});

test('suggest ranks types with reasons, and its documents can be rendered', () => {
  expect(chartfold('suggest sales.csv').stdout).toMatch(/^1\. +line +"month" runs in time.*\n2\. /);
  const [{ vseed }] = JSON.parse(chartfold('suggest sales.csv --json').stdout);
  expect(vseed.dataset).toEqual({ file: 'sales.csv' });
  expect(svgTexts(chartfold('render -', JSON.stringify(vseed)).stdout)).toContain(
    'Revenue by month and region',
  );
});

test('the entries for export and the schema load in plain Node', async () => {
  const script = `import { createRequire } from 'node:module';
    const schema = createRequire(import.meta.url)('chartfold/schema.json');
    console.log(schema.type, Object.keys(await import('chartfold/node')).join());`;
  const { stdout } = await run(await userFolder({ 'main.js': script }), 'node', 'main.js');
  expect(stdout).toBe('object renderHTML,renderPNG,renderSVG\n');
});
