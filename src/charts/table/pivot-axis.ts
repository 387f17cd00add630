import type { TableColumn, TableLevel } from '../../../builders/model/index.js';
import { type DimensionField, isMeasureName, type MeasureField } from '../../data/fields.js';
import { sortByGroup } from '../../data/grouping.js';
import { quote } from '../../diagnostics.js';
import { pathOf } from '../../document/conform.js';
import type { AxisTotals } from '../../document/types/tables.js';
import { bandDepth, banded, placeHeaders } from './headers.js';
import { orderByScore } from './order.js';
import type { TableSetting } from './setting.js';

/** The source rows under a header: `order[from]` up to `order[to]` of its axis. */
export interface Slice {
  from: number;
  to: number;
  /** How many of the axis's dimensions have one value in it. */
  fixed: number;
  /** The measure, once a header has named one. */
  of?: MeasureField;
  total: boolean;
}

export interface PivotHeader extends TableColumn, Slice {}

/** Scores the values of a dimension that share a parent. Undefined leaves them in data order. */
export type SiblingOrder = (
  field: DimensionField,
) => { score(slice: Slice): number; descending?: boolean } | undefined;

/** The rows or the columns of a pivot: nested dimensions, with the measures' names among them or not. */
export class PivotAxis {
  /** Without the measures' names. */
  readonly dimensions: DimensionField[];
  /** The field of each level. The measures' names take several when they are in groups. */
  readonly levels: DimensionField[];
  /** The source rows, sorted so that those of each header are together. */
  readonly order: Int32Array;
  readonly #setting: TableSetting;
  /** Whether the values of each dimension are followed by their total. */
  readonly #totalled: boolean[];

  constructor(fields: readonly DimensionField[], totals: AxisTotals, setting: TableSetting) {
    const { source, report } = setting;
    this.#setting = setting;
    const dimensions = (this.dimensions = fields.filter(({ id }) => !isMeasureName(id)));
    this.levels = fields.flatMap((field) =>
      Array<DimensionField>(isMeasureName(field.id) ? bandDepth(setting.fields.measures) : 1).fill(field),
    );
    this.order = dimensions.reduceRight<Int32Array>(
      (order, { id }) => sortByGroup(source.dimension(id), order),
      new Int32Array(source.count).map((_, row) => row),
    );
    const { subTotalsDimensions: listed = [], showSubTotals = listed.length > 0, showGrandTotals } = totals;
    const outer = dimensions.slice(0, -1).map(({ id }) => id);
    const stray = listed.find((id) => !outer.includes(id));
    if (showSubTotals && stray !== undefined) {
      report.warn(
        'not-applicable',
        pathOf(totals, 'subTotalsDimensions'),
        `${quote(stray)} has no dimension inside it on this side of the table, so it gets no subtotals.${outer.length > 0 ? ` Use ${outer.map(quote).join(' or ')}.` : ''}`,
      );
    }
    this.#totalled = [
      showGrandTotals ?? false,
      ...outer.map((id) => showSubTotals && (listed.length === 0 || listed.includes(id))),
    ].map((isOn) => isOn && setting.fields.measures.length > 0);
  }

  /** The last level of the measures' names carries their title, where there is a place for it. */
  describeLevels(withMeasureTitle: boolean): TableLevel[] {
    return this.levels.map((field, level, all) =>
      isMeasureName(field.id)
        ? { text: withMeasureTitle && all[level + 1] !== field ? field.alias : '' }
        : { id: field.id, text: field.alias, width: this.#setting.widthOf(field) },
    );
  }

  rowsOf({ from, to }: Slice): Int32Array {
    return this.order.subarray(from, to);
  }

  /** The header of each row or column. An axis with no levels has one, for everything. */
  leaves(siblingOrder: SiblingOrder): PivotHeader[] {
    const { source, fields, language, textOf, widthOf } = this.#setting;
    const { levels, order } = this;
    const orders = this.dimensions.map(siblingOrder);
    const header = (text: string, level: number, slice: Slice, children: PivotHeader[]): PivotHeader => ({
      text,
      level,
      depth: 1,
      start: 0,
      span: 1,
      parent: undefined,
      children,
      from: slice.from,
      to: slice.to,
      fixed: slice.fixed,
      total: slice.total,
      of: slice.of,
      measure: undefined,
      numeric: true,
      width: widthOf(slice.of) ?? widthOf(this.dimensions.at(-1)),
    });

    const split = (slice: Slice, level: number): PivotHeader[] => {
      const field = levels[level];
      if (!field) return [];
      if (isMeasureName(field.id)) {
        const next = levels.lastIndexOf(field) + 1;
        return banded<MeasureField, PivotHeader>(
          fields.measures,
          level,
          (of, at) => ({
            ...header(of.alias, at, { ...slice, of }, split({ ...slice, of }, next)),
            measure: of.id,
          }),
          (text, at, children) => header(text, at, slice, children),
        );
      }
      if (slice.total) return split(slice, level + 1);

      const { codes } = source.dimension(field.id);
      const { fixed, of } = slice;
      let parts: Slice[] = [];
      for (let from = slice.from, to = from; from < slice.to; from = to) {
        while (to < slice.to && codes[order[to]] === codes[order[from]]) to++;
        parts.push({ from, to, fixed: fixed + 1, of, total: false });
      }
      const by = parts.length > 1 && orders[fixed];
      if (by) parts = orderByScore(parts.map(by.score), by.descending).map((i) => parts[i]);
      const text = textOf(field);
      const headers = parts.map((part) =>
        header(text(order[part.from]), level, part, split(part, level + 1)),
      );
      if (this.#totalled[fixed]) {
        const all = { ...slice, total: true };
        headers.push(
          header(language.words[fixed > 0 ? 'subtotal' : 'total'], level, all, split(all, level + 1)),
        );
      }
      return headers;
    };

    const all = { from: 0, to: source.count, fixed: 0, total: false };
    const roots = levels.length > 0 ? split(all, 0) : [header(language.words.value, 0, all, [])];
    return placeHeaders(roots, levels.length || 1);
  }
}
