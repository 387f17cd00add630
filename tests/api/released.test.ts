import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { publicApi, RELEASED_FILE } from '../../scripts/public-api.js';

const released: Record<string, string[]> = JSON.parse(readFileSync(RELEASED_FILE, 'utf8'));
const current: Record<string, string[]> = publicApi();

test.each(Object.keys(current))('no released name is lost from the %s', (kind) => {
  const names = new Set(current[kind]);
  expect(released[kind].length).toBeGreaterThan(20);
  expect(released[kind].filter((name) => !names.has(name))).toEqual([]);
});
