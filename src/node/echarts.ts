import { createRequire } from 'node:module';
import type * as ECharts from 'echarts';
import { Report } from '../diagnostics.js';
import { requireEChartsVersion } from '../echarts-version.js';
import { measureText } from './measure.js';

const require = createRequire(import.meta.url);

/** The installed ECharts, as one script. */
export function echartsPath(): string {
  let path: string;
  try {
    path = require.resolve('echarts/dist/echarts.min');
  } catch {
    return new Report().fail('missing-package', '', 'ECharts is not installed. Run "npm install echarts".');
  }
  requireEChartsVersion((require('echarts/package.json') as { version: string }).version);
  return path;
}

let loaded: typeof ECharts | undefined;

/** The script loads faster than the modules, and is a copy of its own: the caller's ECharts is left as it is. */
export function loadECharts(): typeof ECharts {
  if (!loaded) {
    loaded = require(echartsPath()) as typeof ECharts;
    loaded.setPlatformAPI({ measureText });
  }
  return loaded;
}
