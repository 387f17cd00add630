// What a careful programmer would write for one known table: one pass, Maps, plain arrays, a bare option.

const frame = (categories, series) => ({
  xAxis: { type: 'category', data: [...categories.keys()] },
  yAxis: { type: 'value' },
  series,
});

export function oneMeasure(rows, look = { type: 'line' }) {
  const [categories, series] = [new Map(), new Map()];
  for (const row of rows) {
    let place = categories.get(row.category);
    if (place === undefined) categories.set(row.category, (place = categories.size));
    let data = series.get(row.series);
    if (!data) series.set(row.series, (data = []));
    data[place] = row.sales;
  }
  return frame(
    categories,
    Array.from(series, ([name, data]) => ({ ...look, name, data })),
  );
}

export function threeMeasures(rows) {
  const [categories, series] = [new Map(), new Map()];
  for (const row of rows) {
    let place = categories.get(row.category);
    if (place === undefined) categories.set(row.category, (place = categories.size));
    let lists = series.get(row.series);
    if (!lists) series.set(row.series, (lists = [[], [], []]));
    lists[0][place] = row.sales;
    lists[1][place] = row.profit;
    lists[2][place] = row.cost;
  }
  return frame(
    categories,
    [...series].flatMap(([name, lists]) => lists.map((data) => ({ type: 'line', name, data }))),
  );
}

export function scatter(rows, look) {
  const series = new Map();
  for (const row of rows) {
    let data = series.get(row.series);
    if (!data) series.set(row.series, (data = []));
    data.push([row.profit, row.sales]);
  }
  return {
    xAxis: {},
    yAxis: {},
    series: Array.from(series, ([name, data]) => ({ type: 'scatter', ...look, name, data })),
  };
}

export function heatmap(rows) {
  const [categories, series, data] = [new Map(), new Map(), []];
  let [min, max] = [Infinity, -Infinity];
  for (const row of rows) {
    let x = categories.get(row.category);
    if (x === undefined) categories.set(row.category, (x = categories.size));
    let y = series.get(row.series);
    if (y === undefined) series.set(row.series, (y = series.size));
    data.push([x, y, row.sales]);
    min = Math.min(min, row.sales);
    max = Math.max(max, row.sales);
  }
  return {
    ...frame(categories, [{ type: 'heatmap', data }]),
    yAxis: { type: 'category', data: [...series.keys()] },
    visualMap: { min, max },
  };
}

export function panels(rows) {
  const [categories, grids] = [new Map(), new Map()];
  for (const row of rows) {
    let place = categories.get(row.category);
    if (place === undefined) categories.set(row.category, (place = categories.size));
    let series = grids.get(row.panel);
    if (!series) grids.set(row.panel, (series = new Map()));
    let data = series.get(row.series);
    if (!data) series.set(row.series, (data = []));
    data[place] = row.sales;
  }
  const [all, names] = [[...grids.values()], [...categories.keys()]];
  return {
    grid: all.map((_, i) => ({ top: `${5 + (90 * i) / all.length}%`, height: `${70 / all.length}%` })),
    xAxis: all.map((_, gridIndex) => ({ type: 'category', gridIndex, data: names })),
    yAxis: all.map((_, gridIndex) => ({ gridIndex })),
    series: all.flatMap((series, i) =>
      Array.from(series, ([name, data]) => ({ type: 'line', name, data, xAxisIndex: i, yAxisIndex: i })),
    ),
  };
}

export function sorted(rows) {
  const option = oneMeasure(rows);
  const totals = new Float64Array(option.xAxis.data.length);
  for (const { data } of option.series) for (let i = 0; i < data.length; i++) totals[i] += data[i];
  const order = [...totals.keys()].sort((a, b) => totals[b] - totals[a]);
  for (const part of [option.xAxis, ...option.series]) part.data = order.map((place) => part.data[place]);
  return option;
}

export function styled(rows, least) {
  const option = oneMeasure(rows, { type: 'bar', stack: 'all' });
  for (const series of option.series) {
    const { data } = series;
    for (let i = 0; i < data.length; i++) {
      if (data[i] < least) continue;
      data[i] = { value: data[i], itemStyle: { color: 'red' } };
      // Large bars are one path, which cannot show a style for some of them.
      series.large = false;
    }
  }
  return option;
}

export function dated(rows) {
  const option = oneMeasure(rows);
  option.xAxis.data = option.xAxis.data.map((text) => new Date(text).toISOString().slice(0, 10));
  return option;
}

/** The same option on ECharts' own fast paths. */
export function tuned(option) {
  const fast = {
    line: { showSymbol: false, sampling: 'minmax' },
    bar: { large: true },
    heatmap: { progressive: 5000 },
    scatter: { large: true, largeThreshold: 1, symbolSize: 3 },
  };
  return { ...option, series: option.series.map((series) => ({ ...fast[series.type], ...series })) };
}
