// Checked against the installed package, and never run.
import {
  type AnyVSeed,
  type BarStyle,
  Builder,
  type ChartType,
  type EChartsOption,
  type Legend,
  type Options,
  type VSeed,
} from 'chartfold';
import { type ChartFoldEventMap, type Mark, type MarkEvent, type MarksEvent, mount } from 'chartfold/dom';

declare const chartType: ChartType;
const legend: Legend = { position: 'bottom' };
const barStyle: BarStyle = { barColor: 'red' };
const options: Options = { legend, barStyle };
const vseed: AnyVSeed = { chartType, dataset: [], ...options };
export const option: EChartsOption = new Builder(vseed).build();
// @ts-expect-error A pie has no bars.
export const pie: VSeed = { chartType: 'pie', dataset: [], barStyle };

const element = document.createElement('chart-fold');
element.addEventListener('chart-click', ({ detail }) => detail satisfies MarkEvent);
document.addEventListener('chart-dimension-hover', ({ detail }) => detail.marks satisfies Mark[]);
// @ts-expect-error A zoom has no rows.
element.addEventListener('chart-zoom', ({ detail }) => detail.rows);
export const brushed = ({ detail }: ChartFoldEventMap['chart-brush']): MarksEvent => detail;
mount(element, vseed).on('click', (event: MarkEvent) => event.rows);
