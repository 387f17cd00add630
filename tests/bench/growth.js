import { Builder, ChartfoldError, chartTypes } from 'chartfold';
import { renderSVG } from 'chartfold/node';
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

async function benchBuilds() {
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

const dayOf = (day) => new Date(day * 86_400_000).toISOString().slice(0, 10);

/** Rows that every type can draw: as users mean them, and with an id in each dimension, as by mistake. */
const tables = {
  tidy: (count) => rowsOf(count, (i) => ({ day: dayOf(Math.floor(i / 5)), name: `Item ${i % 5}` })),
  'two ids': (count) => rowsOf(count, (i) => ({ day: dayOf(i), name: `Item ${i}` })),
};
/** For the types that those rows do not suit. */
const ownTables = {
  map: {
    points: (count) =>
      rowsOf(count, (i) => ({ name: `Item ${i}`, lon: ((i * 37) % 340) - 170, lat: (i % 120) - 55 })),
  },
  venn: {
    members: (count) =>
      rowsOf(count, (i) => ({ set: `Set ${i % 3}`, name: `Item ${(i * i) % 97}-${Math.floor(i / 50)}` })),
  },
};
const ROWS = 100;

async function benchPictures() {
  printHead(`SVG of ${ROWS} rows`, 'Time', 'Of ten times as many', 'Ratio', 'Target', '');
  for (const chartType of chartTypes) {
    for (const [name, make] of Object.entries(ownTables[chartType] ?? tables)) {
      let isRefused = false;
      const contender = (rows) => {
        const dataset = rows.map((row) => ({ ...row, other: row.value + (row.value % 37) }));
        return async () => {
          const start = performance.now();
          await renderSVG({ chartType, dataset }).catch((error) => {
            isRefused = error instanceof ChartfoldError && error.diagnostics.at(-1).code === 'limit';
            if (!isRefused) throw error;
          });
          return performance.now() - start;
        };
      };
      const contenders = { usual: contender(make(ROWS)), tenfold: contender(make(ROWS * 10)) };
      const { usual, tenfold } = await race(contenders, { rounds: 3, warmUps: 0 });
      const note = isRefused ? ', refused' : '';
      printRow(`${chartType}, ${name}`, ms(usual), ms(tenfold) + note, ...ratioCells(tenfold / usual, MOST));
    }
  }
}

export async function benchGrowth() {
  await benchBuilds();
  await benchPictures();
}
