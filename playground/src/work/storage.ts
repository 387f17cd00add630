import type { Dataset } from 'chartfold';
import { fitsEditor } from '../data/table.js';
import { withStore } from './database.js';
import { isObject, readWork, type Work } from './work.js';

// The work is written at once, to the tab's own storage and to that of the next visit.
// Rows may be too many for either, so they go to IndexedDB, once for each dataset.

const KEY = 'chartfold-playground-1';
/** Other tabs may be using earlier datasets. */
const DATASETS_KEPT = 12;

const ids = new WeakMap<Dataset, number>();

const withDatasets = <Result>(use: (store: IDBObjectStore) => IDBRequest<Result>): Promise<Result> =>
  withStore(KEY, 'datasets', { autoIncrement: true }, use);

const storing = new WeakMap<Dataset, Promise<void>>();

async function store(dataset: Dataset): Promise<void> {
  const id = Number(await withDatasets((datasets) => datasets.add(dataset)));
  ids.set(dataset, id);
  void withDatasets((datasets) => datasets.delete(IDBKeyRange.upperBound(id - DATASETS_KEPT)));
}

let latest: Work | undefined;

export async function save(work: Work): Promise<void> {
  latest = work;
  const { dataset, ...rest } = work.vseed;
  if (!fitsEditor(dataset) && !ids.has(dataset)) {
    if (!storing.has(dataset)) storing.set(dataset, store(dataset));
    await storing.get(dataset);
    if (latest !== work) return;
  }
  const datasetId = ids.get(dataset);
  const text = JSON.stringify(datasetId === undefined ? work : { ...work, vseed: rest, datasetId });
  for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, text);
}

export async function restore(): Promise<Work | undefined> {
  const saved: unknown = JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? 'null');
  if (!isObject(saved)) return undefined;
  const { datasetId, vseed } = saved;
  if (typeof datasetId !== 'number') return readWork(saved);
  const dataset = await withDatasets<Dataset | undefined>((datasets) => datasets.get(datasetId));
  if (!dataset) throw new Error('The browser no longer has its rows.');
  ids.set(dataset, datasetId);
  return readWork({ ...saved, vseed: { ...(vseed as object), dataset } });
}
