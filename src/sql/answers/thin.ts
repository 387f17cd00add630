import type { ChartType } from '../../document/types/vseed.js';
import { numberOf } from '../compile/cells.js';
import type { SqlKey } from '../compile/keys.js';
import { select } from '../compile/select.js';
import type { Question } from '../question.js';
import { withoutBigInts } from './document.js';
import type { GroupRequest } from './groups.js';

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

/** Keeps the lowest and the highest point in each pixel of a long line, and its ends. Undefined for any other chart. */
export async function thinning(
  keys: readonly SqlKey[],
  question: Question,
): Promise<Required<Pick<GroupRequest, 'extras' | 'narrow'>> | undefined> {
  const {
    plan,
    layout,
    sql,
    session,
    where,
    document,
    input: { options },
    report,
  } = question;
  const {
    dialect,
    bind,
    relation: { from, ordinal },
  } = sql;
  const isStacked = IS_STACKED[document.chartType];
  if (isStacked === undefined || layout.along.length !== 1 || plan.measures.length === 0) return undefined;
  const [along] = layout.along;
  const [key, dimension] = [keys[along], plan.dimensions[along]];
  const isFine = key.steps
    ? key.steps.unit === 'hour' || key.steps.unit === 'minute'
    : !key.declaration.timeUnit;
  const needsAll =
    plan.missing === 'zero' ||
    dimension.last ||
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

  const pixelOf = (x: string): string =>
    `coalesce(floor((${x} - ${bind(min)}) * ${bind((session.width * (1 - 1e-12)) / (max - min))}), -1)`;
  const series = isStacked ? [] : keys.flatMap((_, i) => (i === along ? [] : `c${i}`));
  return {
    extras: [
      `min(${place})`,
      `min(${ordinal ?? place})`,
      ...plan.measures.map(({ figure }) => sql.number(figure)),
    ],
    narrow(all, places) {
      const [x, first, ...ys] = places.map((at) => `c${at}`);
      const heights = [...new Set(ys)].filter((y) => y !== x);
      const points = isStacked
        ? `(SELECT ${[`g.${x} AS ${x}`, ...heights.map((y) => `sum(g.${y}) AS ${y}`)].join(', ')} FROM g GROUP BY 1)`
        : 'g';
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
