import type { DimensionChannel, MeasureChannel } from '../../document/types/fields.js';

/** A place for fields, and the `encoding` that it gives to each kind that it takes. */
export interface Shelf {
  name: string;
  dimension?: DimensionChannel;
  measure?: MeasureChannel;
}

/** The shelves of a chart type. */
export interface Shelving {
  shelves: Shelf[];
  /** Where fields with no encoding go, in turn. The last takes all the rest. */
  dimensions: DimensionChannel[];
  measures: MeasureChannel[];
}

export const colorShelf: Shelf = { name: 'Colour', dimension: 'color', measure: 'color' };
const detail: Shelf = { name: 'Detail', dimension: 'detail' };
export const rowShelf: Shelf = { name: 'Row', dimension: 'row' };
export const columnShelf: Shelf = { name: 'Column', dimension: 'column' };
const label: Shelf = { name: 'Label', dimension: 'label', measure: 'label' };
const tooltip: Shelf = { name: 'Tooltip', dimension: 'tooltip', measure: 'tooltip' };
const common = [rowShelf, columnShelf, label, tooltip];
export const valueShelf = (measure: MeasureChannel): Shelf => ({ name: 'Value', measure });

export function shelving(
  dimensions: DimensionChannel[],
  measures: MeasureChannel[],
  ...own: Shelf[]
): Shelving {
  return { dimensions, measures, shelves: [...own, ...common] };
}

export const alongShelves = (dimension: DimensionChannel, measure: MeasureChannel): Shelving =>
  shelving(
    [dimension, 'color'],
    [measure],
    { name: 'Category', dimension },
    valueShelf(measure),
    colorShelf,
    detail,
  );

export const partShelves = (measure: MeasureChannel): Shelving =>
  shelving(['color'], [measure], { name: 'Category', dimension: 'color' }, valueShelf(measure), detail);

export const levelShelves = (measure: MeasureChannel): Shelving =>
  shelving(
    ['hierarchy'],
    [measure],
    { name: 'Levels', dimension: 'hierarchy' },
    valueShelf(measure),
    colorShelf,
  );

export const targetShelves: Shelving = shelving(
  ['detail'],
  ['value'],
  { name: 'Category', dimension: 'detail' },
  valueShelf('value'),
  { name: 'Target', measure: 'target' },
  colorShelf,
);

export const linkShelves = (...dimensions: DimensionChannel[]): Shelving =>
  shelving(
    dimensions,
    ['size'],
    { name: 'Source', dimension: 'source' },
    { name: 'Target', dimension: 'target' },
    valueShelf('size'),
    colorShelf,
  );

/** The same, with a dimension that is played frame by frame. */
export const racingShelves = ({ shelves, dimensions, measures }: Shelving): Shelving => ({
  shelves: [{ name: 'Frames', dimension: 'player' }, ...shelves],
  dimensions: ['player', ...dimensions],
  measures,
});
