import { quote, Report } from '../diagnostics.js';
import type { MountedChart } from './api.js';
import type { ChartFoldElement } from './element.js';

/** The link that each chart was last put in. */
const links = new WeakMap<object, symbol>();

/**
 * Makes a selection in each chart filter the others, and gives them one hover, one zoom and the same colours.
 * A chart is in one link at a time. Returns a function that unlinks them.
 */
export function link(charts: readonly (MountedChart | ChartFoldElement)[]): () => void {
  const isChart = (chart: unknown): boolean =>
    'configure' in Object(chart) || (chart as Element | undefined)?.localName === 'chart-fold';
  if (!Array.isArray(charts) || !charts.every(isChart)) {
    const odd = Array.isArray(charts) ? charts.find((chart) => !isChart(chart)) : charts;
    new Report().fail(
      'bad-value',
      'link',
      `It takes a list of mounted charts or <chart-fold> elements, and got ${quote(odd)}.`,
    );
  }
  const [members, key] = [[...charts], Symbol('link')];
  const put = (chart: (typeof members)[number], value: symbol | undefined): unknown =>
    'configure' in chart ? chart.configure({ link: value }) : (chart.link = value);
  for (const chart of members) {
    links.set(chart, key);
    put(chart, key);
  }
  return () => {
    for (const chart of members.splice(0)) if (links.get(chart) === key) put(chart, undefined);
  };
}
