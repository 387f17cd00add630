import type { ChartModel, TableHeader } from '../../../builders/model/index.js';
import { spread } from '../../../builders/shared/utils.js';
import { compile } from '../../compile.js';
import { readDataset } from '../../data/dataset.js';
import { Report } from '../../diagnostics.js';
import type { VSeed } from '../../document/types/vseed.js';
import { Builder } from '../../echarts-builder.js';
import { intl } from '../../format/intl.js';
import { fullKit } from '../../full-kit.js';

// An even spread, which takes in the first and the last, where grand totals are.
const [PAGES_COMPARED, ROWS_COMPARED, COLUMNS_COMPARED] = [4, 2000, 100];

/** Adding the same numbers in another order changes the last digits. */
const rounded = (_: string, value: unknown): unknown =>
  typeof value === 'number'
    ? Number(value.toPrecision(10))
    : typeof value === 'bigint'
      ? String(value)
      : value;

const pathOf = ({ text, parent }: TableHeader): string[] => [...(parent ? pathOf(parent) : []), text];

function drawingOf(model: ChartModel, vseed: VSeed): unknown {
  const { table } = model;
  if (!table) return new Builder(vseed).buildSpec(model, { serializable: true });
  const { columns, rowHeaders, rowCount } = table;
  const some = spread(columns.length, COLUMNS_COMPARED);
  const cells = spread(rowCount, ROWS_COMPARED).map((row) => some.map((column) => table.cell(row, column)));
  return [columns.map(pathOf), rowHeaders.map(pathOf), cells];
}

/** All that a document shows, tooltips included, as text: also with a series switched off, and on some other pages. */
export function likenessOf(vseed: VSeed): string {
  const source = readDataset(vseed.dataset, new Report());
  const modelOf = (shown: VSeed, hidden: string[] = []): ChartModel =>
    compile(shown, { kit: fullKit, locale: intl.getLocale(), hidden: new Set(hidden), source }, new Report());
  const models = [modelOf(vseed)];
  const { legend, colorItems } = models[0];
  if (legend?.interactive && colorItems.length > 1) models.push(modelOf(vseed, [colorItems[0].id]));
  const { page } = vseed;
  const pages = page?.pager ? source.dimension(page.field).values : [];
  for (const place of spread(pages.length, PAGES_COMPARED))
    models.push(modelOf({ ...vseed, page: { ...page, currentValue: pages[place] } } as VSeed));
  return likenessOfModels(models, vseed);
}

export const likenessOfModels = (models: readonly ChartModel[], vseed: VSeed): string =>
  JSON.stringify(
    models.map((model) => [model.description, drawingOf(model, vseed)]),
    rounded,
  );
