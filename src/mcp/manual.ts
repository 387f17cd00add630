import { readFileSync } from 'node:fs';
import { lazy } from '../../builders/shared/utils.js';
import type { Entries } from '../document/conform.js';

/** The part of a page under one heading, without its subsections. */
export interface Section {
  page: string;
  level: number;
  heading: string;
  text: string;
}

/** What the build takes from docs/ and examples/. */
export interface Manual {
  sections: Section[];
  /** By file name, each with only a few of its rows. */
  examples: Record<string, Entries>;
}

export const readManual = lazy(
  () => JSON.parse(readFileSync(new URL('./manual.generated.json', import.meta.url), 'utf8')) as Manual,
);
