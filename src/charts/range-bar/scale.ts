import { DAY } from '../../data/dates.js';
import type { MeasureField } from '../../data/fields.js';
import { customFormatter, explicitFormat } from '../../format/number.js';
import { finestUnit } from '../../format/time.js';
import { tickSteps, widen } from '../../resolve/cartesian/extents.js';
import { annotatedValues } from '../../resolve/cartesian/plot.js';
import type { ChartContext } from '../../resolve/context.js';
import { Extent } from '../../resolve/scales/extent.js';
import { type LinearScale, linearScale } from '../../resolve/scales/linear.js';
import { timeScale } from '../../resolve/scales/time.js';
import { labelFormat } from '../../resolve/text/label-format.js';

/** The axis of the starts and ends, and the words for them. */
export interface RangeScale {
  scale: LinearScale;
  /** For a label. */
  rangeText(start: number, end: number): string;
  /** For a tooltip. */
  valueText(value: number): string;
  lengthText(length: number): string;
}

export function numberRanges(
  values: Float64Array,
  measures: MeasureField[],
  context: ChartContext,
): RangeScale {
  const { options, report } = context;
  const extent = new Extent().addAll(values);
  const marks = { min: extent.min, max: extent.max };
  const log = options.xAxis?.log && extent.min > 0;
  if (options.xAxis?.log && !log)
    report.warn(
      'not-applicable',
      'xAxis.log',
      `A bar reaches ${extent.min}, which a log axis does not have, so it stays linear.`,
    );
  const axis = { ...options.xAxis, log };
  const end = measures.at(-1)!;
  // The ticks of such an axis read as years, and so must the bars.
  const areYears = extent.whole && extent.min >= 1500 && extent.max <= 2200 && !explicitFormat(end);
  const title = [...new Set(measures.map(({ alias }) => alias))].join(' – ');
  const scale = linearScale(
    {
      options: axis,
      marks,
      extent: widen(extent, [], 'x', axis, context),
      measures,
      steps: tickSteps('x', context),
      title,
      titled: !areYears,
      grid: true,
    },
    context,
  );
  const [brief, full] = areYears
    ? [String, String]
    : [labelFormat(context, end, values), context.format(end)];
  return {
    scale,
    rangeText: (from, to) =>
      from === to ? brief(to) : `${brief(from)} ${Math.min(from, to) < 0 ? '…' : '–'} ${brief(to)}`,
    valueText: full,
    lengthText: full,
  };
}

/** The values are wall clocks, written as UTC milliseconds. */
export function dateRanges(values: Float64Array, context: ChartContext): RangeScale {
  const { options, language } = context;
  const clocks = [...new Set(values)].sort((a, b) => a - b);
  const { axis, locate } = timeScale(
    {
      field: { id: '', alias: '', path: 'measures', groups: [] },
      values: clocks.map((clock) => new Date(clock).toISOString().slice(0, -1)),
      keys: [...clocks.keys()],
      options: options.xAxis ?? {},
      margin: 0.01,
      reach: annotatedValues('x', context),
      title: '',
      grid: true,
    },
    context,
  );
  const unit = finestUnit(clocks);
  const [first, last] = [clocks[0], clocks.at(-1)!];
  const formatOf = (parts: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(language.locale, {
      ...parts,
      timeZone: 'UTC',
      calendar: 'gregory',
      hourCycle: 'h23',
    });
  const day = { month: 'short', day: 'numeric' } as const;
  const time =
    unit === 'day'
      ? {}
      : ({ hour: '2-digit', minute: '2-digit', second: unit === 'second' ? '2-digit' : undefined } as const);
  const full = formatOf({ year: 'numeric', ...day, ...time });
  // A label leaves out what the axis says for all.
  const span = last - first;
  const brief = formatOf(
    span > 1000 * DAY ? { year: 'numeric', month: 'short' } : span > 7 * DAY || unit === 'day' ? day : time,
  );
  const duration = customFormatter({ type: 'duration' }, language.locale);
  return {
    scale: {
      axis: { ...axis, stops: undefined },
      locate,
      position: (at) => at,
      positions: (column) => column,
    },
    rangeText: (from, to) => [...new Set([from, to].map(brief.format))].join(' – '),
    valueText: full.format,
    lengthText: (length) => duration(length / 1000),
  };
}
