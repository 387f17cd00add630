import type { IVChart } from '@visactor/vchart';
import type { Rect } from '../layout/canvas.js';
import type { ChartLayout } from '../layout/chart.js';
import type { ChartModel, ColorRamp, Panel } from '../model/index.js';
import type { Size } from '../shared/text.js';

/** The second argument of a style's callback. */
export interface MarkContext {
  vchart: IVChart;
}

/** What is known only once the chart is drawn. It stays the same object until one of these changes. */
export interface View {
  size: Size;
  /** The entries that are switched off in the legend. */
  hidden: ReadonlySet<number>;
  /** The range between the handles of a continuous legend. */
  range?: readonly number[];
  plotOf(panel: Panel): Rect;
}

/** Remembers a result for as long as the view lasts. */
export function perView<Result>(compute: (view: View) => Result): (view: View) => Result {
  const results = new WeakMap<View, Result>();
  return (view) => {
    if (!results.has(view)) results.set(view, compute(view));
    return results.get(view)!;
  };
}

export function viewAt(layout: ChartLayout, size: Size, hidden: ReadonlySet<number> = new Set()): View {
  const plots = new Map<Panel, Rect>();
  return {
    size,
    hidden,
    plotOf: (panel) => plots.get(panel) ?? plots.set(panel, layout.plotRect(panel, size)).get(panel)!,
  };
}

/** Values beyond an end of the ramp have its colour, and stay while its handle is there. */
export function openRange(
  selected: readonly number[],
  { min, max }: Pick<ColorRamp, 'min' | 'max'>,
): number[] {
  const [from, to] = [selected[0], selected.at(-1)!];
  return [from > min ? from : -Infinity, to < max ? to : Infinity];
}

interface Legend {
  getSelectedData(): unknown[];
}

/** It runs for every attribute of every mark, so it only compares a few references. */
export function viewer(
  { ramp }: ChartModel,
  layout: ChartLayout,
  names: readonly string[],
): (context: MarkContext) => View {
  const planned = viewAt(layout, layout.canvas);
  const seen = new WeakMap<object, { legend?: Legend; selected?: unknown[]; view?: View }>();
  return ({ vchart }) => {
    const chart = vchart.getChart();
    // A legend reads its series' styles while the chart is still being made.
    if (!chart?.getViewRect()?.width) return planned;
    const { width, height } = chart.getViewRect();
    const last = seen.get(chart) ?? seen.set(chart, {}).get(chart)!;
    if (layout.legend) last.legend ??= chart.getComponentsByKey('legends')[0] as unknown as Legend;
    const selected = last.legend?.getSelectedData();
    if (last.view?.size.width !== width || last.view.size.height !== height || last.selected !== selected) {
      const shown = new Set(ramp ? names : (selected ?? names));
      const hidden = new Set(names.flatMap((name, place) => (shown.has(name) ? [] : place)));
      last.view = {
        ...viewAt(layout, { width, height }, hidden),
        range: ramp && selected && openRange(selected as number[], ramp),
      };
      last.selected = selected;
    }
    return last.view;
  };
}
