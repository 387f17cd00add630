import { pictureRect, sampledNeeds } from '../../layout/table-fit.js';
import type { CellEditor, ChartModel, TableCell, TableHeader, TableModel } from '../../model/index.js';
import { uniqueNamer } from '../../shared/names.js';
import { svgParts } from '../../shared/svg-parts.js';
import type { Size } from '../../shared/text.js';
import { range } from '../../shared/utils.js';
import type { DrawChart } from '../chart.js';
import { barStyleOf, type CellArguments, type Part, styleOf, themeOf, titleOf } from '../table-style.js';

/** A record's row in the model, which holds when a host lets VTable sort. */
const ROW = '__row';

/** Beyond so many rows, VTable is not asked to measure each of them. */
const MEASURED_ROWS = 2000;

export const editorName = (kind: CellEditor['kind']): string => `chartfold-${kind}`;

/** A value as VTable holds it, and as its editors show it. */
export function heldValue(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString().replace('T00:00:00.000Z', '');
  return typeof value === 'bigint' ? String(value) : value;
}

/** The options of a VTable `ListTable` or `PivotTable`. */
function drawVTable(model: ChartModel): Part {
  const { table, message, fontFamily } = model;
  const title = titleOf(model);
  if (!table) {
    const textStyle = { ...message?.style, fontFamily };
    const emptyTip = {
      text: message?.text,
      textStyle,
      displayMode: 'basedOnContainer',
      icon: { width: 0, height: 0 },
    };
    return {
      records: [],
      columns: [],
      emptyTip,
      theme: { underlayBackgroundColor: model.background },
      // A title is as wide as its table unless told otherwise, and this one has no width.
      ...(title && { title: { ...title, width: 480 } }),
    };
  }
  const { look } = table;
  const grows = look.heights === 'grow' && table.rowCount <= MEASURED_ROWS;
  return {
    ...(table.pivot ? pivotOptions : listOptions)(table, model),
    ...(title && { title }),
    theme: themeOf(model, (at) => table.cell(rowOf(table, at), at.col - table.stubs.length)),
    widthMode: look.stretch === 'fit' ? 'adaptive' : 'standard',
    autoFillWidth: look.stretch !== 'none',
    heightMode: grows ? 'autoHeight' : 'standard',
    autoFillHeight: look.heights === 'fill',
    autoWrapText: look.wrap && (grows || look.heights === 'fixed'),
    defaultRowHeight: look.rowHeight,
    defaultHeaderRowHeight: look.headerHeight,
    bottomFrozenRowCount: table.footerCount,
    hover: { highlightMode: 'row' },
    tooltip: { isShowOverflowTextTooltip: model.tooltip !== undefined, renderMode: 'canvas' },
    ...(table.editable && { editCellTrigger: ['doubleclick', 'keydown'] }),
  };
}

/** The widths of the stubs and the columns. VTable measures those that have none of their own. */
function widthsOf(table: TableModel): Part[] {
  const needs = sampledNeeds(table);
  return needs.map(({ fixed, natural, floor }) => {
    if (!fixed) return { width: 'auto', minWidth: Math.ceil(floor) };
    return {
      width: natural,
      minWidth: Math.ceil(floor),
      ...(table.look.stretch === 'free' && { maxWidth: natural }),
    };
  });
}

const rowOf = ({ pivot, levels }: TableModel, at: CellArguments): number =>
  pivot ? at.row - levels.length : Number(at.table.getCellOriginRecord(at.col, at.row)?.[ROW] ?? 0);

/** VTable's own sparklines have no bars, gaps or pairs, so a cell's picture is an SVG beside its usual text. */
function pictureOf({ picture }: TableCell, cell: Size | undefined): Part {
  const rect = picture && cell && pictureRect(picture, cell);
  if (!rect) return { elements: [], renderDefault: true, expectedWidth: 0, expectedHeight: 0 };
  const { width, height } = rect;
  const parts = svgParts(picture.shapes({ ...rect, x: 0, y: 0 })).map(({ tag, attributes }) => {
    const written = Object.entries(attributes).map(([name, value]) => `${name}="${value}"`);
    return `<${tag} ${written.join(' ')}/>`;
  });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width * 2}" height="${height * 2}" viewBox="0 0 ${width} ${height}">${parts.join('')}</svg>`;
  return {
    elements: [{ type: 'image', src: svg, ...rect }],
    renderDefault: true,
    expectedWidth: 0,
    expectedHeight: 0,
  };
}

/** What makes a list's column or a pivot's indicator draw the model's cells. */
function bodyDefinition(table: TableModel, model: ChartModel, numeric: boolean, column?: number): Part {
  const locate = (at: CellArguments): [number, number] => [
    rowOf(table, at),
    column ?? at.col - table.stubs.length,
  ];
  const cellAt = (at: CellArguments): TableCell => table.cell(...locate(at));
  const editorAt = (at: CellArguments): CellEditor | undefined => table.editor(...locate(at));
  return {
    style(at: CellArguments) {
      const cell = cellAt(at);
      return { ...styleOf(cell.style, numeric ? 'right' : 'left', model), ...barStyleOf(cell, table.look) };
    },
    ...(numeric && {
      cellType: (at: CellArguments) => (cellAt(at).bar ? 'progressbar' : 'text'),
      barType: (at: CellArguments) => (cellAt(at).bar!.min < 0 ? 'negative' : 'default'),
      min: (at: CellArguments) => cellAt(at).bar!.min,
      max: (at: CellArguments) => cellAt(at).bar!.max,
    }),
    ...(numeric &&
      table.hasPictures && {
        customRender: (at: CellArguments & { rect?: Size }) => pictureOf(cellAt(at), at.rect),
      }),
    ...(table.editable && {
      editor: (at: CellArguments) => editorAt(at) && editorName(editorAt(at)!.kind),
      editorChoices: (at: CellArguments) => editorAt(at)?.choices?.map(heldValue),
    }),
  };
}

/** Until the host rebuilds, an edited cell shows what was typed. */
const textOf = (cell: TableCell, held: unknown): string =>
  (held ?? null) === heldValue(cell.value) ? cell.text : String(held ?? '');

function rootsOf(leaves: readonly TableHeader[]): TableHeader[] {
  const rootOf = (header: TableHeader): TableHeader => (header.parent ? rootOf(header.parent) : header);
  return [...new Set(leaves.map(rootOf))];
}

function listOptions(table: TableModel, model: ChartModel): Part {
  const unique = uniqueNamer();
  unique(ROW);
  // VTable would read an inherited key from the prototype, and write to a dotted one as a path.
  const fields = table.columns.map(({ field = '' }) =>
    unique(!field || field in Object.prototype ? `${field}#` : field.replaceAll('.', '_')),
  );
  const widths = widthsOf(table);
  const define = ({ text: title, children, start: column, depth }: TableHeader): Part => {
    if (children.length > 0)
      return { title, headerStyle: { textAlign: 'center' }, columns: children.map(define) };
    const [field, { numeric }] = [fields[column], table.columns[column]];
    return {
      field,
      title,
      ...widths[column],
      ...(depth > 1 && { levelSpan: depth }),
      headerStyle: { textAlign: numeric ? 'right' : 'left' },
      fieldFormat: (record?: Part) =>
        record && textOf(table.cell(record[ROW] as number, column), record[field]),
      ...bodyDefinition(table, model, numeric, column),
    };
  };
  return {
    columns: rootsOf(table.columns).map(define),
    records: range(0, table.rowCount).map((row) => {
      const record: Part = { [ROW]: row };
      fields.forEach((field, column) => (record[field] = heldValue(table.value(row, column))));
      return record;
    }),
  };
}

/** Headers and numbers are given ready-made, so VTable neither groups nor adds anything up. */
function pivotOptions(table: TableModel, model: ChartModel): Part {
  const { stubs, levels, columns, look } = table;
  const [unique, widths] = [uniqueNamer(), widthsOf(table)];
  const [rowKeys, columnKeys] = [stubs, levels].map((side) =>
    side.map(({ id }) => unique(id || '__MeaId__')),
  );
  const ancestors = (header?: TableHeader): TableHeader[] =>
    header ? [header, ...ancestors(header.parent)] : [];
  const over = (leaf: TableHeader | undefined, at: number): TableHeader | undefined =>
    ancestors(leaf).find(({ level }) => level <= at);
  // VTable keeps one style for each dimension, so what varies has to be a function inside it.
  const columnStyle = {
    textAlign: ({ col, row }: CellArguments) =>
      over(columns[col - stubs.length], row)?.span === 1 ? 'right' : 'center',
  };
  const rowStyle = {
    fontWeight: ({ col, row }: CellArguments) =>
      (over(table.rowHeaders[row - levels.length], col)?.total ? look.header : look.rowHeader).fontWeight,
  };
  const asColumns = ancestors(columns[0]).some(({ measure }) => measure !== undefined);

  const indicators = new Map<string, Part>();
  const indicatorKey = ({ measure, text: title, start }: TableHeader): unknown => {
    const name = JSON.stringify([measure, title]);
    if (!indicators.has(name)) {
      indicators.set(name, {
        indicatorKey: unique(measure || '#'),
        title,
        ...(asColumns ? widths[stubs.length + start] : { width: 'auto' }),
        headerStyle: asColumns ? columnStyle : rowStyle,
        format: (held: unknown, col?: number, row?: number) =>
          col === undefined || row === undefined
            ? held
            : textOf(table.cell(row - levels.length, col - stubs.length), held),
        ...bodyDefinition(table, model, true),
      });
    }
    return indicators.get(name)!.indicatorKey;
  };
  const treeOf = (headers: readonly TableHeader[], keys: readonly string[]): Part[] =>
    headers.map((header) => ({
      ...(header.measure === undefined
        ? { dimensionKey: keys[header.level] }
        : { indicatorKey: indicatorKey(header) }),
      value: header.text,
      ...(header.depth > 1 && { levelSpan: header.depth }),
      ...(header.children.length > 0 && { children: treeOf(header.children, keys) }),
    }));
  return {
    columnTree: treeOf(rootsOf(columns), columnKeys),
    rowTree: treeOf(rootsOf(table.rowHeaders), rowKeys),
    rows: stubs.map(({ text: title }, x) => ({
      dimensionKey: rowKeys[x],
      title,
      ...widths[x],
      headerStyle: rowStyle,
    })),
    columns: levels.map(({ text: title }, y) => ({
      dimensionKey: columnKeys[y],
      title,
      headerStyle: columnStyle,
      ...(!asColumns && widths[stubs.length]),
    })),
    indicators: [...indicators.values()],
    indicatorsAsCol: asColumns,
    indicatorTitle: stubs.findLast(({ id }) => id === undefined)?.text,
    supplementIndicatorNodes: false,
    defaultHeaderColWidth: 'auto',
    corner: { titleOnDimension: 'row' },
    customConfig: { enableDataAnalysis: false },
    records: range(0, table.rowCount).map((row) => columns.map((_, column) => table.value(row, column))),
  };
}

/** VTable's options stand where a spec would. */
export const draw = drawVTable as unknown as DrawChart;
