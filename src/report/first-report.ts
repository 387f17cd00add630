import { stringify } from 'yaml';
import { recommend } from '../advice/recommend.js';
import { readDataset } from '../data/dataset.js';
import { meaningOf } from '../data/meaning.js';
import type { ReadResult } from '../data/read/types.js';
import { Report } from '../diagnostics.js';
import type { Entries } from '../document/conform.js';
import { nameInFormula } from '../query/tokens.js';

const [MOST_CHARTS, MOST_FIGURES, MOST_FILTERS, MOST_CHOICES, MOST_LISTED] = [4, 4, 3, 30, 200];

/** Lists and maps inside a document stay on one line. */
function yamlOf(entries: Entries): string {
  const flow = (value: unknown): string =>
    stringify(value, {
      collectionStyle: 'flow',
      lineWidth: 0,
      flowCollectionPadding: true,
      defaultStringType: 'PLAIN',
      blockQuote: false,
    }).trim();
  return Object.entries(JSON.parse(JSON.stringify(entries)) as Entries)
    .map(([key, value]) => {
      // Braces in the data's own words would be read as a formula.
      const own = typeof value === 'string' ? value.replaceAll('{{', '{ {') : value;
      const written = flow(own);
      return `${key}: ${written.includes('\n') ? JSON.stringify(own) : written}\n`;
    })
    .join('');
}

const fence = (document: Entries): string =>
  `\`\`\`chart\n${yamlOf({ ...document, dataset: undefined })}\`\`\``;

/** A dashboard for a table, as Markdown to edit. `origin` is its entry of `data`. */
export function firstReport(table: ReadResult, name: string, origin: string | Entries): string {
  const source = readDataset(table, new Report());
  if (source.count === 0) new Report().fail('no-rows', '', 'There are no rows to write a report on.');
  const columns = table.columns.map(({ key, type }) => {
    const { values } = source.dimension(key);
    return { key, distinct: values.length, meaning: meaningOf(values, key, { type }) };
  });
  const among = (...meanings: string[]) => columns.filter(({ meaning }) => meanings.includes(meaning));

  // Many recommendations are one question in another type.
  const asked = new Set<string>();
  const charts = recommend(table)
    .map(
      ({ vseed }) =>
        vseed as unknown as Entries & { dimensions?: { id: string }[]; measures?: { id: string }[] },
    )
    .filter(({ chartType, dimensions = [], measures = [] }) => {
      const question = [...dimensions, ...measures]
        .map(({ id }) => id)
        .sort()
        .join();
      return (
        !['table', 'pivotTable', 'kpi'].includes(chartType as string) &&
        !asked.has(question) &&
        asked.add(question)
      );
    })
    .slice(0, MOST_CHARTS);
  // A sum of a column whose rows are totals, or periods of one stock, would mislead. The charts know which are safe.
  const summed = new Set(
    charts.flatMap(({ measures = [], filter }) =>
      filter ? [] : (measures as Entries[]).flatMap(({ id, aggregate }) => (aggregate === 'sum' ? [id] : [])),
    ),
  );
  const figures = among('amount', 'count', 'rate', 'duration', 'number')
    .slice(0, MOST_FIGURES)
    .map(({ key }) =>
      summed.has(key)
        ? { id: key, alias: `Total ${key}`, aggregate: 'sum' }
        : { id: key, alias: `Average ${key}`, aggregate: 'mean' },
    );
  const filters = among('text', 'weekday', 'month')
    .filter(({ distinct }) => distinct > 1 && distinct <= MOST_CHOICES && distinct < source.count)
    .slice(0, MOST_FILTERS)
    .map(({ key }) => key);
  const [time] = among('date', 'year').filter(({ key }) => !/[{}\n]/.test(key));
  const end = (which: string): string =>
    `{{ ${which}(${nameInFormula(time.key)})${time.meaning === 'date' ? ' | date' : ''} }}`;

  const title = name.replace(/[-_]+/g, ' ').replace(/^\p{Ll}/u, (first) => first.toUpperCase());
  const front = {
    version: 1,
    title,
    layout: 'dashboard',
    data: { [name.replace(/\W+/g, '_') || 'rows']: origin },
    filters: filters.length > 0 ? filters : undefined,
  };
  const parts = [
    `---\n${yamlOf(front)}---`,
    `The data has {{ count() }} rows${time ? `, from ${end('min')} to ${end('max')}` : ''}.`,
    figures.length > 0 && fence({ chartType: 'kpi', measures: figures }),
    ...charts.map(fence),
    source.count <= MOST_LISTED && fence({ chartType: 'table', title: 'All rows' }),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
