import { isMeasureName, resolveFields } from '../../data/fields.js';
import { namesId, namesRate } from '../../data/meaning.js';
import { coordinateOf } from '../../data/places.js';
import type { Source } from '../../data/source.js';
import { Report } from '../../diagnostics.js';
import type { Dimension, Measure } from '../../document/types/fields.js';
import { CATEGORY_LIKE, type DimensionPool, type MarkChannels } from '../../reshape/encoding.js';
import type { ChartDefinition } from '../definition.js';
import { chooseMap, placesOn } from './choice.js';

export const COORDINATES = ['longitude', 'latitude', 'longitude2', 'latitude2'] as const;

type Field = Dimension | Measure;

export const isCoordinate = ({ encoding }: Field): boolean => COORDINATES.includes(encoding as never);
const columnOf = ({ id, field }: Field): string => field ?? id;
const isFree = ({ encoding }: Field): boolean => !encoding || CATEGORY_LIKE.includes(encoding);
const leavesOf = <One extends Field>(fields: readonly One[]): One[] =>
  fields.flatMap((field) => (field.children?.length ? leavesOf(field.children as One[]) : field));

/** Each coordinate's field: the one with that encoding, else the next that is named for it. Half a pair is of no use. */
function coordinatesAmong(fields: readonly Field[]): Field[] {
  const spare = fields.filter(isFree);
  const found = COORDINATES.map((channel) => {
    const place = spare.findIndex((field) => channel.startsWith(coordinateOf(columnOf(field)) ?? ' '));
    return (
      fields.find(({ encoding }) => encoding === channel) ??
      (place < 0 ? undefined : spare.splice(place, 1)[0])
    );
  });
  const missing = found.indexOf(undefined);
  return found.slice(0, missing < 0 ? 4 : missing - (missing % 2)) as Field[];
}

/** The first measure sizes the marks, if it can be an area, and the next gives their colour. */
function encodeMeasures(measures: Measure[], sizes: boolean, source: Source): Measure[] {
  const isSpare = ({ encoding }: Measure): boolean =>
    !['size', 'color', 'label', 'tooltip'].includes(encoding!);
  const isAmount = (measure: Measure): boolean =>
    !namesRate(measure.id) && !source.measure(columnOf(measure)).values.some((value) => value < 0);
  const on = (channel: string): Measure | undefined => measures.find(({ encoding }) => encoding === channel);
  const size = on('size') ?? measures.find((measure) => sizes && isSpare(measure) && isAmount(measure));
  const color = on('color') ?? measures.find((measure) => isSpare(measure) && measure !== size);
  return measures.map((measure) => ({
    ...measure,
    encoding:
      measure === size
        ? 'size'
        : measure === color
          ? 'color'
          : measure.encoding === 'label'
            ? 'label'
            : 'tooltip',
  }));
}

/**
 * Gives every field its channel. Coordinates become dimensions, whichever list they stand in: they tell places apart,
 * and their sum means nothing.
 */
export const adaptToMap: ChartDefinition['adapt'] = (document, { source, language }) => {
  const declared = leavesOf<Field>([...document.dimensions, ...document.measures]);
  const inferring = {
    ...document,
    // Whether they are in the rows is told later.
    measures: document.measures.filter(({ id }) => source.has(id)),
  };
  const inferred = resolveFields(inferring, source, new Report());
  const listOf = <One extends Field>(own: One[], found: readonly { id: string }[]): One[] =>
    own.length > 0
      ? leavesOf(own)
      : found.flatMap(({ id }) => (declared.some((field) => columnOf(field) === id) ? [] : ({ id } as One)));
  let dimensions = listOf(document.dimensions, inferred.dimensions).filter(({ id }) => !isMeasureName(id));
  let measures = listOf(document.measures, inferred.measures);

  const fit = (field: Field): number =>
    chooseMap(
      document.options.map,
      source.dimension(columnOf(field)).values,
      columnOf(field),
      language.locale,
    ).share;
  const fits = new Map(
    dimensions
      .filter((field) => isFree(field) || field.encoding === 'color')
      .map((field) => [field, fit(field)]),
  );
  const places = [...fits.keys()].filter((field) => fits.get(field)! >= 0.5 && isFree(field));

  const undeclared = source.columns.flatMap(({ key }) =>
    declared.some(({ id }) => id === key) ? [] : { id: key },
  );
  const own = coordinatesAmong([...dimensions, ...measures]);
  const coordinates =
    own.length > 0 || places.length > 0 ? own : coordinatesAmong([...declared, ...undeclared]);
  const isOther = ({ id }: Field): boolean => !coordinates.some((field) => field.id === id);
  [dimensions, measures] = [dimensions.filter(isOther), measures.filter(isOther)];
  if (document.measures.length === 0) {
    const codes = measures.filter(({ id }) => namesId(id) || /fips|iso/i.test(id));
    measures = measures.filter((field) => !codes.includes(field));
    if (places.length + coordinates.length === 0)
      for (const code of codes.filter((field) => fit(field) >= 0.5).slice(0, 1))
        dimensions.unshift((places[0] = { id: code.id }));
  }

  const encode = (field: Dimension | undefined, encoding: Dimension['encoding']): void => {
    dimensions = dimensions.map((one) => (one === field ? { ...one, encoding } : one));
  };
  const has = (channel: string): boolean => dimensions.some(({ encoding }) => encoding === channel);
  if (coordinates.length === 0 && !has('source') && !has('target')) {
    const best = places.toSorted((a, b) => fits.get(b)! - fits.get(a)!)[0];
    const [from, to] = places;
    if (to && differ(from, to, source, document.options.map, language.locale)) {
      encode(from, 'source');
      encode(to, 'target');
    } else encode(best ?? dimensions.find(isFree) ?? [...fits.keys()][0], 'source');
  }
  const spare = dimensions.filter(
    ({ encoding }) => !encoding || ['xAxis', 'yAxis', 'angle', 'hierarchy'].includes(encoding),
  );
  if (coordinates.length > 0 && !has('source')) encode(spare.shift(), 'source');
  if (coordinates.length > 2 && !has('target')) encode(spare.shift(), 'target');
  const sizes = coordinates.length > 0 || has('target');
  // A further dimension gives the colour where no measure does, and a legend can list its values.
  const isFew = (field: Field): boolean => source.dimension(columnOf(field)).values.length <= 10;
  measures = encodeMeasures(measures, sizes, source);
  if (has('color'))
    measures = measures.map((measure) =>
      measure.encoding === 'color' &&
      !declared.some(({ id, encoding }) => id === measure.id && encoding === 'color')
        ? { ...measure, encoding: 'tooltip' }
        : measure,
    );
  else if (!measures.some(({ encoding }) => encoding === 'color'))
    encode(
      spare.find((field) => isFew(field) && source.dimension(columnOf(field)).values.length > 1),
      'color',
    );

  const located = coordinates.map((field, i) => ({ ...field, encoding: COORDINATES[i] }) as Dimension);
  const counted = [...located, ...dimensions.filter(({ encoding }) => encoding === 'source')][0];
  if (measures.length === 0 && counted) {
    const encoding = sizes ? 'size' : has('color') ? 'tooltip' : 'color';
    measures = [{ id: counted.id, alias: language.words.count, aggregate: 'count', encoding }];
  }
  // The measure that is plotted comes first.
  const rank = ({ encoding }: Measure): number => (encoding === 'size' ? 0 : encoding === 'color' ? 1 : 2);
  return { dimensions: [...dimensions, ...located], measures: measures.sort((a, b) => rank(a) - rank(b)) };
};

/** Whether two columns of places are the ends of routes, and not a name beside its code, or a state beside its country. */
function differ(from: Field, to: Field, source: Source, asked: string | undefined, locale: string): boolean {
  const [a, b] = [from, to].map((field) => {
    const { values, codes } = source.dimension(columnOf(field));
    const { map } = chooseMap(asked, values, columnOf(field), locale);
    const { find } = placesOn(map, locale);
    return { map, codes, places: values.map((value) => find(value)) };
  });
  const apart = a.codes.filter((code, row) => {
    const [start, end] = [a.places[code], b.places[b.codes[row]]];
    return start && end && start !== end;
  });
  return a.map === b.map && apart.length * 2 > source.count;
}

/** A mark is a place, or a route from one to another. */
export function byPlaces({ on }: DimensionPool): MarkChannels {
  const category = [...on('source'), ...on('target'), ...COORDINATES.flatMap(on)];
  return { category, color: on('color'), detail: [], sparse: true };
}
