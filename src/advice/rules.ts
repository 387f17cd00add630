import { byCategory, byTwoCategories } from './category-rules.js';
import { ranked } from './fields.js';
import { type Idea, MOST_SERIES, named, notShown, type Rule } from './idea.js';
import { onMap } from './map-rules.js';
import type { Profile } from './profile.js';
import { isPlace } from './quantities.js';
import { acrossColumns } from './set-rules.js';
import { onScale, responses } from './survey-rules.js';
import { overTime } from './time-rules.js';

const MOST_FIGURES = 12;

function* flows(profile: Profile): Iterable<Idea> {
  const { ends, quantities, combinations } = profile;
  if (!ends) return;
  const links = combinations(ends);
  const base = {
    by: ends,
    of: quantities.filter(({ min, combine }) => min >= 0 && combine !== 'mean').slice(0, 1),
  };
  if (links <= 150)
    yield { ...base, chartType: 'sankey', score: 95, reason: `${named(...ends)} are the two ends of flows.` };
  if (links <= 1000)
    yield {
      ...base,
      chartType: 'graph',
      score: links > 150 ? 93 : 69,
      reason: `${named(...ends)} link names into a network.`,
    };
}

function* samples({ quantities, categories, names, rows }: Profile): Iterable<Idea> {
  const [first, second] = quantities;
  if (!first) return;
  const group = categories.find(({ size }) => size <= MOST_SERIES && size * 5 <= rows);
  if (second && rows > 2) {
    // Tables put what was set before what was measured.
    const [x, y] = isPlace(first) || first.place < second.place ? [first, second] : [second, first];
    yield {
      chartType: 'scatter',
      score: isPlace(first)
        ? 89
        : rows > 50_000 || names
          ? 65
          : first.combine === 'sum' && categories.length > 0
            ? 77
            : 85,
      reason: `${named(first, second)} are both numbers, so points show how they relate.`,
      title: `${y.label} against ${x.label}`,
      by: group ? [group] : categories.filter(({ size }) => size === rows).slice(0, 1),
      colored: group !== undefined,
      of: [x, y],
      raw: true,
    };
  }
  const spread = { of: [first], raw: true, title: `Distribution of ${first.label}` };
  if (rows >= 20 || (rows > 1 && categories.length === 0))
    yield {
      ...spread,
      by: [],
      chartType: 'histogram',
      score: 67,
      reason: `Bins show how the ${rows.toLocaleString('en-US')} values of ${named(first)} are spread.`,
    };
  if (group) {
    const grouped = { ...spread, by: [group], title: `${spread.title} by ${group.label}` };
    const lead = `Each ${named(group)} has many rows`;
    const isSample = first.combine !== 'sum' && categories.filter(({ role }) => role !== 'id').length === 1;
    yield {
      ...grouped,
      chartType: 'boxPlot',
      score: isSample ? 83 : 65,
      reason: `${lead}, and boxes compare their spread.`,
    };
    if (rows >= group.size * 30)
      yield {
        ...grouped,
        chartType: 'violin',
        score: 53,
        reason: `${lead}, enough to show the shape of its values.`,
      };
  }
}

function* plain({ rows, quantities }: Profile): Iterable<Idea> {
  if (rows === 1 && quantities.length === 1)
    yield {
      by: [],
      of: quantities,
      chartType: 'gauge',
      score: quantities[0].max <= 1 && quantities[0].min >= 0 ? 88 : 40,
      reason: 'There is one number.',
    };
  if (rows === 1 && quantities.length > 0)
    yield {
      by: [],
      of: ranked(quantities.slice(0, MOST_FIGURES), ({ place }) => place),
      title: '',
      notes: notShown(quantities.slice(MOST_FIGURES), 'columns'),
      chartType: 'kpi',
      score: 87.5,
      reason: 'There is one row, so each number is a key figure.',
    };
  if (rows === 1 && quantities.length > 0)
    yield {
      by: [],
      of: quantities.slice(0, 12),
      chartType: 'column',
      score: 87,
      reason: 'There is one row, so each number gets a column.',
    };
  yield {
    by: [],
    of: [],
    raw: true,
    title: '',
    chartType: 'table',
    score: 20,
    reason: 'A table shows every value as it is.',
  };
}

/** Each looks for one pattern in a dataset, and offers the charts that suit it. */
export const rules: readonly Rule[] = [
  flows,
  acrossColumns,
  onScale,
  responses,
  overTime,
  byTwoCategories,
  byCategory,
  onMap,
  samples,
  plain,
];
