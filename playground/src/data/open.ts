import { type Dataset, type Diagnostic, recommend } from 'chartfold';
import { attempt } from '../ui/toast.js';
import { pastedName } from '../work/naming.js';
import { open } from '../work/store.js';
import { isObject, readWork } from '../work/work.js';
import type { Sample } from './samples.js';

/** What the reader skipped or guessed in each file. */
export const readingNotes = new WeakMap<Dataset, Diagnostic[]>();

const PASTED = 'Pasted data';

const LARGEST_DOCUMENT = 100_000_000;

/** JSON with a `chartType` is a whole document, not rows. */
async function documentIn(content: Blob): Promise<unknown> {
  if (content.size > LARGEST_DOCUMENT || !/^\s*\{/.test(await content.slice(0, 200).text())) return undefined;
  try {
    const value: unknown = JSON.parse(await content.text());
    return isObject(value) && 'chartType' in value && 'dataset' in value ? value : undefined;
  } catch {
    // It may be JSON Lines. If it is broken, the table reader says where.
    return undefined;
  }
}

async function openContent(name: string, content: Blob, sample?: Sample): Promise<void> {
  const vseed = await documentIn(content);
  if (vseed) {
    const sound = readWork({ vseed }).vseed;
    return open({ name: name === PASTED ? pastedName(sound) : name, vseed: sound }, true);
  }
  const { readTable } = await import('chartfold/data');
  const table = await readTable(content);
  for (const column of table.columns)
    if (sample?.labels?.[column.key]) column.label = sample.labels[column.key];
  const charts = recommend(table);
  const best = charts.find(({ chartType }) => chartType === sample?.chartType) ?? charts[0];
  if (!best)
    throw new Error('It has no rows. The first line names the columns, and each further line is a row.');
  readingNotes.set(table, table.diagnostics);
  open({ name, vseed: sample ? { ...best.vseed, source: `Source: ${sample.source}` } : best.vseed }, !sample);
}

async function reading(name: string, task: () => Promise<void>): Promise<void> {
  document.body.dataset.reading = name;
  await attempt(`“${name}” could not be opened.`, task);
  delete document.body.dataset.reading;
}

export const openFile = (file: File): Promise<void> => reading(file.name, () => openContent(file.name, file));

export const openText = (text: string): Promise<void> =>
  reading(PASTED, () => openContent(PASTED, new Blob([text])));

export const openSample = (sample: Sample): Promise<void> =>
  reading(sample.name, async () =>
    openContent(sample.name, new Blob([(await sample.load()).default]), sample),
  );
