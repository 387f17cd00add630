import type { VSeed } from 'chartfold';
import { mount } from 'chartfold/dom';
import { h } from '../../playground/src/ui/dom.js';
import { writeLink } from '../../playground/src/work/link.js';
import { fetchJSON, onSite } from './root.js';

/** Draws a figure's document over its picture, and links it to the playground. */
export async function drawLive(figure: HTMLElement): Promise<void> {
  const { json, file } = figure.dataset;
  const vseed: VSeed = json ? JSON.parse(json) : await fetchJSON(file!);
  const stage = figure.querySelector('.stage')!;
  const chart = mount(stage.appendChild(h('div')), { theme: 'auto', ...vseed });
  const [link] = await Promise.all([
    writeLink({ name: 'From the manual', vseed, renderer: 'echarts' }),
    chart.ready,
  ]);
  stage.querySelector('img')?.remove();
  const href = onSite(`playground/index.html${link}`);
  figure.querySelector('figcaption')!.append(h('a', { href }, 'Open in the playground'));
}
