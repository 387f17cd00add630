import type { ChartModel, TableModel } from '../../../builders/model/index.js';
import { memoize } from '../../../builders/shared/utils.js';
import { type DimensionField, isMeasureName } from '../../data/fields.js';
import { valueWriter } from '../../format/language.js';
import { numberFormatter } from '../../format/number.js';
import { isChinese } from '../../format/words.js';
import { resolveTitles } from '../../resolve/guides/titles.js';
import { resolveTooltip } from '../../resolve/guides/tooltip.js';
import { picturesOf } from './cell-pictures.js';
import type { TableBody, TableInput, TableSetting } from './setting.js';
import { resolveTableStyle } from './style.js';

/** The model of a `table` or a `pivotTable`: titles, and a table where a chart has panels. */
export function resolveTableModel(input: TableInput): ChartModel {
  const { source, chart, theme, language, report } = input;
  const table = resolveTable(input);
  if (!table) {
    const lack = source.count === 0 ? 'There are no rows to draw.' : 'No row holds a value to show.';
    report.warn('no-data', 'dataset', lack);
  }
  const quiet = { color: theme.textSecondary, fontSize: 14, fontWeight: 400 };
  return {
    chartType: chart.name,
    description: describeTable(table, input),
    colorItems: [],
    background: theme.backgroundColor,
    surface: theme.surfaceColor,
    fontFamily: theme.fontFamily,
    ...resolveTitles(input),
    message: table ? undefined : { text: language.words.noData, style: quiet },
    padding: { top: 0, right: 0, bottom: 0, left: 0 },
    tooltip: resolveTooltip(input),
    motion: { morph: false },
    facets: {
      rows: 1,
      columns: 1,
      rowHeaders: [],
      columnHeaders: [],
      header: { ...quiet, background: 'transparent', ruleColor: theme.borderColor },
      outline: { color: theme.borderColor, width: 0, dash: [], radius: 0 },
      minPanel: { width: 0, height: 0 },
    },
    interaction: { categoryFields: [], seriesAt: () => ({ dimensions: {} }) },
    panels: [],
    table,
  };
}

function resolveTable(input: TableInput): TableModel | undefined {
  const { source, fields, bodyOf, options, language } = input;
  if (source.count === 0 || [...fields.dimensions, ...fields.measures].every(({ id }) => isMeasureName(id)))
    return undefined;
  const setting: TableSetting = {
    ...input,
    tableStyle: resolveTableStyle(input),
    format: memoize((measure) => numberFormatter(measure, language.locale)),
    textOf: memoize((field: DimensionField) => {
      const { codes, values } = source.dimension(field.id);
      const write = valueWriter(field, values, language);
      return (row) => write(codes[row]);
    }),
    picturesOf: memoize((measure) => picturesOf(measure, input.overs.get(measure), setting)),
    widthOf: (field) =>
      typeof field?.width === 'number' && options.widthMode !== 'autoWidth' ? field.width : undefined,
  };
  const complete = (body: TableBody): TableModel => ({
    ...body,
    look: setting.tableStyle,
    hasPictures: fields.measures.some(setting.picturesOf),
    editable: options.editable ?? false,
    sorted: (column, descending) => complete(body.sorted(column, descending)),
    moreText: (rows, columns) =>
      isChinese(language.locale)
        ? `另有${sizeText(rows, columns, input)}未显示`
        : sizeText(rows, columns, input, 'more '),
  });
  return complete(bodyOf(setting));
}

function sizeText(rows: number, columns: number, { language: { locale } }: TableInput, more = ''): string {
  const chinese = isChinese(locale);
  const format = numberFormatter({ numFormat: { fractionDigits: 0 } }, locale);
  const part = (count: number, english: string, unit: string): string[] =>
    count === 0 ? [] : [`${format(count)}${chinese ? unit : ` ${more}${english}${count > 1 ? 's' : ''}`}`];
  return [...part(rows, 'row', '行'), ...part(columns, 'column', '列')].join(chinese ? '、' : ' and ');
}

function describeTable(table: TableModel | undefined, input: TableInput): string {
  const { chart, fields, options, language } = input;
  const chinese = isChinese(language.locale);
  const name =
    (options.title ? `${options.title}${chinese ? '：' : ': '}` : '') + chart.titles[Number(chinese)];
  if (!table) return chinese ? `${name}，${language.words.noData}。` : `${name} with no data.`;
  const shown = [...fields.dimensions, ...fields.measures]
    .flatMap(({ id, alias }) => (isMeasureName(id) ? [] : alias))
    .join(chinese ? '、' : ', ');
  const size = sizeText(table.rowCount, table.columns.length, input);
  return chinese ? `${name}，显示${shown}，共${size}。` : `${name} of ${shown}, in ${size}.`;
}
