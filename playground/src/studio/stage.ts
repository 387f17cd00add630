import { ChartfoldError, type Diagnostic, validate, type VSeed } from 'chartfold';
import type { Size } from '../export/images.js';
import { h, messageOf } from '../ui/dom.js';
import { prefersDark } from '../ui/signal.js';
import { CUSTOM_THEME, shownDocument, work } from '../work/store.js';
import { type Drawing, drawing, type Painter } from './drawing.js';
import { echartsPainter } from './echarts-painter.js';

function fallbackNote(error: unknown): Diagnostic {
  const isRefusal =
    error instanceof ChartfoldError && error.diagnostics.some(({ code }) => code === 'unsupported-type');
  return isRefusal
    ? {
        severity: 'info',
        code: 'unsupported-type',
        path: 'chartType',
        message: 'VChart has no such chart, so ECharts draws this one.',
      }
    : {
        severity: 'warning',
        code: 'draw-failed',
        path: '',
        message: `VChart failed, so ECharts draws this one. ${messageOf(error)}`,
      };
}

/** VChart is a large download, so the stage says that it is coming. */
async function loadVChart(element: HTMLElement): Promise<Painter> {
  const sign = element.appendChild(h('p', { class: 'waiting', role: 'status' }, 'Loading VChart…'));
  try {
    return (await import('./vchart-painter.js')).vchartPainter(element);
  } finally {
    sign.remove();
  }
}

/** The chart, kept in step with the work. */
export function stage(): HTMLElement {
  const element = h('div', { class: 'chart' });
  const echarts = echartsPainter(element);
  let vchart: Painter | undefined;
  let isStale = false;

  async function paint(vseed: VSeed, size: Size): Promise<Omit<Drawing, 'size'>> {
    const notes: Diagnostic[] = [];
    if (work.value.renderer === 'vchart') {
      try {
        vchart ??= await loadVChart(element);
        const painted = await vchart.paint(vseed, size);
        echarts.clear();
        return painted;
      } catch (error) {
        notes.push(fallbackNote(error));
      }
    }
    vchart?.clear();
    const painted = await echarts.paint(vseed, size);
    return { ...painted, diagnostics: [...notes, ...painted.diagnostics] };
  }

  async function redraw(): Promise<void> {
    isStale = true;
    if (element.ariaBusy === 'true') return;
    element.ariaBusy = 'true';
    while (isStale && element.clientWidth > 0) {
      isStale = false;
      const vseed = shownDocument();
      const size = { width: element.clientWidth, height: element.clientHeight };
      const painted = await paint(vseed, size);
      if (isStale) continue;
      const base = vseed.theme === CUSTOM_THEME ? work.value.tokens?.extends : vseed.theme;
      Object.assign(element.dataset, {
        type: vseed.chartType,
        host: painted.host,
        paper: base === 'dark' ? 'dark' : 'light',
      });
      const advice = validate(vseed).filter(({ severity }) => severity === 'info');
      drawing.value = { ...painted, size, diagnostics: [...painted.diagnostics, ...advice] };
    }
    element.ariaBusy = 'false';
  }

  work.watch(redraw, ({ vseed, renderer, tokens }) => [vseed, renderer, tokens]);
  prefersDark.watch(redraw);
  // A mounted chart follows its element's size by itself.
  new ResizeObserver(() => {
    const size = { width: element.clientWidth, height: element.clientHeight };
    if (isStale || drawing.value.host !== 'echarts' || element.ariaBusy === 'true') void redraw();
    else if (size.width > 0) drawing.value = { ...drawing.value, size };
  }).observe(element);
  return element;
}
