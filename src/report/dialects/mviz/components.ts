// The blocks of mviz that are no charts.

import { listOf } from '../../../../builders/shared/utils.js';
import { readNumber } from '../../../data/numbers.js';
import { quote } from '../../../diagnostics.js';
import { type Entries, isEntries } from '../../../document/conform.js';
import type { Block, CalloutType, Card } from '../../model.js';
import { holdsNumbers, plain, signedChange, titled } from '../figures.js';
import { columnIn, keysOf, refuse, textOf } from '../rows.js';
import { formatByName, numberText } from './formats.js';
import { rowsIn } from './spec.js';
import { isProgress, shareOf, sparkOf, tableOf } from './table.js';

/** `markdown` reads text as blocks. */
type Component = (spec: Entries, line: number, markdown: (text: string) => Block[]) => Block;

function numberIn({ value }: Entries, name = 'value'): number {
  const number = readNumber(value);
  return Number.isNaN(number)
    ? refuse(
        'bad-value',
        `${name}: ${value === undefined ? 'It is missing' : `${quote(value)} is not a number`}.`,
      )
    : number;
}

function textIn(spec: Entries, key: string, other = key): string {
  const text = spec[key] ?? spec[other];
  return text === undefined
    ? refuse('missing-key', `It needs ${quote(key)}, its text.`)
    : listOf(text).map(textOf).join('\n');
}

const labelOf = ({ label, title }: Entries): string => textOf(label ?? title);

const formatOf = (spec: Entries, value: number): unknown =>
  spec.format ?? formatByName(labelOf(spec), [value]);

/** A title that stands beside a label goes over the card. */
function cardOf(spec: Entries, line: number, card: Omit<Card, 'label'>): Block {
  return {
    kind: 'cards',
    line,
    ...(spec.label !== undefined && titled(spec.title)),
    cards: [{ label: labelOf(spec), ...card }],
  };
}

/** `comparison.value` is the change itself. */
function comparisonOf(spec: Entries, format: unknown): Pick<Card, 'change' | 'against'> {
  const { comparison, currency, positiveIsGood } = spec;
  if (!isEntries(comparison)) return {};
  const value = numberIn(comparison, 'comparison.value');
  const text = numberText(Math.abs(value), comparison.format ?? format, comparison.currency ?? currency);
  return {
    change: signedChange(value, text, positiveIsGood !== false),
    against: textOf(comparison.label) || undefined,
  };
}

const bigValue: Component = (spec, line) => {
  // A figure that is written out needs no format.
  if (typeof spec.value === 'string' && (spec.format === undefined || Number.isNaN(readNumber(spec.value))))
    return cardOf(spec, line, { value: spec.value, ...comparisonOf(spec, undefined) });
  const value = numberIn(spec);
  const format = formatOf(spec, value);
  return cardOf(spec, line, {
    value: numberText(value, format, spec.currency),
    ...comparisonOf(spec, format),
  });
};

const delta: Component = (spec, line) => {
  const value = numberIn(spec);
  const format = formatOf(spec, value);
  const { change, against = '' } = comparisonOf(spec, format);
  const note =
    change &&
    `${change.direction === 'down' ? '-' : change.direction === 'up' ? '+' : ''}${change.text} ${against}`.trim();
  const text = numberText(Math.abs(value), format, spec.currency);
  return cardOf(spec, line, {
    value: '',
    change: signedChange(value, text, spec.positiveIsGood !== false),
    note,
  });
};

const sparkline: Component = (spec, line) => {
  if (isProgress(spec.sparkType)) {
    const share = shareOf(numberIn({ value: spec.value ?? listOf(spec.data).at(-1) }));
    return cardOf(spec, line, {
      value: numberText(share, spec.format ?? 'pct0', undefined),
      spark: { shape: 'progress', share },
    });
  }
  const data = rowsIn(spec);
  const numeric = keysOf(data).filter((key) => holdsNumbers(data.rows.map((row) => row[key])));
  const key = columnIn(
    data,
    [spec.value, spec.y].find((name) => typeof name === 'string') ??
      numeric.find((name) => name === 'value') ??
      numeric.at(-1),
    'value',
  );
  const cells = data.rows.map((row) => row[key]);
  const last =
    typeof spec.value === 'number'
      ? spec.value
      : cells.map(readNumber).findLast((value) => !Number.isNaN(value));
  const value =
    last === undefined || spec.showValue === false
      ? ''
      : numberText(last, formatOf(spec, last), spec.currency);
  return cardOf(spec, line, { value, spark: sparkOf(spec.sparkType, cells) });
};

const CALLOUTS = new Map<unknown, CalloutType>([
  ['success', 'tip'],
  ['tip', 'tip'],
  ['warning', 'warning'],
  ['error', 'danger'],
]);

const alert: Component = (spec, line, markdown) => ({
  kind: 'callout',
  line,
  type: CALLOUTS.get(spec.alertType) ?? 'note',
  ...titled(spec.title),
  blocks: markdown(textIn(spec, 'message', 'content')),
});

const note: Component = (spec, line, markdown) => ({
  kind: 'callout',
  line,
  type: CALLOUTS.get(spec.noteType ?? spec.variant) ?? 'note',
  ...titled(textOf(spec.label).replace(/:$/, '')),
  blocks: markdown(textIn(spec, 'content')),
});

const text: Component = (spec, line, markdown) => {
  const heading: Block[] = spec.title
    ? [{ kind: 'heading', line, level: 3, content: plain(textOf(spec.title)) }]
    : [];
  return { kind: 'box', line, style: {}, blocks: [...heading, ...markdown(textIn(spec, 'content'))] };
};

/** It stays as code, with the warning that any Mermaid gets. */
const mermaid: Component = (spec, line, markdown) =>
  text({ title: spec.title, content: `~~~~~~mermaid\n${textIn(spec, 'code')}\n~~~~~~` }, line, markdown);

export const components = new Map<string, Component>(
  Object.entries({
    big_value: bigValue,
    delta,
    sparkline,
    alert,
    note,
    text,
    textarea: text,
    mermaid,
    table: tableOf,
    empty_space: (_: Entries, line: number): Block => ({ kind: 'space', line }),
  }),
);
