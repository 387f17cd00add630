// The entities of T8, as in `[18%](ratio_value, origin=0.18, assessment="positive")`.

import { range, sum } from '../../../builders/shared/utils.js';
import { readNumber } from '../../data/numbers.js';
import { type Entries, isEntries } from '../../document/conform.js';
import { fullFormatter } from '../../format/number.js';
import { kernelDensity } from '../../stats/density.js';
import type { Syntax } from '../language/translator.js';
import type { Inline, InlineStyle, Spark } from '../model.js';
import { numbersIn, plain, signedChange } from './figures.js';

interface Entity {
  text: string;
  origin?: unknown;
  assessment?: unknown;
  detail?: unknown;
}

const LONGEST = 100_000;
const DENSITY_POINTS = 32;

function styled(style: InlineStyle, { text, origin }: Entity): Inline {
  const hint = typeof origin === 'number' ? fullFormatter('en-US')(origin) : undefined;
  return { kind: 'styled', style, children: plain(text), hint };
}

const assessed = ({ assessment }: Entity): number =>
  assessment === 'positive' ? 1 : assessment === 'negative' ? -1 : 0;

/** Models use `assessment` for good and bad as well as for up and down, so a sign that is written beats it. */
function signOf(entity: Entity): number {
  const written = /^\s*([-+−])/.exec(entity.text)?.[1];
  return written ? (written === '+' ? 1 : -1) : Number(entity.origin) < 0 ? -1 : assessed(entity);
}

function delta(entity: Entity): Inline[] {
  const tone = assessed(entity);
  const sign = tone !== 0 && /^\p{Sc}?\d/u.test(entity.text) ? (signOf(entity) < 0 ? '-' : '+') : '';
  return [styled(tone > 0 ? 'good' : tone < 0 ? 'bad' : 'figure', { ...entity, text: sign + entity.text })];
}

function ratio(entity: Entity): Inline[] {
  if (assessed(entity) === 0) return [styled('figure', entity)];
  return [
    {
      kind: 'change',
      ...signedChange(signOf(entity), entity.text),
      tone: assessed(entity) > 0 ? 'good' : 'bad',
    },
  ];
}

const present = (detail: unknown): number[] => numbersIn(detail).filter((value) => value !== null);

function series(shape: 'line' | 'bars', detail: unknown): Spark | undefined {
  return present(detail).length > 1 ? { shape, values: numbersIn(detail) } : undefined;
}

function share({ origin, text }: Entity): Spark | undefined {
  const given =
    typeof origin === 'number' && origin <= 1 ? origin : readNumber(/[\d.]+\s?%$/.exec(text)?.[0]);
  return given >= 0 && given <= 1 ? { shape: 'pie', share: given } : undefined;
}

/** Flags among zeros are ticks. A series of readings is a line, with the one furthest from the mean shaded. */
function anomalies({ detail }: Entity): Spark | undefined {
  const [values, line] = [present(detail), series('line', detail)];
  if (!line || values.includes(0)) return line && { shape: 'ticks', values };
  const mean = sum(values) / values.length;
  const worst = values.reduce(
    (best, value, i) => (Math.abs(value - mean) > Math.abs(values[best] - mean) ? i : best),
    0,
  );
  return { shape: 'line', values, spans: [[Math.max(0, worst - 1), Math.min(values.length - 1, worst + 1)]] };
}

function density({ detail }: Entity): Spark | undefined {
  const samples = Float64Array.from(present(detail)).sort();
  const [least, greatest] = [samples[0], samples[samples.length - 1]];
  if (!(greatest > least)) return undefined;
  const at = kernelDensity(samples);
  const values = range(0, DENSITY_POINTS).map((i) =>
    at(least + ((greatest - least) * i) / (DENSITY_POINTS - 1)),
  );
  return { shape: 'area', values };
}

function scatter({ detail }: Entity): Spark | undefined {
  const points = (Array.isArray(detail) ? detail : [])
    .map((point) => present(isEntries(point) ? [point.x, point.y] : point))
    .filter((pair): pair is [number, number] => pair.length === 2);
  return points.length > 1 ? { shape: 'scatter', points } : undefined;
}

function seasons({ detail }: Entity): Spark | undefined {
  const { data, range: runs } = isEntries(detail) ? detail : { data: detail, range: [] };
  const values = numbersIn(data);
  // A flat pair is the range of the values, which the line finds for itself.
  const spans = (Array.isArray(runs) ? runs : [])
    .map(present)
    .filter(
      (pair): pair is [number, number] =>
        pair.length === 2 && pair[0] >= 0 && pair[0] <= pair[1] && pair[1] < values.length,
    );
  return series('line', data) && { shape: 'line', values, spans };
}

const only =
  (style: InlineStyle) =>
  (entity: Entity): Inline[] => [styled(style, entity)];

const beside =
  (sparkOf: (entity: Entity) => Spark | undefined) =>
  (entity: Entity): Inline[] => {
    const spark = sparkOf(entity);
    return [
      styled('term', entity),
      ...(spark ? [...plain('\u00a0'), { kind: 'spark' as const, spark, label: entity.text }] : []),
    ];
  };

const ENTITIES: Record<string, (entity: Entity) => Inline[]> = {
  metric_name: only('strong'),
  dim_value: only('term'),
  time_desc: only('term'),
  metric_value: only('figure'),
  other_metric_value: only('figure'),
  contribute_ratio: only('figure'),
  delta_value: delta,
  ratio_value: ratio,
  proportion: beside(share),
  trend_desc: beside(({ detail }) => series('line', detail)),
  rank: beside(({ detail }) => series('bars', detail)),
  difference: beside(({ detail }) => series('bars', detail)),
  anomaly: beside(anomalies),
  distribution: beside(density),
  association: beside(scatter),
  seasonality: beside(seasons),
};

const OPENING = String.raw`\[([^[\]]{0,2000})\]\(\s*(${Object.keys(ENTITIES).join('|')})\s*(?=[,)])`;
const [ANYWHERE, HERE] = [new RegExp(OPENING), new RegExp(OPENING, 'y')];
const UNDERLINE = /(?<!\w)__(?=\S)([^_\n]{1,2000})__(?!\w)/y;

export const hasEntity = (text: string): boolean => ANYWHERE.test(text);

/** The `key=value` parts from `start` to the closing bracket, which quotes and lists may hold as well. */
function partsFrom(text: string, start: number): { parts: string[]; end: number } | undefined {
  const parts = [''];
  let depth = 0;
  for (const { 0: piece, index } of text
    .slice(start, start + LONGEST)
    .matchAll(/"[^"]*"|(?<=[=:[,]\s?)'[^']*'|[^]/g)) {
    if (depth === 0 && piece === ')') return { parts, end: start + index + 1 };
    // The next entity has begun, so this one is never closed.
    if (piece === '(' && text[start + index - 1] === ']') return undefined;
    depth += '[{('.includes(piece) ? 1 : ']})'.includes(piece) ? -1 : 0;
    if (depth === 0 && piece === ',') parts.push('');
    else parts[parts.length - 1] += piece;
  }
  return undefined;
}

function valueOf(text: string): unknown {
  try {
    // Objects are also written as in JavaScript.
    return JSON.parse(text.replace(/^'(.*)'$/s, '"$1"').replace(/([{,]\s*)'?(\w+)'?\s*:/g, '$1"$2":'));
  } catch {
    return text;
  }
}

export const t8Inline: NonNullable<Syntax['inline']> = (text, start) => {
  HERE.lastIndex = UNDERLINE.lastIndex = start;
  const underlined = UNDERLINE.exec(text)?.[1];
  if (underlined && !hasEntity(underlined))
    return {
      inlines: [{ kind: 'styled', style: 'underline', children: plain(underlined) }],
      end: UNDERLINE.lastIndex,
    };
  const [, shown, type] = HERE.exec(text) ?? [];
  const rest = type && partsFrom(text, HERE.lastIndex);
  if (!rest) return undefined;
  const keys: Entries = Object.fromEntries(
    rest.parts.flatMap((part) => {
      const [, key, value] = /^\s*(\w+)\s*=(.*)$/s.exec(part) ?? [];
      return key ? [[key, valueOf(value.trim())]] : [];
    }),
  );
  return { inlines: ENTITIES[type]({ ...keys, text: shown }), end: rest.end };
};
