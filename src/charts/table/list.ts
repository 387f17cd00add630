import type { TableCell, TableColumn } from '../../../builders/model/index.js';
import { memoize } from '../../../builders/shared/utils.js';
import { plainText } from '../../data/columns.js';
import { type DimensionField, isMeasureName, type MeasureField } from '../../data/fields.js';
import { reportSummedRates } from '../../data/misreads.js';
import { isBlank } from '../../data/numbers.js';
import { numberFormatter } from '../../format/number.js';
import { aggregate, figureOf, measureValues } from '../../reshape/aggregate.js';
import { Selections } from '../../resolve/selection/selections.js';
import { listIn } from './cell-lists.js';
import { cellPainter } from './cell-styles.js';
import { editorFinder } from './editors.js';
import { bandDepth, banded, placeHeaders, UNPLACED } from './headers.js';
import { compileListSelectors } from './list-selectors.js';
import { checkSort, naturalScores, orderByScore, rankingOf } from './order.js';
import { originOf, rawValue, type TableBody, type TableSetting } from './setting.js';

const SUMMARY_WORDS = {
  sum: 'total',
  mean: 'average',
  median: 'middle',
  min: 'least',
  max: 'greatest',
  count: 'count',
} as const;

function summaryOf({
  options: { totals },
  fields,
  source,
}: TableSetting): keyof typeof SUMMARY_WORDS | undefined {
  if (!totals || fields.measures.length === 0 || source.count === 0) return undefined;
  if (typeof totals === 'string') return totals === 'avg' ? 'mean' : totals;
  return totals === true || totals.row?.showGrandTotals ? 'sum' : undefined;
}

export function listHeaders(
  dimensions: readonly DimensionField[],
  setting: TableSetting,
): Pick<TableBody, 'levels' | 'columns'> {
  const { measures } = setting.fields;
  const fields = [...dimensions, ...measures] as MeasureField[];
  const levels = bandDepth(fields);
  const columns = placeHeaders(
    banded<MeasureField, TableColumn>(
      fields,
      0,
      (field, level) => ({
        ...UNPLACED,
        text: field.alias,
        level,
        field: field.id,
        numeric: measures.includes(field),
        width: setting.widthOf(field),
      }),
      (text, level, children) => ({ ...UNPLACED, text, level, children, numeric: false }),
    ),
    levels,
  );
  return { levels: Array.from({ length: levels }, () => ({ text: '' })), columns };
}

/** A column for each dimension and each measure, and a row for each row. */
export function listBody(setting: TableSetting): TableBody {
  const { source, options, tableStyle: look, language, report } = setting;
  const { measures } = setting.fields;
  const dimensions = setting.fields.dimensions.filter(({ id }) => !isMeasureName(id));
  const summary = summaryOf(setting);
  if (summary && typeof options.totals !== 'string') reportSummedRates(measures, 'its total', setting);
  const fields = [...dimensions, ...measures] as MeasureField[];
  const measureAt = (column: number): MeasureField | undefined => measures[column - dimensions.length];
  const headers = listHeaders(dimensions, setting);

  const idsOf = (some: readonly MeasureField[]): Set<string> => new Set(some.map(({ id }) => id));
  const paint = cellPainter(
    {
      fields,
      count: source.count,
      rowsAt: (row) => [row],
      valuesOf: (field) =>
        measures.includes(field) ? source.measure(field.id).values : new Float64Array(source.count).fill(NaN),
    },
    new Selections(
      { features: setting.features, source, plotted: idsOf(fields), numeric: idsOf(measures), report },
      compileListSelectors,
    ),
    setting,
  );

  function valueAt(row: number, column: number): unknown {
    const { id } = fields[column];
    if (!measureAt(column)) return rawValue(source, id, row);
    const number = source.measure(id).values[row];
    if (!Number.isNaN(number)) return number;
    const cell = source.cell(row, id);
    if (listIn(cell)) return null;
    return typeof cell === 'string' && (!cell || !isBlank(cell)) ? cell : null;
  }

  function bodyCell(row: number, column: number): TableCell {
    const [field, measure, value] = [fields[column], measureAt(column), valueAt(row, column)];
    const number = measure && typeof value === 'number' ? value : NaN;
    const written = !measure
      ? setting.textOf(field as DimensionField)(row)
      : Number.isNaN(number)
        ? plainText(value ?? '')
        : setting.format(measure)(number);
    const text = value === null ? (options.emptyCellText ?? written) : written;
    const pictured = measure && setting.picturesOf(measure)?.cell(Int32Array.of(row));
    return { text, value, ...paint([row], field, number), ...pictured };
  }

  const everyRow = (): Int32Array => new Int32Array(source.count).map((_, row) => row);
  const summaryCell = memoize((column: number): TableCell => {
    const measure = measureAt(column);
    const name = column === 0 ? language.words[SUMMARY_WORDS[summary!]] : '';
    if (!measure) return { text: name, value: null, style: look.total };
    // A total of rates or of prices is their mean, where the measure says so.
    const value =
      summary === 'sum'
        ? figureOf(measure, source)(everyRow())
        : aggregate(measureValues({ id: measure.id, aggregate: summary }, source), everyRow(), summary);
    const format =
      summary === 'count'
        ? numberFormatter({ numFormat: { fractionDigits: 0 } }, language.locale)
        : setting.format(measure);
    if (Number.isNaN(value)) return { text: options.emptyCellText ?? '', value: null, style: look.total };
    return { text: (name && `${name}: `) + format(value), value, style: look.total };
  });

  const editorOf = editorFinder(setting);
  function inOrder(order?: readonly number[]): TableBody {
    const isSummary = (row: number): boolean => row === source.count;
    const rowAt = (row: number): number => order?.[row] ?? row;
    const cell = (row: number, column: number): TableCell =>
      isSummary(row) ? summaryCell(column) : bodyCell(rowAt(row), column);
    return {
      pivot: false,
      ...headers,
      stubs: [],
      rowHeaders: [],
      rowCount: source.count + Number(summary !== undefined),
      footerCount: Number(summary !== undefined),
      cell,
      value: (row, column) => (isSummary(row) ? summaryCell(column).value : valueAt(rowAt(row), column)),
      origin: (row, column) =>
        originOf(
          source,
          isSummary(row) ? everyRow() : [rowAt(row)],
          isSummary(row) ? [] : dimensions,
          measureAt(column),
          cell(row, column).value,
        ),
      headerOrigin: ({ start, children }) =>
        originOf(source, everyRow(), [], children.length > 0 ? undefined : measureAt(start)),
      editor: (row, column) => (isSummary(row) ? undefined : editorOf(fields[column], rowAt(row))),
      sorted(column, descending) {
        const { id } = fields[column];
        const scores = measureAt(column) ? source.measure(id).values : naturalScores(id, setting);
        return inOrder(orderByScore(scores, descending));
      },
    };
  }

  const sort = checkSort(options.sort, setting);
  // A list of names belongs to whichever dimension holds them.
  const ranking =
    sort &&
    (sort.customOrder?.length
      ? dimensions.map((field) => rankingOf(sort, field, setting)).find(Boolean)
      : rankingOf(sort, dimensions[0], setting));
  return inOrder(ranking && orderByScore(ranking.scores, ranking.descending));
}
