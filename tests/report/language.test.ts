import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { ChartfoldError } from '../../src/index.js';
import { renderReport } from '../../src/report/index.js';
import { fence, folderWith, ORDERS, revenueBy, written } from './support.js';

const outer = folderWith({
  'in/orders.csv': ORDERS,
  'in/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>',
  'in/brand.yaml': 'colorScheme: ["#aa0055", "#005577"]',
  'private.csv': 'word\nhidden\n',
});
const root = join(outer, 'in');
afterAll(() => rmSync(outer, { recursive: true }));

const report = (body: string, front = '') => `---\ndata: { orders: orders.csv }\n${front}---\n${body}`;
const write = (body: string, front = '', options = {}) =>
  written(report(body, front), { root, static: true, ...options });

describe('a value in a sentence', () => {
  test.each([
    ['count()', '5'],
    ['sum(revenue)', '1,000'],
    ['sum(revenue - cost) / sum(revenue) | percent', '50.00%'],
    ['orders: mean(revenue) | currency(EUR, 0)', '€200'],
    ['sum(revenue) * 1234 | currency | compact', '$1.23M'],
    ['countDistinct(buyer)', '3'],
    ['median(revenue) | number(1)', '150.0'],
    ['max(at) | date', 'March 31, 2030'],
    ['last(buyer)', 'bo'],
    ["sum(region = 'East' || cost > 190)", '3'],
    ["if(sum(cost) > 400, 'high', 'low')", 'high'],
    ['sum(cost) / sum(revenue) - 1 | percent(0) | change', '▼50%'],
    ['sum(revenue) / 0', '–'],
  ])('{{ %s }} is %s', async (formula, expected) => {
    const { text, problems } = await write(`{{ ${formula} }}`);
    expect([text, problems]).toEqual([expected, []]);
  });

  test('works in a table cell and a title, and not in code', async () => {
    const { text, html } = await write(
      '| a |\n|---|\n| {{ 1 / 4 | percent(0) }} |\n\n`{{ a | b }}`',
      'title: {{ count() }} orders\n',
    );
    expect(text).toBe('5 orders a25% {{ a | b }}');
    expect(html).toContain('<title>5 orders</title>');
  });

  test('a kpi gives its figure, its change and its trend', async () => {
    const values =
      'values:\n  sales: { dimensions: [{ id: at, timeUnit: month }], measures: [{ id: revenue }] }\n';
    const { text, main } = await write('{{ sales }} {{ sales | change }} {{ sales | trend }}', values);
    expect(text).toBe('500 ▲150%');
    expect(main).toMatch(/class="change good".*<svg class="spark/s);
  });
});

describe('params', () => {
  const body = '{{ region }}: {{ sum(revenue) }}';

  test('one with a column’s name narrows the rows', async () => {
    expect((await write(body, 'params: { region: East }\n')).text).toBe('East: 250');
    expect((await write(body, '', { params: { region: 'West' } })).text).toBe('West: 750');
  });

  test('one that is placed with $ applies only there, and stays a value', async () => {
    const share = '{{ sum(if(region = $region, revenue, 0)) }} of {{ sum(revenue) }}';
    expect((await write(share, 'params: { region: East }\n')).text).toBe('250 of 1,000');
    expect(
      (await write(share, 'params: { region: East }\n', { params: { region: "x' or 'a' = 'a" } })).text,
    ).toBe('0 of 1,000');
  });

  test('a misspelt name or value is told', async () => {
    await expect(write('Text', '', { params: { regoin: 'West' } })).rejects.toThrow('Did you mean "region"?');
    expect((await write(body, '', { params: { region: 'Wset' } })).problems[0].message).toContain(
      'Did you mean "West"?',
    );
  });
});

describe('a faulty block', () => {
  const body = [
    'One\n{{ sum(revenu) }}\n',
    fence('chartType: colum'),
    fence('chartType: line\n  x: [1'),
    fence(`dataset: order\n${revenueBy('{ id: region }')}`),
    '{{ revenue }} {{ count() | precent }} {{ sum(buyer) }}\n',
    fence(revenueBy('{ id: region }')),
  ].join('\n');

  test('shows its message and line in place, and the rest is drawn', async () => {
    const { main, problems } = await write(body, '', { file: join(root, 'a.md') });
    expect(problems.map(({ path, code }) => `${path.slice(root.length + 1)} ${code}`)).toEqual([
      'a.md:5 bad-formula',
      'a.md:7 unknown-chart-type',
      'a.md:12 bad-document',
      'a.md:16 unknown-dataset',
      'a.md:23 not-drawn',
      'a.md:23 bad-format',
      'a.md:23 bad-formula',
    ]);
    expect(main.match(/role="alert"/g)).toHaveLength(7);
    expect(main).toContain('<b>a.md:5</b>');
    expect(main).not.toContain(root);
    expect(main.match(/<figure/g)).toHaveLength(1);
  });

  test('fails under strict, as a warning does', async () => {
    await expect(write(body, '', { strict: true })).rejects.toThrow('report.md:5');
    await expect(write('Text', 'titel: x\n', { strict: true })).rejects.toThrow('Did you mean "title"?');
  });

  test('a later version and deep nesting are refused', async () => {
    await expect(write('Text', 'version: 2\n')).rejects.toThrow('version 2');
    for (const level of ['> ', '::: note\n'])
      await expect(write(`${level.repeat(500)}x`)).rejects.toThrow('over the limit of 32');
  });

  test('any text gives a page or a ChartfoldError', async () => {
    const pieces = [
      '\n',
      '\n\n',
      '---\n',
      '::: columns\n',
      '::: col 20\n',
      ':::\n',
      '```chart span=8\n',
      '```\n',
      '{{',
      '}}',
      'count()',
      '|',
      '[^a]',
      '[^a]: ',
      '# ',
      '- ',
      '> ',
      'a: &x [*x]',
      'chartType: kpi\n',
      '![](%)',
      '^[',
      ']',
    ];
    const property = fc.asyncProperty(
      fc.array(fc.constantFrom(...pieces), { maxLength: 25, size: 'max' }),
      fc.constantFrom('article', 'slides'),
      async (parts, layout) => {
        const result = await write(parts.join(''), '', { layout }).catch((error) => error);
        expect(
          result instanceof ChartfoldError || typeof result.html === 'string',
          String(result.stack),
        ).toBe(true);
      },
    );
    await fc.assert(property, { seed: 21, numRuns: 150 });
  });
});

describe('safety', () => {
  test('raw HTML, script links and data stay text', async () => {
    const markup = '</script><img src=x onerror=alert(1)> {{ count() }} **b**';
    const body = `<script>alert(1)</script> [a](javascript:alert(1)) [b](ms-word:x) {{ first(name) }}\n\n${fence('chartType: table')}${fence('chartType: bar')}`;
    const data = { rows: [{ name: markup, n: 1 }] };
    const { html, text } = await written(`---\ntitle: </style><b>\n---\n${body}`, { data, static: true });
    expect(html).not.toMatch(/<script|<img|href="(?:javascript|ms-word)|<strong>/);
    expect(html.match(/<\/style>/g)).toHaveLength(1);
    expect(text.match(/\{\{ count\(\) \}\} \*\*b\*\*/g)).toHaveLength(2);
    const { markdown } = await renderReport('{{ first(name) }}', { data, format: 'md' });
    expect(markdown).toBe('\\</script\\>\\<img src=x onerror=alert(1)\\> \\{{ count() }} \\*\\*b\\*\\*\n');
  });

  test('no file is read outside the folder, by name or by link, until root widens it', async () => {
    symlinkSync(join(outer, 'private.csv'), join(root, 'link.csv'));
    const file = join(root, 'a.md');
    for (const path of ['../private.csv', join(outer, 'private.csv'), 'link.csv']) {
      const markdown = `---\ndata: { rows: ${path} }\n---\n{{ word }} ![](${path})`;
      const { text, problems } = await written(markdown, { file, static: true });
      expect(text).not.toContain('hidden');
      expect(new Set(problems.map(({ code }) => code))).toEqual(new Set(['outside-root']));
      expect((await written(markdown, { file, root: outer, static: true })).text).toMatch(
        /^hidden .* is not a PNG/,
      );
    }
  });

  test('an image goes inside, and one on the web becomes a link', async () => {
    const { main, problems } = await write('![Logo](logo.svg) ![Far](https://example.com/a.png)');
    expect(main).toMatch(
      /<img src="data:image\/svg\+xml;base64,[^>]*> <a href="https:\/\/example.com\/a.png">Far/,
    );
    expect(problems.map(({ code }) => code)).toEqual(['remote-image']);
  });
});

test('spans share a row, and a row that is full wraps', async () => {
  const { main } = await write([10, 6, 8].map((span) => fence('chartType: kpi', `span=${span}`)).join('\n'));
  const rows = main.split('<div class="row">').slice(1);
  expect(rows.map((row) => row.match(/(?<=--span:)\d+/g))).toEqual([['10', '6'], ['8']]);
});

test('a theme file colours the charts, and a series keeps its colour in all of them', async () => {
  const body =
    fence(revenueBy('{ id: product }, { id: region }')) +
    fence(
      `${revenueBy('{ id: product }, { id: region }')}\nfilter: [{ field: revenue, operator: "!=", value: 100 }]`,
    );
  const { pictures } = await renderReport(report(body, 'theme: brand.yaml\n'), { root, format: 'md' });
  const [first, second] = pictures.map(({ content }) => new TextDecoder().decode(content));
  // The legend's swatch stands before its name.
  const swatchOf = (svg: string) =>
    svg
      .slice(0, svg.lastIndexOf('>West<'))
      .match(/#aa0055|#005577/g)!
      .at(-1);
  expect([swatchOf(first), swatchOf(second)]).toEqual(['#005577', '#005577']);
});

test('plain Markdown has the figures, the tables and the notes, and names its pictures', async () => {
  const body = `We took {{ count() }}.[^a]\n\n::: warning Mind\nThis.\n:::\n\n${fence(revenueBy('{ id: region, encoding: row }', 'pivotTable'))}\n${fence(`title: Sales\n${revenueBy('{ id: region }')}`)}\n[^a]: Orders.`;
  const { markdown, pictures } = await renderReport(report(body, 'title: Orders\n'), {
    root,
    format: 'md',
    pictureName: 'my out',
  });
  expect(markdown.replace(/!\[.*\]/, '![]')).toBe(
    '# Orders\n\nWe took 5.[^1]\n\n> [!WARNING]\n> **Mind**\n>\n> This.\n\n| region | revenue |\n| --- | --: |\n| East | 250 |\n| West | 750 |\n\n**Sales**\n\n![](my%20out-1.svg)\n\n[^1]: Orders.\n',
  );
  expect(pictures.map(({ name }) => name)).toEqual(['my out-1.svg']);
});

test('SQL gives the rows of a small result, and answers for a large one', async () => {
  const front = `---\nparams: { least: 150 }\ndata:\n  few: { sql: "select * from '${root}/orders.csv' where revenue >= $least" }\n  many: { sql: "select i % 2 as odd, i as revenue from range(300000) t(i)" }\n  far: { sql: "select * from '${outer}/private.csv'" }\n---\n`;
  const body = `{{ count() }} {{ many: sum(revenue) }}\n\n${fence(`dataset: many\n${revenueBy('{ id: odd, encoding: row }', 'pivotTable')}`)}`;
  const { text, problems } = await written(front + body, { root, static: true });
  expect(text).toMatch(/3 44,999,850,000 oddrevenue022,499,850,000 122,500,000,000$/);
  expect(problems.map(({ path }) => path)).toEqual(['report.md:6']);
});
