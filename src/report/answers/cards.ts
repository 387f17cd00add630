// A `kpi` or a `sparkline` as cards, or as a part of a sentence.

import type { ChartModel } from '../../../builders/model/index.js';
import type { Change as ChartChange } from '../../charts/common/change.js';
import type {} from '../../charts/generated/panels.js';
import type { Spark as ChartSpark } from '../../charts/sparkline/spark.js';
import { Report } from '../../diagnostics.js';
import type { Card, Change, Inline, Region, Spark } from '../model.js';
import { type Format, formatted, MISSING } from './formats.js';

const changeFrom = (change: ChartChange | undefined): Change | undefined =>
  change && {
    text: change.text.replace(/^[-+−]/, ''),
    direction: change.difference > 0 ? 'up' : change.difference < 0 ? 'down' : 'flat',
    tone: change.tone,
  };

const sparkFrom = (spark: ChartSpark | undefined): Spark | undefined =>
  spark && {
    shape: spark.type === 'bar' ? 'bars' : spark.type,
    values: Array.from(spark.values, (value) => (Number.isNaN(value) ? null : value)),
    positions: Array.from(spark.positions),
  };

export function cardsOf({ panels }: ChartModel): (Card & { number?: number })[] {
  return panels.flatMap((panel) => {
    if (panel.kind === 'sparkline')
      return panel.lines.map(({ name, text, change, spark }) => ({
        label: name,
        value: text,
        number: spark.values.findLast(Number.isFinite),
        change: changeFrom(change),
        spark: sparkFrom(spark),
      }));
    if (panel.kind !== 'kpi') return [];
    return panel.figures.map(({ name, value, text, period, change, target, trend }) => ({
      label: [panels.length > 1 && panel.caption?.text, name].filter(Boolean).join(' · '),
      value: text,
      number: value,
      note: period?.text,
      change: changeFrom(change),
      against: change?.against,
      spark: sparkFrom(trend),
      target: target && { text: target.text, share: target.share },
    }));
  });
}

/** By default a `kpi` gives its figure, and a `sparkline` its picture. */
export function inlineOf(model: ChartModel, format: Format, region: Region): Inline {
  const cards = cardsOf(model);
  if (cards.length > 1)
    new Report().fail(
      'bad-value',
      '',
      `It has ${cards.length} figures, and a sentence has room for one. Declare one measure, and no dimension but time.`,
    );
  const [card] = cards;
  const text = (written = MISSING): Inline => ({ kind: 'text', text: written });
  if (!card) return text();
  if (format.change) {
    if (!card.change) return text();
    const { direction } = card.change;
    const tone =
      format.change === 'neither'
        ? 'neutral'
        : format.change === 'down' && direction !== 'flat'
          ? direction === 'down'
            ? 'good'
            : 'bad'
          : card.change.tone;
    return { kind: 'change', ...card.change, tone };
  }
  if (format.number) return formatted(Number.isNaN(card.number) ? null : card.number, format, region);
  const part = format.part ?? (model.chartType === 'sparkline' ? 'trend' : undefined);
  if (part === 'trend')
    return card.spark ? { kind: 'spark', spark: card.spark, label: model.description } : text();
  return text(part === 'period' ? card.note : part === 'label' ? card.label : card.value);
}
