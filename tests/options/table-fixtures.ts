const dataset = ['North', 'South'].flatMap((region, i) =>
  [
    'Tea',
    'Coffee with a name so long that no column of the table can hold it on a single line of text',
  ].flatMap((product, j) =>
    ['Shop', 'Web'].flatMap((outlet, k) =>
      [2023, 2024].map((year, l) => ({
        region,
        product,
        outlet,
        year,
        sales: i + j + l > 0 ? 40 * i - 25 * j + 9 * k + l : null,
      })),
    ),
  ),
);
const ids = ['region', 'outlet', 'product'];
const table = (options = {}) => ({
  chartType: 'table',
  dataset: dataset.slice(0, 6),
  dimensions: [{ id: 'region' }, { id: 'product' }],
  measures: [{ id: 'sales' }],
  ...options,
});
const pivot = (encoding: string, options = {}) =>
  table({
    chartType: 'pivotTable',
    dataset: dataset.filter(({ product }) => product === 'Tea'),
    dimensions: ids.map((id) => ({ id, encoding })),
    ...options,
  });
const bars = table({ bodyCellStyle: { enableProgressBar: true }, barMarkWidth: 3 });
const subtotals = ['row', 'column'].flatMap((side) => [
  pivot(side),
  pivot(side, { totals: { [side]: { showSubTotals: true } } }),
]);
export const sizedTable = table({
  dimensions: [{ id: 'region', width: 80 }],
  measures: [{ id: 'sales', width: 80 }],
});

const each = (keys: string, documents: object[]) => keys.split(' ').map((key) => [key, documents]);

export const tableFixtures: Record<string, object[]> = Object.fromEntries([
  ...each('emptyCellText heightMode autoWrapText rowHeight headerRowHeight borderColor', [table()]),
  ...each('bodyFontSize bodyFontColor bodyFontFamily bodyBackgroundColor', [table()]),
  ...each('headerFontSize headerFontColor headerFontFamily headerBackgroundColor', [table()]),
  ...each('barHeight barPadding barMarkWidth barMarkInBar barRightToLeft barAxisColor', [bars]),
  ...each('widthMode autoFillWidth', [sizedTable]),
  ['indicatorsAsCol', [pivot('row')]],
  ['totals', [table(), ...subtotals]],
  ['bodyCellStyle', [table(), bars, table({ bodyCellStyle: { enableBackgroundColorScale: true } })]],
]);
