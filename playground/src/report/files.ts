import { ChartfoldError } from 'chartfold';
import { Signal } from '../ui/signal.js';
import { attempt } from '../ui/toast.js';
import { forgetFile, storeFile } from './storage.js';

const shipped = import.meta.glob<string>('../../../examples/reports/*', { query: '?raw', import: 'default' });

/** The text of a file in `examples/reports`. */
export const exampleText = (name: string): Promise<string> | undefined =>
  shipped[`../../../examples/reports/${name}`]?.();

/** The files that the user has added, by name. */
export const files = new Signal<ReadonlyMap<string, File>>(new Map());

export function addFile(file: File): void {
  files.value = new Map(files.value).set(file.name, file);
  void attempt(`A reload would lose “${file.name}”.`, () => storeFile(file));
}

export function removeFile(name: string): void {
  files.value = new Map([...files.value].filter(([own]) => own !== name));
  void attempt(`“${name}” is still stored.`, () => forgetFile(name));
}

/** A browser does not say which folder a file came from, so a path is matched by its last part. */
export async function readFile(path: string): Promise<Uint8Array> {
  const name = path.split(/[\\/]/).at(-1)!;
  const content = (await files.value.get(name)?.arrayBuffer()) ?? (await exampleText(name));
  if (content !== undefined)
    return typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content);
  const message = 'No file has this name. Drop it on this page, or use “Add files”.';
  throw new ChartfoldError([{ severity: 'error', code: 'unreadable-file', path, message }]);
}
