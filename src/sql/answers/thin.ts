import type { ChartType } from '../../document/types/vseed.js';
import { numberOf } from '../compile/cells.js';
import type { SqlKey } from '../compile/keys.js';
import { select } from '../compile/select.js';
import type { Question } from '../question.js';
import { withoutBigInts } from './document.js';
import type { GroupRequest } from './groups.js';
import { rankedPlaces } from './top.js';

/** The types that draw a line, and whether their series lie on one another and so have to keep the same points. */
const IS_STACKED: Partial<Record<ChartType, boolean>> = {
  line: false,
  sparkline: false,
  area: true,
  areaPercent: true,
  streamgraph: true,
};

/** These are worked out from every point. */
const NEEDS_ALL =
  /"(?:stat|\w+RegressionLine|sort|sortLegend|annotationPoint|annotationDifferenceLine)":|"type":"band"/;

/** A line with more points than `maxRows`: where each lies along its axis, as SQL, and the ends of that. */
export interface LongLine {
  place: string;
  min: number;
  max: number;
}

/** Undefined for any other chart, and for a line that needs all of its points. */
export async function longLineOf(keys: readonly SqlKey[], question: Question): Promise<LongLine | undefined> {
  const { plan, layout, sql, session, where, document, report } = question;
  const [{ options }, { dialect }, { from }] = [question.input, sql, sql.relation];
  if (!(document.chartType in IS_STACKED) || layout.along.length !== 1 || plan.measures.length === 0)
    return undefined;
  const [key, dimension] = [keys[layout.along[0]], plan.dimensions[layout.along[0]]];
  const isFine = key.steps
    ? key.steps.unit === 'hour' || key.steps.unit === 'minute'
    : !key.declaration.timeUnit;
  const needsAll =
    plan.missing === 'zero' ||
    dimension.last ||
    question.options.page ||
    (options.topN && layout.series.length > 0 && rankedPlaces(keys, question).length === 0) ||
    plan.measures.some(({ window }) => window) ||
    NEEDS_ALL.test(JSON.stringify(options, withoutBigInts));
  const time =
    key.steps || key.kind === 'number' || key.kind === 'integer' ? undefined : sql.time(dimension.input);
  if (!isFine || needsAll || (!time && key.kind === 'text') || key.kind === 'boolean') return undefined;

  const place = time ? dialect.epoch(time.sql) : sql.numberIn(key);
  const [found] = await session.run(
    select({ columns: [`min(${place})`, `max(${place})`, dialect.roughDistinct(place)], from, where }),
  );
  const [min, max, count] = found.map(numberOf);
  if (!(count > session.maxRows && max > min)) return undefined;
  report.add({
    severity: 'info',
    code: 'thinned',
    path: dimension.path,
    message: `The line has over ${session.maxRows.toLocaleString('en-US')} points, so only the lowest and the highest in each of ${session.width.toLocaleString('en-US')} pixels were fetched. Add a "filter" to see all of a shorter span.`,
  });
  return { place, min, max };
}

/** Keeps the lowest and the highest point of each pixel, and the ends, of each series or of their stack. */
export function thinning(
  { place, min, max }: LongLine,
  question: Question,
): Required<Pick<GroupRequest, 'extras' | 'narrow'>> {
  const { plan, layout, sql, session, document, input } = question;
  const [{ dialect, bind }, { ordinal }] = [sql, sql.relation];
  const pixelOf = (x: string): string =>
    `coalesce(floor((${x} - ${bind(min)}) * ${bind((session.width * (1 - 1e-12)) / (max - min))}), -1)`;
  // Under `missing: 'gap'`, a series would break at each point that only another has.
  const isShared = IS_STACKED[document.chartType] || input.options.missing === 'gap';
  const series = isShared ? [] : layout.series.map((i) => `c${i}`);
  const isOneEach = plan.dimensions.length === layout.series.length + 1 && question.others.length === 0;
  return {
    extras: [
      `min(${place})`,
      `min(${ordinal ?? place})`,
      ...plan.measures.map(({ figure }) => sql.number(figure)),
    ],
    narrow(all, places) {
      const [x, first, ...ys] = places.map((at) => `c${at}`);
      const heights = [...new Set(ys)].filter((y) => y !== x);
      // Several groups make one point where series are stacked, or a dimension is only for the tooltip.
      const by = [...series, x].map((name) => `g.${name}`);
      const sums = [
        ...by.map((name) => `${name} AS ${name.slice(2)}`),
        ...heights.map((y) => `sum(g.${y}) AS ${y}`),
      ];
      const points =
        isOneEach && !isShared
          ? 'g'
          : `(SELECT ${sums.join(', ')} FROM g GROUP BY ${by.map((_, i) => i + 1).join(', ')})`;
      const over = `OVER (${series.length > 0 ? `PARTITION BY ${series.map((name) => `h.${name}`).join(', ')}` : ''})`;
      const picks = [
        `min(min(h.${x})) ${over}`,
        `max(max(h.${x})) ${over}`,
        ...heights.flatMap((y) =>
          (['first', 'last'] as const).map(
            (end) =>
              // A pixel with no value keeps a point too, which is a gap.
              `coalesce(${dialect.pick(`CASE WHEN h.${y} IS NOT NULL THEN h.${x} END`, [`h.${y}`, `h.${x}`], end)}, min(h.${x}))`,
          ),
        ),
      ];
      const names = [...series.map((name) => `h.${name}`), pixelOf(`h.${x}`)];
      const pixels = select({
        columns: [...names, ...picks],
        from: `${points} AS h`,
        groups: names.length,
        prefix: 'p',
      });
      const isSame = series.map(
        (name, i) => `(g.${name} = p.p${i} OR g.${name} IS NULL AND p.p${i} IS NULL)`,
      );
      const isPicked = [...picks.map((_, i) => `g.${x} = p.p${names.length + i}`), `g.${x} IS NULL`].join(
        ' OR ',
      );
      return `WITH g AS (${all})\nSELECT g.* FROM g JOIN (${pixels}) AS p ON ${pixelOf(`g.${x}`)} = p.p${series.length}\nWHERE ${[...isSame, `(${isPicked})`].join(' AND ')}\nORDER BY g.${first}`;
    },
  };
}
