import type { Calendar, Panel } from '../../../builders/model/index.js';
import { DAY } from '../../data/dates.js';
import { formatTime } from '../../format/time.js';
import { daysOf } from '../../reshape/days.js';
import { groupBy, membersOf, nameMarks } from '../named-marks.js';
import type { Scene } from '../scene.js';
import { scaleText } from './shared.js';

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

export function calendarPanels(scene: Scene): Panel[] {
  const { shape, options, look, language, report } = scene;
  const { category } = shape.channels;
  if (category.real.length === 0) {
    const message =
      'A calendar needs a dimension of dates such as "2024-03-15", and none holds any. Add one, or use a type such as "heatmap".';
    report.warn('unsuitable-data', 'dimensions', message);
    return [];
  }
  const days = daysOf(category.valuesOf(category.real[0]), language.timeZone);
  const firstDay = FIRST_DAYS[options.weekStart ?? 'monday'];
  const names = (part: 'month' | 'weekday', length: number, dateAt: (i: number) => number): string[] => {
    const format = new Intl.DateTimeFormat(language.locale, {
      [part]: 'short',
      timeZone: 'UTC',
      calendar: 'gregory',
    });
    return Array.from({ length }, (_, i) => format.format(dateAt(i)));
  };
  const { stroke = look.surfaceColor, lineWidth = 1, cornerRadius: radius } = options.cell ?? {};
  const shared = {
    years: yearsOf(days),
    monthNames: names('month', 12, (month) => Date.UTC(2023, month)),
    // 2023 began on a Sunday.
    dayNames: names('weekday', 7, (row) => Date.UTC(2023, 0, 1 + firstDay + row)),
    firstDay,
    text: scaleText(scene),
    emptyColor: look.borderColor,
    cell: {
      stroke: { color: stroke, width: lineWidth, dash: [] },
      radius,
      hoverShadow: options.cell?.hoverShadowColor ?? look.textSecondary,
    },
  };
  return scene.panes.map((pane) => {
    const members = membersOf(pane, scene);
    const own = members.map(({ key }) => days[category.codeOf(key, category.real[0])]);
    const cells = members.map((member, i) => ({
      name: formatTime(own[i] * DAY, 'day', language.locale),
      members: [member],
    }));
    const { named, runs } = nameMarks(cells, { role: 'day', labelPosition: 'inside' }, pane, scene);
    const byDay = new Map(named.map((mark, i) => [own[i], mark]));
    return { ...scene.grid.place(pane, true), ...shared, kind: 'calendar', days: byDay, runs };
  });
}
