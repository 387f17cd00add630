import type { TableCell, TableHeader } from '../../../builders/model/index.js';
import { lowerBound, memoize } from '../../../builders/shared/utils.js';
import { type DimensionField, isMeasureName, MEASURE_ID, type MeasureField } from '../../data/fields.js';
import { crossGroupings, pick } from '../../data/grouping.js';
import { reportSummedRates } from '../../data/misreads.js';
import { quote } from '../../diagnostics.js';
import type { Sort } from '../../document/types/data-options.js';
import { limits } from '../../limits.js';
import { figureOf } from '../../reshape/aggregate.js';
import { findBuckets, rowsOfBucket } from '../../reshape/buckets.js';
import type { ChartInput } from '../../resolve/context.js';
import { Selections } from '../../resolve/selection/selections.js';
import { type CellPainter, cellPainter } from './cell-styles.js';
import { editorFinder } from './editors.js';
import { checkSort, rankingOf } from './order.js';
import { PivotAxis, type PivotHeader, type SiblingOrder, type Slice } from './pivot-axis.js';
import { originOf, type TableBody, type TableSetting } from './setting.js';

const NO_ROWS = new Int32Array();

const cellFigure = (measure: MeasureField, setting: TableSetting): ((rows: Int32Array) => number) =>
  setting.picturesOf(measure)?.figure ?? figureOf(measure, setting.source);

/** Dimensions that name no side take turns, columns first. The measures' names go innermost, unless listed. */
export function assignSides({
  fields,
  options,
  language,
}: ChartInput): Record<'row' | 'column', DimensionField[]> {
  const sides = { row: [] as DimensionField[], column: [] as DimensionField[] };
  const measureSide = options.indicatorsAsCol === false ? 'row' : 'column';
  const name = { id: MEASURE_ID, alias: language.words.measure, path: 'dimensions', groups: [] };
  const seen = new Set(fields.measures.length > 0 ? [] : [MEASURE_ID]);
  [...fields.dimensions, name].forEach((field: DimensionField, i) => {
    const isName = isMeasureName(field.id);
    const [id, { encoding }] = [isName ? MEASURE_ID : field.id, field];
    if (seen.has(id)) return;
    seen.add(id);
    const side = encoding === 'row' || encoding === 'column' ? encoding : undefined;
    sides[side ?? (isName ? measureSide : i % 2 ? 'row' : 'column')].push(
      isMeasureName(field.alias) ? { ...field, alias: name.alias } : field,
    );
  });
  return sides;
}

/** The order of an axis: by the first of the sorts that names a dimension or its values, else by `own`. */
function documentOrder(
  axis: PivotAxis,
  own: Sort | undefined,
  sorts: readonly (Sort | undefined)[],
  setting: TableSetting,
): SiblingOrder {
  const isNamed = ({ orderBy, customOrder }: Sort): boolean =>
    Boolean(customOrder?.length) || setting.fields.dimensions.some(({ id }) => id === orderBy);
  return (field) => {
    const ranking = [
      ...sorts.filter((sort) => sort?.customOrder?.length || sort?.orderBy === field.id),
      own && !isNamed(own) ? own : undefined,
    ]
      .map((sort) => sort && rankingOf(sort, field, setting))
      .find(Boolean);
    return ranking && { ...ranking, score: (slice) => ranking.scoreOf(axis.rowsOf(slice)) };
  };
}

/** Styles the cells that hold rows, and warns of those that sum several unasked. */
function pivotPainter(dimensions: readonly DimensionField[], setting: TableSetting): CellPainter {
  const { source, fields, report } = setting;
  const { measures } = fields;
  const grouping = crossGroupings(
    dimensions.map(({ id }) => source.dimension(id)),
    source.count,
  );
  const count = grouping.firstRows.length;
  // A sparkline's points are its own marks, and it tells of their repeats itself.
  const summed = count < source.count ? measures.filter((measure) => !setting.overs.has(measure)) : [];
  for (const { id, path, aggregate: how } of summed) {
    if (how) continue;
    report.warn(
      'repeated-rows',
      path,
      `Several rows fall in one cell, so their ${quote(id)} is summed. Set "aggregate" to sum, mean, min, max, count or median.`,
    );
  }
  reportSummedRates(summed, 'a cell', setting);
  const runs = memoize(() => findBuckets(grouping, grouping));
  const rowsAt = (cell: number): Int32Array => rowsOfBucket(runs(0), cell);
  const valuesOf = (measure: MeasureField): Float64Array => {
    const figure = cellFigure(measure, setting);
    return new Float64Array(count).map((_, cell) => figure(rowsAt(cell)));
  };
  const ids = new Set(measures.map(({ id }) => id));
  const selections = new Selections({
    source,
    plotted: ids,
    numeric: ids,
    features: setting.features,
    report,
  });
  return cellPainter({ fields: measures, count, rowsAt, valuesOf }, selections, setting);
}

/** Nested row and column headers. Every cell, totals too, is made from its own source rows. */
export function pivotBody(setting: TableSetting): TableBody {
  const { source, options, tableStyle: look, report } = setting;
  const sides = assignSides(setting);
  const grand = { showGrandTotals: Boolean(options.totals) };
  const totals = typeof options.totals === 'object' ? options.totals : { row: grand, column: grand };
  if (options.totals) reportSummedRates(setting.fields.measures, 'a total', setting);
  const down = new PivotAxis(sides.row, totals.row ?? {}, setting);
  const across = new PivotAxis(sides.column, totals.column ?? {}, setting);
  const sorts = [options.sort, options.sortLegend].map((sort) => checkSort(sort, setting));
  const rowOrder = documentOrder(down, sorts[0], sorts, setting);
  const columnSort = sorts[1] ?? (down.dimensions.length > 0 ? undefined : sorts[0]);
  const columns = across.leaves(documentOrder(across, columnSort, sorts, setting));
  const paint = pivotPainter([...down.dimensions, ...across.dimensions], setting);

  // A column's rows are a range of `across.order`, so a row's share of them is found by bisection.
  const places = new Int32Array(source.count);
  across.order.forEach((row, place) => (places[row] = place));
  const placesIn = (slice: Slice): Int32Array => pick(places, down.rowsOf(slice)).sort();
  const rowsIn = (sorted: Int32Array, slice: Slice): Int32Array => {
    const [from, to] = [lowerBound(sorted, slice.from), lowerBound(sorted, slice.to)];
    return from === to ? NO_ROWS : pick(across.order, sorted.subarray(from, to));
  };
  const figureFor = memoize((measure: MeasureField) => cellFigure(measure, setting));
  const valueOf = (rows: Int32Array, measure: MeasureField | undefined): number =>
    measure && rows.length > 0 ? figureFor(measure)(rows) : NaN;
  const editorOf = editorFinder(setting);

  function inOrder(order: SiblingOrder): TableBody {
    const lines = down.leaves(order);
    if (lines.length * columns.length > limits.cells) {
      report.fail(
        'limit',
        'dimensions',
        `${lines.length} rows by ${columns.length} columns are over the limit of ${limits.cells.toLocaleString('en-US')} cells. Encode the dimensions with many values as "row", or use a "table".`,
      );
    }
    const placesOf = memoize(placesIn);
    const read = (row: number, column: number) => {
      const [line, head] = [lines[row], columns[column]];
      const measure = line.of ?? head.of;
      return { line, head, measure, rows: rowsIn(placesOf(line), head), total: line.total || head.total };
    };
    const makeCell = (row: number, column: number): TableCell => {
      const { rows, measure, total } = read(row, column);
      const value = valueOf(rows, measure);
      return {
        ...(Number.isNaN(value)
          ? { text: options.emptyCellText ?? '', value: null }
          : { text: setting.format(measure!)(value), value }),
        ...(total || !measure ? { style: total ? look.total : look.body } : paint(rows, measure, value)),
        ...(measure && setting.picturesOf(measure)?.cell(rows, total)),
      };
    };
    // A total may cover every row, and is asked for again at each scroll.
    const totalCell = memoize((key: number) =>
      makeCell(Math.floor(key / columns.length), key % columns.length),
    );
    const cell = (row: number, column: number): TableCell =>
      lines[row].total ? totalCell(row * columns.length + column) : makeCell(row, column);
    const fixedIn = (axis: PivotAxis, slice: Slice): Record<string, unknown> =>
      originOf(source, [axis.order[slice.from]], axis.dimensions.slice(0, slice.fixed)).dimensions;
    const isFooter = ({ total, fixed, parent }: PivotHeader): boolean =>
      total && fixed === 0 && (!parent || isFooter(parent as PivotHeader));

    return {
      pivot: true,
      levels: across.levels.length > 0 ? across.describeLevels(false) : [{ text: '' }],
      stubs: down.describeLevels(true),
      columns,
      rowHeaders: down.levels.length > 0 ? lines : [],
      rowCount: lines.length,
      footerCount: lines.length - 1 - lines.findLastIndex((line) => !isFooter(line)),
      cell,
      value(row, column) {
        const { rows, measure } = read(row, column);
        const value = valueOf(rows, measure);
        return Number.isNaN(value) ? null : value;
      },
      origin(row, column) {
        const { line, head, rows, measure } = read(row, column);
        return {
          ...originOf(source, rows, [], measure, cell(row, column).value),
          dimensions: { ...fixedIn(down, line), ...fixedIn(across, head) },
        };
      },
      headerOrigin(header: TableHeader) {
        let leaf = header;
        while (leaf.children.length > 0) leaf = leaf.children[0];
        const [axis, slice] = [columns[leaf.start] === leaf ? across : down, header as PivotHeader];
        return originOf(source, axis.rowsOf(slice), axis.dimensions.slice(0, slice.fixed), slice.of);
      },
      editor(row, column) {
        const { rows, measure, total } = read(row, column);
        const isOneValue = measure && !total && rows.length === 1 && measure.aggregate !== 'count';
        return isOneValue ? editorOf(measure, rows[0]) : undefined;
      },
      sorted(column, descending) {
        const head = columns[column - down.levels.length];
        const byName = { orderBy: down.levels[column]?.id, order: descending ? 'desc' : 'asc' } as const;
        if (!head) return inOrder(documentOrder(down, sorts[0], [byName, ...sorts], setting));
        const score = (slice: Slice): number =>
          valueOf(rowsIn(placesIn(slice), head), slice.of ?? head.of ?? setting.fields.measures[0]);
        return inOrder(() => ({ score, descending }));
      },
    };
  }
  return inOrder(rowOrder);
}
