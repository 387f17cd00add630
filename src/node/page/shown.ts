import { memoize } from '../../../builders/shared/utils.js';
import { readDataset } from '../../data/dataset.js';
import { readTime } from '../../data/dates.js';
import { ChartfoldError, Report } from '../../diagnostics.js';
import { checkDocument } from '../../document/check.js';
import type { VSeed } from '../../document/types/vseed.js';
import { fullKit } from '../../full-kit.js';
import { definitionOf } from '../../kit.js';
import { answeredIn } from '../../query/answered.js';
import { groupings } from './grouped.js';
import { likenessOf } from './likeness.js';
import { datasetOf, narrowed } from './narrowed.js';

const WORD = /[\p{L}\p{N}]+/gu;

/** The document with its whole dataset. */
export function withSourceRows(vseed: VSeed): VSeed {
  const { options, ...document } = checkDocument(vseed, new Report());
  const source = readDataset(document.dataset, new Report());
  const isWhole =
    Array.isArray(document.dataset) ||
    answeredIn(document.dataset, new Report()) !== undefined ||
    source.datasetIndex(source.count - 1) !== source.count - 1;
  const keys = source.columns.map(({ key }) => key);
  return { ...options, ...document, dataset: isWhole ? document.dataset : datasetOf(source, keys) } as VSeed;
}

/** Such a type may read columns that no plan names. */
export const readsInOwnWay = (vseed: VSeed): boolean =>
  definitionOf(checkDocument(vseed, new Report()).chartType, fullKit, new Report()).adapt !== undefined;

function drawAlike(candidate: VSeed, original: VSeed): boolean {
  try {
    return likenessOf(candidate) === likenessOf(original);
  } catch (error) {
    if (error instanceof ChartfoldError) return false;
    throw error;
  }
}

/** The document with no more data than it takes to draw the same. */
export function onlyShown(vseed: VSeed, report: Report): VSeed {
  // What a database has answered is as small as it gets.
  if (answeredIn(vseed.dataset, new Report())) return vseed;
  const ungrouped = narrowed(vseed);
  if (readsInOwnWay(vseed) && !drawAlike(ungrouped, vseed)) {
    const message = 'The page holds the whole dataset, as this type needs it. An image holds none.';
    report.warn('source-rows', 'dataset', message);
    return withSourceRows(vseed);
  }
  const candidates = groupings(ungrouped);
  const hidesNames = 'topN' in ungrouped && !ungrouped.page;
  if (!candidates && !hidesNames) return ungrouped;

  const likeness = likenessOf(ungrouped);
  const isAlike = (candidate: VSeed): boolean => likenessOf(candidate) === likeness;
  const grouped = candidates?.find(isAlike);
  if (candidates && !grouped) {
    const message =
      'The page holds single rows of the columns that the chart reads, as a total, a sort or a selector needs them. An image holds none.';
    report.warn('source-rows', 'dataset', message);
  }
  const least = grouped ?? ungrouped;
  const nameless = hidesNames && withoutUnseenNames(least, likeness);
  return nameless && isAlike(nameless) ? nameless : least;
}

/** Numbers take the place of the names that `topN` leaves out. */
function withoutUnseenNames(vseed: VSeed, likeness: string): VSeed {
  const source = readDataset(vseed.dataset, new Report());
  let count = 0;
  const [texts, words] = [new Set(likeness.split('"')), new Set(likeness.match(WORD))];
  // The sets answer for most names, which spares a search of the whole text for each.
  function isSeen(cell: string): boolean {
    const text = JSON.stringify(cell).slice(1, -1);
    return (
      texts.has(text) ||
      ((text.match(WORD) ?? []).every((word) => words.has(word)) && likeness.includes(text))
    );
  }
  const nameOf = memoize((cell: string) => (isSeen(cell) || readTime(cell) ? cell : `#${++count}`));
  const names = new Set(vseed.dimensions?.map(({ id }) => id));
  const cell = (row: number, key: string): unknown => {
    const own = source.cell(row, key);
    return names.has(key) && typeof own === 'string' ? nameOf(own) : own;
  };
  const keys = source.columns.map(({ key }) => key);
  return { ...vseed, dataset: datasetOf({ ...source, cell }, keys) };
}
