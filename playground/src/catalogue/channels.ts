import type { Dimension, Measure } from 'chartfold';

type DimensionChannel = NonNullable<Dimension['encoding']>;
type MeasureChannel = NonNullable<Measure['encoding']>;

/** A place for fields, and the `encoding` that it gives to each kind that it takes. */
export interface Shelf {
  name: string;
  dimension?: DimensionChannel;
  measure?: MeasureChannel;
}

/** The shelves of a chart type. */
export interface Channels {
  shelves: Shelf[];
  /** Where fields with no encoding go, in turn. The last takes all the rest. */
  dimensions: DimensionChannel[];
  measures: MeasureChannel[];
}

const color: Shelf = { name: 'Colour', dimension: 'color', measure: 'color' };
const detail: Shelf = { name: 'Detail', dimension: 'detail' };
const row: Shelf = { name: 'Row', dimension: 'row' };
const column: Shelf = { name: 'Column', dimension: 'column' };
const label: Shelf = { name: 'Label', dimension: 'label', measure: 'label' };
const tooltip: Shelf = { name: 'Tooltip', dimension: 'tooltip', measure: 'tooltip' };
const common = [row, column, label, tooltip];
const value = (measure: MeasureChannel): Shelf => ({ name: 'Value', measure });

function channels(dimensions: DimensionChannel[], measures: MeasureChannel[], ...own: Shelf[]): Channels {
  return { dimensions, measures, shelves: [...own, ...common] };
}

const along = (dimension: DimensionChannel, measure: MeasureChannel): Channels =>
  channels([dimension, 'color'], [measure], { name: 'Category', dimension }, value(measure), color, detail);

const parts = (measure: MeasureChannel): Channels =>
  channels(['color'], [measure], { name: 'Category', dimension: 'color' }, value(measure), detail);

const nested = (measure: MeasureChannel): Channels =>
  channels(['hierarchy'], [measure], { name: 'Levels', dimension: 'hierarchy' }, value(measure), color);

const linked = (...dimensions: DimensionChannel[]): Channels =>
  channels(
    dimensions,
    ['size'],
    { name: 'Source', dimension: 'source' },
    { name: 'Target', dimension: 'target' },
    value('size'),
    color,
  );

// prettier-ignore
export const layouts = {
  columns: along('xAxis', 'yAxis'),
  bars: along('yAxis', 'xAxis'),
  polar: along('angle', 'radius'),
  boxes: along('xAxis', 'value'),
  words: along('xAxis', 'size'),
  slices: parts('angle'),
  stages: parts('size'),
  tree: nested('size'),
  gauge: nested('value'),
  flows: linked('source', 'target'),
  links: linked('source', 'target', 'color'),
  dual: channels(
    ['xAxis', 'color'], ['primaryYAxis', 'secondaryYAxis'], { name: 'Category', dimension: 'xAxis' },
    { name: 'Left axis', measure: 'primaryYAxis' }, { name: 'Right axis', measure: 'secondaryYAxis' }, color,
  ),
  points: channels(
    ['tooltip'], ['xAxis', 'yAxis'],
    { name: 'X', measure: 'xAxis' }, { name: 'Y', measure: 'yAxis' }, color, { name: 'Size', measure: 'size' },
  ),
  cells: channels(['xAxis', 'yAxis'], ['color'], { name: 'X', dimension: 'xAxis' }, { name: 'Y', dimension: 'yAxis' }, value('color')),
  days: channels(['xAxis', 'tooltip'], ['color'], { name: 'Date', dimension: 'xAxis' }, value('color')),
  bins: channels(['tooltip'], ['value'], value('value'), { name: 'Colour', dimension: 'color' }),
  list: { dimensions: ['row'], measures: ['column'], shelves: [{ name: 'Category', dimension: 'row' }, value('column')] },
  pivot: { dimensions: ['column', 'row'], measures: ['column'], shelves: [row, column, value('column')] },
} satisfies Record<string, Channels>;

/** The same, with a dimension that is played frame by frame. */
export const racing = ({ shelves, dimensions, measures }: Channels): Channels => ({
  shelves: [{ name: 'Frames', dimension: 'player' }, ...shelves],
  dimensions: ['player', ...dimensions],
  measures,
});
