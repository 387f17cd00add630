import { Builder } from 'chartfold';
import { figure, ms, printHead, printRow, race, ratioCells, timed } from './measure.js';

const rowsOf = (length, make) =>
  Array.from({ length }, (_, i) => ({ ...make(i), value: 1 + ((i * 7919) % 1000) }));

/** From a count to rows. Each key but `value` is a dimension. */
const shapes = {
  categories: (count) => rowsOf(count, (i) => ({ name: `Item ${i}` })),
  series: (count) =>
    rowsOf(count * 5, (i) => ({ name: `Item ${i % 5}`, color: `Series ${Math.floor(i / 5)}` })),
  'series of one point each': (count) => rowsOf(count, (i) => ({ name: `Item ${i}`, color: `Series ${i}` })),
  panels: (count) =>
    rowsOf(count * 10, (i) => ({ name: `Item ${i % 10}`, row: `Panel ${Math.floor(i / 10)}` })),
  leaves: (count) => rowsOf(count, (i) => ({ trunk: `A ${i % 20}`, branch: `B ${i % 400}`, leaf: `C ${i}` })),
};

const cases = [
  ['line', 'series', 500],
  ['column', 'series', 500],
  ['heatmap', 'series', 500],
  ['line', 'series of one point each', 400],
  ['column', 'series of one point each', 400],
  ['line', 'panels', 100],
  ['pie', 'panels', 100],
  ['bar', 'categories', 20_000],
  ['pie', 'categories', 1000],
  ['treeMap', 'leaves', 2000],
  ['hierarchySankey', 'leaves', 2000],
  ['sankey', 'leaves', 500],
];

/** Sorting and the collector take a little over ten times as long; quadratic work takes a hundred. */
const MOST = 20;

export async function benchGrowth() {
  printHead('Growth', 'Count', 'Build', 'Of ten times as many', 'Ratio', 'Target', '');
  for (const [chartType, shape, count] of cases) {
    const contender = (dataset) => {
      const keys = Object.keys(dataset[0]).filter((key) => key !== 'value');
      const dimensions = keys.map((id) => ({ id, encoding: ['color', 'row'].includes(id) ? id : undefined }));
      return timed(() => new Builder({ chartType, dataset, dimensions }).build({ width: 800, height: 500 }));
    };
    const contenders = {
      usual: contender(shapes[shape](count)),
      tenfold: contender(shapes[shape](count * 10)),
    };
    const { usual, tenfold } = await race(contenders, { rounds: 5, warmUps: 1 });
    printRow(
      `${chartType}, ${shape}`,
      figure(count),
      ms(usual),
      ms(tenfold),
      ...ratioCells(tenfold / usual, MOST),
    );
  }
}
