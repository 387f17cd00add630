import type { Panel } from '../../../builders/model/index.js';
import { groupBy, sum } from '../../../builders/shared/utils.js';
import { DAY } from '../../data/dates.js';
import { formatTime } from '../../format/time.js';
import type { ChartContext } from '../../resolve/context.js';
import { membersOf, resolveItems } from '../../resolve/marks/items.js';
import { scaleText } from '../../resolve/scales/axis-style.js';
import { limitDrawn } from '../common/crowding.js';
import { daysOf } from './days.js';
import { layOutCalendar } from './layout.js';
import type { Calendar } from './model.js';

const FIRST_DAYS = { sunday: 0, monday: 1, saturday: 6 };

/** The years that have data. Several are drawn whole; a lone one runs from its first month to its last. */
function yearsOf(days: readonly number[]): Calendar['years'] {
  const dates = days.toSorted((a, b) => a - b).map((day) => new Date(day * DAY));
  const years = groupBy(dates, (date) => date.getUTCFullYear());
  return [...years].map(([year, own]) => {
    const [first, last] = years.size > 1 ? [0, 11] : [own[0].getUTCMonth(), own.at(-1)!.getUTCMonth()];
    const dayAt = (month: number, date: number): number =>
      new Date(0).setUTCFullYear(year, month, date) / DAY;
    return { name: String(year), from: dayAt(first, 1), to: dayAt(last + 1, 0) };
  });
}

export function calendarPanels(context: ChartContext): Panel[] {
  const { reshaped, options, theme, language, report } = context;
  const { category } = reshaped.channels;
  if (category.real.length === 0) {
    const message =
      'A calendar needs a dimension of dates such as "2024-03-15", and none holds any. Add one, or use a type such as "heatmap".';
    report.warn('unsuitable-data', 'dimensions', message);
    return [];
  }
  const days = daysOf(category.valuesOf(category.real[0]), language.timeZone);
  const years = yearsOf(days);
  const remedy = 'Filter the rows, or draw a "line" or a "heatmap" whose dates have a "timeUnit".';
  const counts = reshaped.facets.flatMap(({ series }) => series.map(({ values }) => values.length));
  limitDrawn('days with a value', sum(counts), context, remedy);
  limitDrawn('years in all panels', years.length * context.facets.length, context, remedy);
  const firstDay = FIRST_DAYS[options.weekStart ?? 'monday'];
  const names = (part: 'month' | 'weekday', length: number, dateAt: (i: number) => number): string[] => {
    const format = new Intl.DateTimeFormat(language.locale, {
      [part]: 'short',
      timeZone: 'UTC',
      calendar: 'gregory',
    });
    return Array.from({ length }, (_, i) => format.format(dateAt(i)));
  };
  const { stroke = theme.surfaceColor, lineWidth = 1, cornerRadius: radius } = options.cell ?? {};
  const shared = {
    years,
    monthNames: names('month', 12, (month) => Date.UTC(2023, month)),
    // 2023 began on a Sunday.
    dayNames: names('weekday', 7, (row) => Date.UTC(2023, 0, 1 + firstDay + row)),
    firstDay,
    text: scaleText(context),
    emptyColor: theme.borderColor,
    cell: {
      stroke: { color: stroke, width: lineWidth, dash: [] },
      radius,
      hoverShadow: options.cell?.hoverShadowColor ?? theme.textSecondary,
    },
  };
  return context.facets.map((facet) => {
    const members = membersOf(facet, context);
    const own = members.map(({ key }) => days[category.codeOf(key, category.real[0])]);
    const cells = members.map((member, i) => ({
      name: formatTime(own[i] * DAY, 'day', language.locale),
      members: [member],
    }));
    const { named, runs } = resolveItems(cells, { role: 'day', labelPosition: 'inside' }, facet, context);
    const byDay = new Map(named.map((mark, i) => [own[i], mark]));
    const calendar: Calendar = {
      ...context.grid.place(facet, true),
      ...shared,
      kind: 'calendar',
      days: byDay,
      runs,
      layOut: ({ plot }) => layOutCalendar(calendar, plot),
      hasGround: true,
      hoverShadow: shared.cell.hoverShadow,
    };
    return calendar;
  });
}
