// The HTML of what the data decides, which the page's script writes too.

import { wordsFor } from '../../format/words.js';
import type { Card, Change, Inline } from '../model.js';
import { sayIn } from '../words.js';
import { classes, element, text } from './markup.js';
import { sparkHtml } from './spark.js';

const ARROWS = { up: '▲', down: '▼', flat: '' };

export const changeText = ({ text: written, direction }: Change): string =>
  `${ARROWS[direction]} ${written}`.trim();

const changeHtml = ({ text: written, direction, tone }: Change, locale: string): string =>
  element(
    'span',
    { class: classes('change', tone) },
    direction !== 'flat' &&
      element(
        'span',
        { class: 'arrow', role: 'img', 'aria-label': sayIn(locale)(direction) },
        ARROWS[direction],
      ),
    text(written),
  );

/** A value in a sentence: a text, a change or a spark. */
export function valueHtml(value: Inline, locale: string): string {
  if (value.kind === 'change') return changeHtml(value, locale);
  if (value.kind === 'spark') return sparkHtml(value.spark, value.label);
  return 'text' in value ? text(value.text) : '';
}

const line = (name: string, ...content: (string | false | undefined)[]): string =>
  content.some(Boolean) ? element('div', { class: name }, content.filter(Boolean).join(' ')) : '';

export function cardsHtml(cards: readonly Card[], locale: string): string {
  if (cards.length === 0) return line('card empty', wordsFor(locale).noData);
  const cardHtml = ({ label, value, note, change, against, spark, target }: Card): string =>
    line(
      'card',
      line('label', text(label), note && element('span', { class: 'period' }, text(note))),
      // With no other figure, the change is the figure.
      line('number', text(value) || (change && changeHtml(change, locale))),
      line('detail', value && change && changeHtml(change, locale), against && text(against)),
      line(
        'detail',
        target?.share !== undefined && sparkHtml({ shape: 'progress', share: target.share }),
        target && text(target.text),
      ),
      line('trend', spark && sparkHtml(spark)),
    );
  return cards.map(cardHtml).join('');
}
