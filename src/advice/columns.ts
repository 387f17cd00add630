import { range } from '../../builders/shared/utils.js';
import { plainText } from '../data/columns.js';
import { detectColumn, sampleOf, wordsOf } from '../data/detect.js';
import {
  calendarNames,
  combinationOf,
  kindOf,
  namesId,
  namesLevel,
  namesUnit,
  totalsOf,
} from '../data/meaning.js';
import type { Source } from '../data/source.js';
import type { Column, ColumnType } from '../document/types/dataset.js';
import type { NumFormat } from '../document/types/formats.js';
import { inScaleOrder } from './answers.js';
import type { Category, Field, Quantity } from './fields.js';
import { labelOf } from './names.js';

/** A column, and what a sample of its cells shows. */
export interface Sampled extends Field {
  type: ColumnType;
  numFormat?: NumFormat;
  /** The sample's cells that have a value. */
  cells: unknown[];
  distinct: number;
  isWhole: boolean;
  /** It has a value for nearly each of very many rows, which is costly to count and groups nothing. */
  isEndless: boolean;
}

const SAMPLE = 2000;
const ORDERED = /^(?:[<>≤≥]? ?\p{Sc}?\d|(?:under|over|less than|more than) \p{Sc}?\d|[a-z]\d+$|周|星期)/iu;
/** Order numbers, hashes, addresses of machines and of people, and figures written out with their ranges. */
const SERIAL =
  /^(?:#?[\w.:-]*\d{3}[\w.:-]*|[a-z]{2,4}_\w{8,}|[\da-f-]{16,}|[\d.]{7,}|\d+(?:\.\d+){2,}|\S+@\S+|[\d.]+ ?[[(][\d. –-]+[\])])$/i;

/** Rows from all over the table, at uneven steps, so that a sample of a cycle shows its repeats. */
export function sampledRows(count: number): number[] {
  if (count <= SAMPLE * 2) return range(0, count);
  const rows = new Set([0, count - 1]);
  for (let seed = 1; rows.size < SAMPLE;) rows.add((seed = (seed * 48_271) % 2_147_483_647) % count);
  return [...rows].sort((a, b) => a - b);
}

/** Undefined for a column that is empty or holds objects. */
export function sampleColumn(
  column: Column,
  place: number,
  rows: number[],
  source: Source,
): Sampled | undefined {
  const { key } = column;
  const cells = rows.flatMap((row) => sampleOf([source.cell(row, key)]));
  if (cells.length === 0 || cells.some((cell) => typeof cell === 'object' && !(cell instanceof Date)))
    return undefined;
  const detected = detectColumn(cells, key);
  const type = column.type ?? detected.type;
  const distinct = new Set(cells.map(plainText)).size;
  return {
    id: key,
    label: column.label ?? labelOf(key),
    words: wordsOf(key),
    place,
    type,
    numFormat: source.declared ? undefined : detected.numFormat,
    cells,
    filled: cells.length / rows.length,
    distinct,
    isWhole: type === 'number' && cells.every((cell) => Number.isInteger(Number(cell))),
    isEndless:
      source.count >= 50_000 &&
      distinct > cells.length * 0.98 &&
      new Set(range(0, 200).map((row) => source.cell(row, key))).size > 100,
  };
}

const fieldOf = ({ id, label, words, place, filled }: Field): Field => ({ id, label, words, place, filled });

export function categoryOf(sampled: Sampled, source: Source): Category {
  const column = (): ReturnType<Category['column']> => source.dimension(sampled.id);
  const values = sampled.isEndless ? sampled.cells : column().values;
  const names = values.slice(0, 200).flatMap((value) => (value === null ? [] : plainText(value)));
  const mostly = (pattern: RegExp): boolean =>
    names.filter((name) => pattern.test(name)).length >= names.length * 0.9;
  const answers = values.length <= 12 ? inScaleOrder(names) : undefined;
  const isBands = values.length <= 120 && mostly(/^\d+ ?[-–] ?\d+$|^\d+\+$/);
  const isId =
    !isBands && (sampled.isWhole || mostly(SERIAL) || (namesId(sampled.id) && mostly(/^\S*\d\S*$/)));
  return {
    ...fieldOf(sampled),
    size: sampled.isEndless ? source.count : values.length,
    longest: Math.max(...names.map((name) => name.replace(/[\u2e80-\uffff]/g, '..').length)),
    ordered:
      Boolean(answers ?? calendarNames(values)) ||
      (values.length <= 40 && names.every((name) => ORDERED.test(name))),
    role: namesUnit(sampled.id)
      ? 'unit'
      : isId && values.length > 12
        ? 'id'
        : isId || mostly(/^[A-Z\d_]{1,4}$|^https?:/)
          ? 'code'
          : undefined,
    isCode:
      isId || /\b(?:code|id)\b/.test(sampled.words) || mostly(/^(?:[A-Z\d]{1,4}|[A-Z\d]*[_.\d][A-Z\d_.-]*)$/),
    answers,
    wholes: [],
    column,
  };
}

export function quantityOf(sampled: Sampled, source: Source): Quantity {
  const { id, type, numFormat, isWhole } = sampled;
  const values = (): Float64Array => source.measure(id).values;
  const totals = totalsOf(values());
  return {
    ...fieldOf(sampled),
    ...totals,
    isWhole,
    numFormat,
    values,
    kind:
      /\((.+)\)$/.exec(sampled.label)?.[1].replace(/^(?:[A-Z]{3}|\p{Sc})$/u, 'currency') ?? kindOf(id, type),
    level: namesLevel(id),
    // People's answers to a question are compared, and not added.
    combine: /[?？]$/.test(id) ? 'mean' : combinationOf(id, type, totals, isWhole),
  };
}
