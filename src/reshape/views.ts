import { uniqueNamer } from '../../builders/shared/names.js';
import { memoize } from '../../builders/shared/utils.js';
import { readDataset } from '../data/dataset.js';
import {
  type DimensionField,
  isMeasureName,
  MEASURE_ID,
  MEASURE_NAME,
  MEASURE_VALUE,
} from '../data/fields.js';
import { Report } from '../diagnostics.js';
import type { Dataset } from '../document/types/dataset.js';
import type { Dimension, Measure } from '../document/types/fields.js';
import { intl } from '../format/intl.js';
import { resolveLanguage, valueTexts } from '../format/language.js';
import { Channel } from './channel.js';

type OpenRow = Record<string, unknown>;

export interface FoldOptions {
  /** The field that gets each measure's id. Default `__MeaId__`. */
  measureId?: string;
  /** The field that gets its alias. Default `__MeaName__`. */
  measureName?: string;
  /** The field that gets its value, or null for a missing one. Default `__MeaValue__`. */
  measureValue?: string;
  /** The measure whose range is given as `colorMin` and `colorMax`. */
  colorMeasureId?: string;
  /** With no measures, whether the rows are returned unfolded rather than not at all. Default true. */
  allowEmptyFold?: boolean;
  /** Fields to leave out. A row always keeps its own measure. */
  omitIds?: readonly string[];
}

export interface FoldResult {
  dataset: OpenRow[];
  foldInfo: {
    measureId: string;
    measureName: string;
    measureValue: string;
    /** Each measure's alias by its id. */
    foldMap: Record<string, string>;
    statistics: { min: number; max: number; sum: number; count: number; colorMin: number; colorMax: number };
  };
}

/** One row for each row and measure, so that every row has one value. */
export function foldMeasures(
  dataset: Dataset,
  measures: readonly Measure[],
  options: FoldOptions = {},
): FoldResult {
  const {
    measureId = MEASURE_ID,
    measureName = MEASURE_NAME,
    measureValue = MEASURE_VALUE,
    colorMeasureId,
    omitIds = [],
  } = options;
  const source = readDataset(dataset, new Report());
  const foldMap = Object.fromEntries(measures.map(({ id, alias }) => [id, alias || id]));
  const statistics = {
    min: Infinity,
    max: -Infinity,
    sum: 0,
    count: 0,
    colorMin: Infinity,
    colorMax: -Infinity,
  };
  const folded: OpenRow[] = [];
  for (let row = 0; row < source.count; row++) {
    const original = source.row(row);
    const kept = Object.fromEntries(Object.entries(original).filter(([key]) => !omitIds.includes(key)));
    if (measures.length === 0 && options.allowEmptyFold !== false) folded.push(kept);
    for (const { id } of measures) {
      const value = source.measure(id).values[row];
      const missing = Number.isNaN(value);
      folded.push({
        ...kept,
        [id]: source.cell(row, id),
        [measureId]: id,
        [measureName]: foldMap[id],
        [measureValue]: missing ? null : value,
        __OriginalData__: original,
      });
      if (missing) continue;
      statistics.min = Math.min(statistics.min, value);
      statistics.max = Math.max(statistics.max, value);
      statistics.sum += value;
      statistics.count++;
    }
    const shade = colorMeasureId === undefined ? NaN : source.measure(colorMeasureId).values[row];
    if (shade < statistics.colorMin) statistics.colorMin = shade;
    if (shade > statistics.colorMax) statistics.colorMax = shade;
  }
  return { dataset: folded, foldInfo: { measureId, measureName, measureValue, foldMap, statistics } };
}

const FIELDS = {
  x: '__Dim_X__',
  y: '__Dim_Y__',
  angle: '__Dim_Angle__',
  detail: '__Dim_Detail__',
  color: '__Dim_Color__',
} as const;
const COLOR_ID = '__Dim_ColorId__';

/** The dimension ids on each channel. */
export type UnfoldEncoding = { [Name in keyof typeof FIELDS]?: readonly string[] };

export interface UnfoldOptions {
  /** The field that holds each folded row's measure id. Default `__MeaId__`. */
  foldMeasureId?: string;
  /** What joins the values of one channel. Default `-`. */
  separator?: string;
  /** True: a series id is its colour values alone, without the measure's id. */
  colorItemAsId?: boolean;
}

export interface UnfoldResult {
  dataset: OpenRow[];
  unfoldInfo: {
    /** The series ids, in first-seen order. */
    colorItems: string[];
    colorIdMap: Record<string, { id: string; alias: string }>;
    /** The names of the fields that were added. */
    encodingX: string;
    encodingY: string;
    encodingAngle: string;
    encodingDetail: string;
    encodingColor: string;
    encodingColorId: string;
  };
}

/** Copies of the rows, with the dimensions of each channel joined into one field. */
export function unfoldDimensions(
  dataset: Dataset,
  dimensions: readonly Dimension[],
  encoding: UnfoldEncoding,
  options: UnfoldOptions = {},
): UnfoldResult {
  const { foldMeasureId = MEASURE_ID, separator = '-', colorItemAsId = false } = options;
  const report = new Report();
  const source = readDataset(dataset, report);
  const language = resolveLanguage({}, intl.getLocale(), report);
  const { codes: measureAt, values: ids, firstRows } = source.dimension(foldMeasureId);
  const measures = ids.map((id, i) => ({
    id: String(id),
    alias: String(source.cell(firstRows[i], MEASURE_NAME) ?? id),
  }));
  const texts = memoize((field: DimensionField) =>
    valueTexts(field, source.dimension(field.id).values, language),
  );
  const channelOf = (wanted: readonly string[] = []): Channel => {
    const listed = [...new Set([...dimensions.map(({ id }) => id), ...wanted])].filter((id) =>
      wanted.includes(id),
    );
    const fields = listed.map((id) => ({
      ...dimensions.find((field) => field.id === id),
      id: id === foldMeasureId ? MEASURE_ID : id,
      alias: id,
      path: '',
      groups: [],
    }));
    return new Channel(fields, { source, measures, texts });
  };
  const channels = Object.entries(FIELDS).map(
    ([name, field]) => [field, channelOf(encoding[name as keyof UnfoldEncoding])] as const,
  );
  const color = channelOf(encoding.color);
  const addsMeasure =
    !colorItemAsId && source.has(foldMeasureId) && !color.fields.some(({ id }) => isMeasureName(id));
  const series = addsMeasure ? channelOf([...(encoding.color ?? []), foldMeasureId]) : color;

  const items = new Map<number, { id: string; alias: string }>();
  const unique = uniqueNamer();
  const rows = Array.from({ length: source.count }, (_, row): OpenRow => {
    const key = series.keyAt(row, measureAt[row]);
    const joined = channels.map(([field, channel]) => [
      field,
      channel.label(channel.keyAt(row, measureAt[row]), separator),
    ]);
    if (!items.has(key))
      items.set(key, {
        id: unique(series.id(key, separator)),
        alias: color.label(color.keyAt(row, measureAt[row]), separator),
      });
    return { ...source.row(row), ...Object.fromEntries(joined), [COLOR_ID]: items.get(key)!.id };
  });
  return {
    dataset: rows,
    unfoldInfo: {
      colorItems: [...items.values()].map(({ id }) => id),
      colorIdMap: Object.fromEntries([...items.values()].map((item) => [item.id, item])),
      encodingX: FIELDS.x,
      encodingY: FIELDS.y,
      encodingAngle: FIELDS.angle,
      encodingDetail: FIELDS.detail,
      encodingColor: FIELDS.color,
      encodingColorId: COLOR_ID,
    },
  };
}
