// The report's text and files are stored data: docs/playground.md gives the format.

import { withStore } from '../work/database.js';

const KEY = 'chartfold-report-1';

const withFiles = <Result>(use: (store: IDBObjectStore) => IDBRequest<Result>): Promise<Result> =>
  withStore(KEY, 'files', { keyPath: 'name' }, use);

export const storedText = (): string | undefined =>
  sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? undefined;

export function storeText(text: string): void {
  for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, text);
}

export const storedFiles = (): Promise<File[]> => withFiles<File[]>((files) => files.getAll());

export const storeFile = (file: File): Promise<unknown> => withFiles((files) => files.put(file));

export const forgetFile = (name: string): Promise<unknown> => withFiles((files) => files.delete(name));
