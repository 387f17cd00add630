import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contrast, flatten } from '../../builders/shared/color.js';
import { Builder, registerTheme } from '../../src/index.js';
import { linesOf, list, orders, pivot, tableOf } from '../support/tables.js';

describe('a list', () => {
  test('keeps every row, under bands for its groups', () => {
    const { heads, lines, table, warnings } = tableOf(
      list({
        dimensions: [{ id: 'region' }, { id: '__MeaId__' }],
        measures: [{ id: 'money', children: [{ id: 'in', children: [{ id: 'sales' }] }, { id: 'price' }] }],
      }),
    );
    expect(heads).toEqual(['region', 'money/in/sales', 'money/price']);
    expect(table.columns.map(({ depth }) => depth)).toEqual([3, 1, 2]);
    expect(lines).toEqual(['West|10|1', 'West|20|2', 'East|5|9', 'West|40|6', 'East|-15|']);
    expect(warnings).toEqual([]);
  });

  test.each([
    ['sum', 'Total||60|18'],
    [true, 'Total||60|18'],
    [{ row: { showGrandTotals: true } }, 'Total||60|18'],
    ['avg', 'Average||12|4.5'],
    ['median', 'Median||10|4'],
    ['max', 'Maximum||40|9'],
    ['min', 'Minimum||-15|1'],
    ['count', 'Count||5|4'],
  ])('totals: %j', (totals, line) => expect(tableOf(list({ totals })).lines.at(-1)).toBe(line));

  test("a total follows the measure's aggregate, and a count takes no unit", () => {
    const measures = [{ id: 'price', aggregate: 'mean', numFormat: { prefix: '$' } }];
    expect(tableOf(list({ measures, totals: 'sum' })).lines.at(-1)).toBe('Total||$4.50');
    expect(tableOf(list({ measures, totals: 'count' })).lines.at(-1)).toBe('Count||4');
  });

  test('emptyCellText stands for missing values, not for 0 or text', () => {
    const dataset = [null, undefined, Infinity, 0, '', 'lots'].map((n, i) => ({ a: i ? 'x' : null, n }));
    const document = { chartType: 'table', dataset, measures: [{ id: 'n' }] };
    expect(tableOf({ ...document, emptyCellText: '—' }).lines).toEqual([
      '—|—',
      'x|—',
      'x|—',
      'x|0',
      'x|',
      'x|lots',
    ]);
    expect(tableOf(document).lines[0]).toBe('(null)|');
  });

  test('sort and page choose the rows, whose origin is their place in the dataset', () => {
    const page = { field: 'region', currentValue: 'West' };
    const { table, lines } = tableOf(
      list({ page, sort: { orderBy: 'sales', order: 'desc' }, totals: 'sum' }),
    );
    expect(lines).toEqual(['West|Bend|40|6', 'West|Reno|20|2', 'West|Reno|10|1', 'Total||70|9']);
    expect(table.origin(0, 2)).toEqual({
      rowIndexes: [3],
      dimensions: { region: 'West', city: 'Bend' },
      measure: 'sales',
      value: 40,
    });
    expect(
      tableOf(list({ sort: { customOrder: ['Erie', 'Bend'] } })).lines.map((line) => line.slice(5, 9)),
    ).toEqual(['Erie', 'Bend', 'Reno', 'Reno', 'Troy']);
    expect(tableOf(list({ sort: { orderBy: 'sale' } })).warnings).toEqual(['unknown-field sort.orderBy']);
  });

  test('sorting either way leaves missing values and the total last', () => {
    const { table } = tableOf(list({ totals: 'sum' }));
    const prices = (descending: boolean) =>
      linesOf(table.sorted(3, descending)).map((line) => line.split('|')[3]);
    expect(prices(false)).toEqual(['1', '2', '6', '9', '', '18']);
    expect(prices(true)).toEqual(['9', '6', '2', '1', '', '18']);
  });
});

describe('a pivot', () => {
  const all = { showGrandTotals: true, showSubTotals: true };

  test('nests its headers, with subtotals and totals', () => {
    const { heads, lines, table } = tableOf(pivot({ totals: { row: all, column: all }, emptyCellText: '·' }));
    expect(heads).toEqual(['2024/Sales', '2025/Sales', 'Total/Sales']);
    expect(lines).toEqual([
      'West/Reno|10|20|30',
      'West/Bend|40|·|40',
      'West/Subtotal|50|20|70',
      'East/Troy|5|·|5',
      'East/Erie|·|-15|-15',
      'East/Subtotal|5|-15|-10',
      'Total|55|5|60',
    ]);
    expect(table.footerCount).toBe(1);
    expect(table.origin(2, 0)).toEqual({
      rowIndexes: [0, 3],
      dimensions: { region: 'West', year: 2024 },
      measure: 'sales',
      value: 50,
    });
  });

  test('every cell and total is the aggregate of exactly its source rows', () => {
    const row = fc.record({
      a: fc.nat(2),
      b: fc.constantFrom('x', 'Total', null),
      c: fc.nat(2),
      n: fc.integer({ min: -9, max: 9 }),
    });
    const sides = fc.array(fc.constantFrom('row', 'column'), { minLength: 4, maxLength: 4 });
    const ids = fc.shuffledSubarray(['a', 'b', 'c', '__MeaId__'], { minLength: 4 });
    const property = fc.property(fc.array(row, { minLength: 1 }), sides, ids, (dataset, encodings, order) => {
      const dimensions = order.map((id, i) => ({ id, encoding: encodings[i] }));
      const { table } = tableOf(
        pivot({
          dataset,
          dimensions,
          measures: [{ id: 'n', aggregate: 'mean' }],
          totals: { row: all, column: all },
        }),
      );
      for (let y = 0; y < table.rowCount; y++) {
        table.columns.forEach((_, x) => {
          const wanted = Object.entries(table.origin(y, x).dimensions);
          const rows = dataset.filter((one: any) => wanted.every(([id, value]) => one[id] === value));
          expect(table.value(y, x)).toBe(
            rows.length > 0 ? rows.reduce((sum, { n }) => sum + n, 0) / rows.length : null,
          );
        });
      }
    });
    fc.assert(property, { seed: 5, numRuns: 60 });
  });

  test('dimensions take turns, and measures go where they are asked to', () => {
    const document = pivot({
      dimensions: [{ id: 'year' }, { id: 'region' }],
      measures: [{ id: 'sales' }, { id: 'price' }],
    });
    expect(tableOf(document).heads).toEqual(['2024/sales', '2024/price', '2025/sales', '2025/price']);
    expect(tableOf(document).warnings).toEqual([
      'repeated-rows measures[0]',
      'repeated-rows measures[1]',
      'summed-rate measures[1]',
    ]);
    const down = tableOf({ ...document, indicatorsAsCol: false, totals: true });
    expect(down.lines.slice(0, 2)).toEqual(['West/sales|50|20|70', 'West/price|7|2|9']);
    expect(down.table.footerCount).toBe(2);
    const dimensions = [
      { id: '__MeaName__', encoding: 'column' },
      { id: 'year', encoding: 'column' },
    ];
    expect(tableOf({ ...document, dimensions }).heads).toEqual([
      'sales/2024',
      'sales/2025',
      'price/2024',
      'price/2025',
    ]);
  });

  test('sorts keep groups together', () => {
    const sorted = tableOf(pivot({ sort: { orderBy: 'sales' }, sortLegend: { order: 'desc' } }));
    expect(sorted.heads).toEqual(['2025/Sales', '2024/Sales']);
    expect(sorted.lines).toEqual(['East/Erie|-15|', 'East/Troy||5', 'West/Reno|20|10', 'West/Bend||40']);
    expect(tableOf(pivot({ sort: { customOrder: ['2025'] } })).heads[0]).toBe('2025/Sales');
    const { table } = tableOf(pivot({ totals: { row: all } }));
    const names = (column: number, descending: boolean) =>
      linesOf(table.sorted(column, descending))
        .map((line) => line.split('|')[0])
        .join();
    expect(names(2, true)).toBe('West/Bend,West/Reno,West/Subtotal,East/Troy,East/Erie,East/Subtotal,Total');
    expect(names(0, false)).toBe('East/Troy,East/Erie,East/Subtotal,West/Reno,West/Bend,West/Subtotal,Total');
  });

  test('a subtotal that cannot be made is reported, and too many cells are refused', () => {
    expect(tableOf(pivot({ totals: { row: { subTotalsDimensions: ['city'] } } })).warnings).toEqual([
      'not-applicable totals.row.subTotalsDimensions',
    ]);
    const dataset = Array.from({ length: 5000 }, (_, i) => ({ a: `${i}`, b: `${i}`, n: i }));
    expect(() => new Builder({ chartType: 'pivotTable', dataset }).build()).toThrow(
      /5000 rows by 5000 columns/,
    );
  });
});

describe('bodyCellStyle', () => {
  /** The cells that an entry fills, as row:column. */
  function filled(make: typeof list, entry: object) {
    const { table } = tableOf(make({ totals: true, bodyCellStyle: { backgroundColor: 'pink', ...entry } }));
    return Array.from({ length: table.rowCount }, (_, y) =>
      table.columns.flatMap((_, x) => (table.cell(y, x).style.background === 'pink' ? `${y}:${x}` : [])),
    )
      .flat()
      .join(' ');
  }
  const picked = (field: string) => ({ result: { success: true, data: [{ __row_index: 3, field }] } });

  test.each([
    [{ region: 'East' }, '2:0 4:0'],
    ['Troy', '2:1'],
    ['Sales', '0:2 1:2 2:2 3:2 4:2'],
    [{ field: 'price' }, '0:3 1:3 2:3 3:3 4:3'],
    [{ field: 'sales', op: '>=', value: 20 }, '1:2 3:2'],
    [{ field: 'region', op: '!=', value: 'West' }, '2:0 4:0'],
    [{ field: ['sales', 'price'], op: 'between', value: [9, 10] }, '0:2 2:3'],
    [[{ city: 'Troy' }, { region: 'West' }], '0:0 1:0 2:1 3:0'],
    [[{ region: 'East' }, { field: 'sales' }], '2:2 4:2'],
    [{ year: 2025 }, '1:0 1:1 1:2 1:3 4:0 4:1 4:2 4:3'],
  ])('in a list, %j styles the columns that it names', (selector, cells) =>
    expect(filled(list, { selector })).toBe(cells),
  );

  test('in a pivot, a selector sees the value and the headers', () => {
    expect(filled(pivot, { selector: [{ region: 'West' }, { field: 'sales', op: '>', value: 15 }] })).toBe(
      '0:1 1:0',
    );
  });

  test('filter code picks cells or rows', async () => {
    expect(filled(list, { dynamicFilter: picked('city') })).toBe('3:1');
    expect(filled(list, { dynamicFilter: picked('*') })).toBe('3:0 3:1 3:2 3:3');
    expect(filled(pivot, { dynamicFilter: picked('sales') })).toBe('1:0');
    const code = "return [{ __row_index: _.maxBy(data, 'price').__row_index, field: 'price' }]";
    const builder = new Builder(list({ bodyCellStyle: { dynamicFilter: { code }, textColor: 'red' } }));
    await builder.prepare();
    const { table } = builder.buildAdvanced();
    expect(orders.map((_, row) => table!.cell(row, 3).style.color === 'red')).toEqual([
      false,
      false,
      true,
      false,
      false,
    ]);
  });

  test('an entry that matches nothing is reported, and one that matches only the last row is not', () => {
    const bodyCellStyle = [{ selector: 'Erie' }, { selector: 'Nowhere' }];
    for (const make of [list, pivot])
      expect(tableOf(make({ bodyCellStyle })).warnings).toEqual(['no-match bodyCellStyle[1].selector']);
  });

  test("a scale runs between the measure's extremes, totals aside, and text stays readable", () => {
    const bodyCellStyle = { backgroundColorScale: { minColor: '#ffffff', maxColor: '#000000' } };
    const { table } = tableOf(pivot({ bodyCellStyle, totals: true }));
    const styles = [table.cell(3, 1), table.cell(0, 1), table.cell(1, 0)].map(({ style }) => style);
    expect(styles.map(({ background }) => background)).toEqual(['#ffffff', '#5d5d5d', '#000000']);
    for (const { color, background } of styles)
      expect(contrast(color, background)).toBeGreaterThanOrEqual(4.5);
  });

  test('bars start at zero, and fade until the number on them can be read', () => {
    const { table } = tableOf(list({ bodyCellStyle: { enableProgressBar: true, barPositiveColor: 'navy' } }));
    const [sales, price] = [table.cell(0, 2), table.cell(0, 3)];
    expect([sales.bar, price.bar]).toMatchObject([
      { min: -15, max: 40 },
      { min: 0, max: 9 },
    ]);
    expect(contrast(sales.style.color, flatten('navy', '#fff', sales.bar!.opacity))).toBeGreaterThanOrEqual(
      4.5,
    );
    expect([table.cell(0, 0).bar, table.cell(4, 3).bar]).toEqual([undefined, undefined]);
  });
});

test("a theme's tokens apply, beneath the document's keys", () => {
  registerTheme('ledger', {
    tableBorderColor: '#000001',
    tableBodyFontColor: '#000002',
    tableHeaderFontColor: '#000003',
    tableHeaderBackgroundColor: '#000004',
    tableSelectedBorderColor: '#000005',
    tableSelectedBackgroundColor: '#000006',
    tableHoverBodyBackgroundColor: '#000007',
    tableHoverBodyInlineBackgroundColor: '#000008',
    tableHoverHeaderBackgroundColor: '#000009',
    tableHoverHeaderInlineBackgroundColor: '#000010',
    tableHeaderFontSize: 15,
    tableBodyFontSize: 14,
    config: { table: { barRightToLeft: true } },
  });
  expect(tableOf(list({ theme: 'ledger', bodyFontSize: 20 })).table.look).toMatchObject({
    ruleColor: '#000001',
    body: { color: '#000002', fontSize: 20 },
    header: { color: '#000003', background: '#000004', fontSize: 15 },
    selected: { border: '#000005', background: '#000006' },
    hover: { cell: '#000007', line: '#000008', header: '#000009', headerLine: '#000010' },
    bar: { leftwards: true },
  });
});
