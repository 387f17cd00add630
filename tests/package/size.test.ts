import { beforeAll, expect, test } from 'vitest';
import { TARGET_KB, weigh } from '../bench/size.js';
import { userFolder } from '../support/installed.js';

/** The target is missed. These are just over what the entry weighs, so that it grows only by a decision. */
const CEILING_KB = { whole: 133, builder: 125 };

let app: string;
beforeAll(async () => void (app = await userFolder()));

test(`the main entry misses its target of ${TARGET_KB} KB, and stays under ${CEILING_KB.whole} KB`, async () => {
  const { kilobytes } = await weigh('*', app);
  expect(kilobytes).toBeLessThan(CEILING_KB.whole);
  expect(kilobytes, 'It has shrunk: lower the ceiling').toBeGreaterThan(CEILING_KB.whole - 10);
});

test('an app that imports only Builder loads no advice, renderer or sandbox engine', async () => {
  const { kilobytes, modules } = await weigh('{ Builder }', app);
  const paths = modules.map(([path]: string[]) => path.replaceAll('\\', '/'));
  expect(kilobytes).toBeLessThan(CEILING_KB.builder);
  expect(paths.some((path: string) => path.endsWith('src/compile.js'))).toBe(true);
  const unwanted = /src\/advice|builders\/vchart|sandbox\/host|node_modules\/(echarts|comlink)\//;
  expect(paths.filter((path: string) => unwanted.test(path))).toEqual([]);
});
