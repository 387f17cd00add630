import { readFileSync } from 'node:fs';

const manual = readFileSync(new URL('../../docs/frameworks.md', import.meta.url), 'utf8');

/** The block of docs/frameworks.md whose first line is a comment with this file's name. */
export function sampleOf(file: string): string {
  const blocks = [...manual.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code);
  const sample = blocks.find((code) => code.split('\n')[0].split(' ').includes(file));
  if (!sample) throw new Error(`docs/frameworks.md has no sample of ${file}.`);
  return sample;
}
