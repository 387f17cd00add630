// Each of mviz's charts as a document.

import { listOf } from '../../../../builders/shared/utils.js';
import { readTime } from '../../../data/dates.js';
import { type Entries, isEntries } from '../../../document/conform.js';
import { fields, holdsNumbers } from '../figures.js';
import { columnIn, keysOf, refuse, type Rows, rowsOfLists, textOf } from '../rows.js';
import { formatByName, numFormatOf } from './formats.js';
import { listIn, rowsIn } from './spec.js';

const cellsOf = ({ rows }: Rows, key: string): unknown[] => rows.map((row) => row[key]);

/** The columns that a block leaves unnamed: those with the usual names, else the first ones that suit. */
function nameColumn(data: Rows, given: unknown, role: string, usual = 'name'): string {
  const keys = keysOf(data);
  return columnIn(
    data,
    given ?? keys.find((key) => key === usual) ?? keys.find((key) => key !== 'value'),
    role,
  );
}

function valueColumn(data: Rows, given: unknown, role: string, taken?: string): string {
  const free = keysOf(data).filter((key) => key !== taken);
  return columnIn(
    data,
    given ?? free.find((key) => key === 'value') ?? free.find((key) => holdsNumbers(cellsOf(data, key))),
    role,
  );
}

/** Measures that share an axis, and so a format. */
function measuresOf(
  spec: Entries,
  data: Rows,
  ids: readonly string[],
  format = spec.format,
  own: Entries = {},
): Entries[] {
  const byName = new Set(ids.map((id) => formatByName(id, cellsOf(data, id))));
  const numFormat = numFormatOf(format ?? (byName.size === 1 ? [...byName][0] : undefined), spec.currency);
  return ids.map((id) => ({ id, numFormat, ...own }));
}

const boundsOf = (min: unknown, max: unknown): Entries | undefined =>
  (min ?? max) === undefined ? undefined : { min, max };

function alongAxis(spec: Entries, typeFor: (count: number) => string): Entries {
  const dataset = rowsIn(spec);
  const x = nameColumn(dataset, spec.x, 'x');
  const ys = listOf(spec.y ?? [undefined]).map((y) => valueColumn(dataset, y, 'y', x));
  const series = spec.series === undefined ? undefined : columnIn(dataset, spec.series, 'series');
  const chartType = typeFor(series ? Infinity : ys.length);
  const type = new Map<unknown, string>([
    ['category', 'band'],
    ['time', 'time'],
    ['value', 'linear'],
  ]).get(spec.xAxisType);
  const isHorizontal = chartType.startsWith('bar');
  return {
    chartType,
    dataset,
    dimensions: fields(x, series),
    measures: measuresOf(spec, dataset, ys),
    [isHorizontal ? 'xAxis' : 'yAxis']: boundsOf(spec.yMin, spec.yMax),
    ...(type && !isHorizontal && { xAxis: { type } }),
    lineStyle: spec.smooth === true ? { lineSmooth: true } : undefined,
  };
}

/** `area` would stack what mviz lays one over another, and lines misstate nothing. */
const area = (spec: Entries): Entries =>
  alongAxis(spec, (count) => (count > 1 && !spec.stacked ? 'line' : 'area'));

const bar = (spec: Entries): Entries =>
  alongAxis(
    spec,
    (count) => (spec.horizontal ? 'bar' : 'column') + (count > 1 && !spec.stacked ? 'Parallel' : ''),
  );

function combo(spec: Entries): Entries {
  const dataset = rowsIn(spec);
  // The guide's form is `y: [bars, line]`, on two axes.
  const isListed = (spec.bar ?? spec.line) === undefined;
  const [first, ...rest] = listOf(spec.y);
  const [bars, lines] = (isListed ? [[first], rest] : [listOf(spec.bar), listOf(spec.line)]).map((ids, i) =>
    ids.map((id) => columnIn(dataset, id, i ? 'line' : 'bar')),
  );
  const isDual = (spec.dualAxis ?? isListed) === true && bars.length > 0;
  const [left, right] = isDual
    ? [measuresOf(spec, dataset, bars), measuresOf(spec, dataset, lines, spec.secondaryFormat ?? null)]
    : [measuresOf(spec, dataset, [...bars, ...lines]), []];
  const drawn =
    (encoding: string) =>
    (measure: Entries, i: number): Entries => ({
      ...measure,
      encoding,
      chartType: encoding === 'primaryYAxis' && i < bars.length ? 'columnParallel' : 'line',
    });
  return {
    chartType: 'dualAxis',
    dataset,
    dimensions: fields(nameColumn(dataset, spec.x, 'x')),
    measures: [...left.map(drawn('primaryYAxis')), ...right.map(drawn('secondaryYAxis'))],
    primaryYAxis: boundsOf(spec.yMin, spec.yMax),
  };
}

function named(chartType: string, spec: Entries): Entries & { dataset: Rows; dimensions: Entries[] } {
  const dataset = rowsIn(spec);
  const name = nameColumn(dataset, spec.name ?? spec.x, 'name');
  const value = valueColumn(dataset, spec.value ?? spec.y, 'value', name);
  return { chartType, dataset, dimensions: fields(name), measures: measuresOf(spec, dataset, [value]) };
}

function waterfall(spec: Entries): Entries {
  const document = named('waterfall', spec);
  const totals = document.dataset.rows.filter(
    ({ type, isTotal }) => type === 'total' || type === 'subtotal' || isTotal === true || isTotal === 'true',
  );
  const key = document.dimensions[0].id as string;
  return {
    ...document,
    waterfallTotal: totals.length > 0 ? { selector: totals.map((row) => ({ [key]: row[key] })) } : undefined,
  };
}

function scatter(spec: Entries, hasSize = false): Entries {
  const list = listIn(spec);
  const dataset =
    list.length > 0 && list.every(Array.isArray)
      ? rowsOfLists([spec.x ?? 'x', spec.y ?? 'y', spec.size ?? 'size'], list)
      : rowsIn(spec);
  const column = (role: string): string =>
    columnIn(dataset, spec[role] ?? keysOf(dataset).find((key) => key === role), role);
  const optional = (role: string, encoding: string): Entries[] =>
    spec[role] === undefined ? [] : [{ id: column(role), encoding }];
  const [x, y] = [column('x'), column('y')];
  const isLabelled = spec.label !== undefined && spec.showLabels === true;
  return {
    chartType: 'scatter',
    dataset,
    dimensions: [...optional('label', isLabelled ? 'label' : 'tooltip'), ...optional('series', 'color')],
    measures: [
      ...measuresOf(spec, dataset, [x], spec.xFormat ?? null, { encoding: 'xAxis' }),
      ...measuresOf(spec, dataset, [y], spec.yFormat, { encoding: 'yAxis' }),
      ...(hasSize ? measuresOf(spec, dataset, [column('size')], null, { encoding: 'size' }) : []),
    ],
    label: isLabelled ? { enable: true } : undefined,
  };
}

function boxplot(spec: Entries): Entries {
  const [parts, boxes] = [['min', 'q1', 'median', 'q3', 'max'], listIn(spec)];
  if (!boxes.every((box): box is unknown[] => Array.isArray(box) && box.length === parts.length))
    return refuse('bad-dataset', 'Each entry of "data" must be [min, q1, median, q3, max].');
  const dataset = rowsOfLists(
    ['category', ...parts],
    boxes.map((box, i) => [listOf(spec.categories)[i] ?? `${i + 1}`, ...box]),
  );
  const measures = measuresOf(spec, dataset, parts).map((measure) => ({ ...measure, encoding: measure.id }));
  // The parts of a box do not say what was measured.
  const yAxis = { title: { visible: false } };
  return { chartType: 'boxPlot', dataset, dimensions: fields('category'), measures, yAxis };
}

function histogram(spec: Entries): Entries {
  const data = rowsIn(spec);
  const value = valueColumn(data, spec.value ?? spec.x, 'value');
  // Any other column would be taken for a dimension.
  const dataset = { ...data, columns: [{ key: value }] };
  return {
    chartType: 'histogram',
    dataset,
    measures: measuresOf(spec, data, [value]),
    binCount: spec.bins ?? 10,
  };
}

function xmr(spec: Entries): Entries {
  const data = rowsIn(spec);
  const value = valueColumn(data, spec.value ?? spec.y, 'value');
  const given = spec.label ?? spec.x ?? keysOf(data).find((key) => key === 'label');
  const label = given === undefined ? undefined : columnIn(data, given, 'label');
  const dataset = rowsOfLists(
    [label ?? 'point', value],
    data.rows.map((row, i) => [label ? row[label] : `${i + 1}`, row[value]]),
  );
  return {
    chartType: 'controlChart',
    dataset,
    dimensions: fields(keysOf(dataset)[0]),
    measures: measuresOf(spec, dataset, keysOf(dataset).slice(1)),
    controlChart: spec.nelson_rules === false ? { rules: [] } : undefined,
    yAxis: boundsOf(spec.yMin, spec.yMax),
  };
}

function sankey(spec: Entries): Entries {
  const dataset = rowsIn(spec);
  const end = (name: string, other: string): Entries => ({
    id: columnIn(
      dataset,
      keysOf(dataset).includes(other) && !keysOf(dataset).includes(name) ? other : name,
      name,
    ),
    encoding: name,
  });
  return {
    chartType: 'sankey',
    dataset,
    dimensions: [end('source', 'from'), end('target', 'to')],
    measures: measuresOf(spec, dataset, [columnIn(dataset, 'value', 'value')]),
  };
}

function heatmap(spec: Entries): Entries {
  const [xs, ys] = [listOf(spec.xCategories), listOf(spec.yCategories)];
  const nameOf = (cell: unknown, names: readonly unknown[], isIndex: boolean): string =>
    textOf(typeof cell === 'number' && (isIndex || !names.includes(cell)) ? (names[cell] ?? cell) : cell);
  const cells = listIn(spec).map((cell) => {
    const [x, y, value] = isEntries(cell) ? [cell.x, cell.y, cell.value] : listOf(cell);
    return [nameOf(x, xs, !isEntries(cell)), nameOf(y, ys, !isEntries(cell)), value];
  });
  const dataset = rowsOfLists(['x', 'y', 'value'], cells);
  return {
    chartType: 'heatmap',
    dataset,
    dimensions: fields('x', 'y'),
    measures: measuresOf(spec, dataset, ['value']),
    sort: { customOrder: xs.map(textOf) },
    sortLegend: { customOrder: ys.map(textOf) },
  };
}

function calendar(spec: Entries): Entries {
  const list = listIn(spec);
  const data = list.every(Array.isArray) ? rowsOfLists(['date', 'value'], list) : rowsIn(spec);
  const date = nameColumn(data, undefined, 'date', 'date');
  const isInYear = (row: Entries): boolean =>
    new Date(readTime(row[date])?.ms ?? NaN).getUTCFullYear() === Number(spec.year);
  return {
    chartType: 'calendar',
    dataset: data,
    dimensions: fields(date),
    measures: measuresOf(spec, data, [valueColumn(data, undefined, 'value', date)]),
    filter:
      spec.year === undefined || data.rows.every(isInYear)
        ? undefined
        : [{ field: date, operator: '=', value: spec.year }],
  };
}

function dumbbell(spec: Entries): Entries {
  const dataset = rowsIn(spec);
  const column = (role: string): string =>
    columnIn(dataset, spec[role] ?? keysOf(dataset).find((key) => key === role), role);
  const [start, end] = measuresOf(spec, dataset, [column('start'), column('end')]);
  return {
    chartType: 'dumbbell',
    dataset,
    dimensions: fields(column('category')),
    measures: [
      { ...start, alias: textOf(spec.startLabel) || undefined },
      { ...end, alias: textOf(spec.endLabel) || undefined },
    ],
    label: { enable: spec.showValues !== false },
    xAxis: boundsOf(spec.xMin, spec.xMax),
  };
}

export const charts = new Map<string, (spec: Entries) => Entries>(
  Object.entries({
    bar,
    line: (spec: Entries) => alongAxis(spec, () => 'line'),
    area,
    combo,
    pie: (spec: Entries) => named(spec.donut ? 'donut' : 'pie', spec),
    funnel: (spec: Entries) => named('funnel', spec),
    waterfall,
    scatter: (spec: Entries) => scatter(spec),
    bubble: (spec: Entries) => scatter(spec, true),
    boxplot,
    histogram,
    xmr,
    sankey,
    heatmap,
    calendar,
    dumbbell,
  }),
);
