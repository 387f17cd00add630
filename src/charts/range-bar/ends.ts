import { memoize, spread } from '../../../builders/shared/utils.js';
import { readNumbers } from '../../data/columns.js';
import { timeReader } from '../../data/dates.js';
import { wordsOf } from '../../data/detect.js';
import { resolveFields } from '../../data/fields.js';
import { holdsDates, holdsYears } from '../../data/meaning.js';
import { isBlank } from '../../data/numbers.js';
import type { Source } from '../../data/source.js';
import { quote, Report } from '../../diagnostics.js';
import { pathOf } from '../../document/conform.js';
import type { Dimension, Measure } from '../../document/types/fields.js';
import { wallClock } from '../../format/time.js';
import type { ChartDefinition } from '../definition.js';

type Field = Dimension | Measure;

const columnOf = ({ id, field = id }: Pick<Field, 'id' | 'field'>): string => field;

/** Whether a field's cells are dates. Years are numbers, which need no calendar. */
export function isDated(field: Pick<Field, 'id' | 'field' | 'formula'>, source: Source): boolean {
  const key = columnOf(field);
  const cells = spread(source.count, 200).map((row) => source.cell(row, key));
  return field.formula === undefined && holdsDates(cells, key) && !holdsYears(cells, key);
}

const ENDS = [
  {
    channels: ['x0', 'min'],
    name: /\b(?:start|started|begin|from|since|opened|born|low|lower|min|minimum)\b|开始|最低/,
  },
  {
    channels: ['x1', 'max'],
    name: /\b(?:end|ended|finish|to|until|due|closed|died|high|upper|max|maximum)\b|结束|最高/,
  },
];

/** The start and the end among some fields: by encoding, else by name where the document lists no order, else in turn. */
function pickEnds(fields: readonly Field[], byName: boolean): Field[] {
  const found = ENDS.map(({ channels }) => fields.find(({ encoding }) => channels.includes(encoding!)));
  const free = (): Field[] => fields.filter((field) => !found.includes(field));
  if (byName)
    ENDS.forEach(({ name }, end) => (found[end] ??= free().find(({ id }) => name.test(wordsOf(id)))));
  ENDS.forEach((_, end) => (found[end] ??= free()[0]));
  return found.filter((field) => field !== undefined);
}

/** The source, with some columns of dates read as the milliseconds of their wall clocks. */
function withClocks(
  source: Source,
  fields: readonly Field[],
  timeZone: string | undefined,
  report: Report,
): Source {
  const clocksOf = memoize((field: Field) => {
    const { codes, values } = source.dimension(columnOf(field));
    const read = timeReader(values);
    const clocks = values.map((value) => wallClock(value, timeZone, read));
    const unread = values.find((value, code) => Number.isNaN(clocks[code]) && !isBlank(value));
    if (unread !== undefined)
      report.warn(
        'unreadable-date',
        pathOf(field) || 'measures',
        `${quote(unread)} is not a date, so rows like it have no bar.`,
      );
    return readNumbers(source.count, (row) => clocks[codes[row]]);
  });
  return {
    ...source,
    measure(key) {
      const field = fields.find((one) => columnOf(one) === key);
      return field ? clocksOf(field) : source.measure(key);
    },
  };
}

/** Makes the start and the end the measures on `x0` and `x1`, also where they are dates that would be dimensions. */
export const adapt: ChartDefinition['adapt'] = (document, { source, language, report }) => {
  const leaves = (fields: readonly Measure[]): Measure[] =>
    fields.flatMap((field) => (field.children?.length ? leaves(field.children) : field));
  const isDeclared = document.measures.length > 0;
  const measures: Measure[] = isDeclared
    ? leaves(document.measures)
    : resolveFields(document, source, new Report()).measures.map(({ id }) => ({ id }));
  const placing = measures.filter(({ encoding }) => !['tooltip', 'label', 'color'].includes(encoding!));

  const declaredDates = document.dimensions.filter(
    (field) => !field.timeUnit && !field.encoding && isDated(field, source),
  );
  const undeclared = source.columns.flatMap(({ key }) =>
    document.dimensions.some(({ id }) => id === key) ? [] : { id: key },
  );
  const dates =
    declaredDates.length > 1 || isDeclared
      ? declaredDates
      : undeclared.filter((field) => isDated(field, source));
  const ends =
    dates.length > 1 && !(isDeclared && placing.length > 1)
      ? pickEnds(dates, true)
      : pickEnds(placing, !isDeclared);

  const dated = ends.filter((field) => isDated(field, source));
  const rest = measures.filter(
    (measure) => !ends.some((end) => end === measure || (!isDeclared && end.id === measure.id)),
  );
  return {
    dimensions: document.dimensions.filter((field) => !ends.includes(field)),
    measures: [
      ...ends.map((end) => ({ ...end, encoding: end === ends.at(-1) ? 'x1' : 'x0' }) as Measure),
      ...rest.map((measure): Measure =>
        placing.includes(measure) ? { ...measure, encoding: 'tooltip' } : measure,
      ),
    ],
    source: dated.length > 0 ? withClocks(source, dated, language.timeZone, report) : source,
  };
};
