import { type Serializing, isPart, type Part, partOf, partsOf } from './parts.js';

type RenderItem = (params: Part, api: { getWidth(): number; getHeight(): number }) => Part | undefined;

/** Draws each custom series at the canvas's size, and gives its shapes as `graphic` elements. */
export function serializeCustomSeries(option: Part, { canvas, lose }: Serializing): Part[] {
  const api = { getWidth: () => canvas.width, getHeight: () => canvas.height };
  const elements: Part[] = [];
  const all = (option.series = partsOf(option.series));
  for (const [index, series] of all.entries()) {
    const renderItem = series.renderItem as RenderItem | undefined;
    if (typeof renderItem !== 'function') continue;
    // An empty series keeps its entry in the legend, and the indexes of the rest.
    all[index] = {
      type: 'pie',
      id: series.id,
      name: series.name,
      data: [],
      showEmptyCircle: false,
      silent: true,
    };
    const z = series.z ?? 2;
    const add = (element: Part, tooltip: unknown): void => {
      if (element.type === 'group') return partsOf(element.children).forEach((child) => add(child, tooltip));
      const { textContent, z2 = 0 } = element;
      if (textContent && series.labelLayout && all.some(({ label }) => partOf(label).show))
        lose(
          'info',
          'label',
          'Labels do not give way to fixed text, such as an annotation, and may touch it.',
        );
      elements.push({
        ...element,
        ...{ transition: undefined, emphasis: undefined, info: undefined },
        z,
        silent: element.silent ?? !tooltip,
        tooltip,
        textContent: isPart(textContent)
          ? { ...textContent, z, z2: Number(z2) + 2, silent: true }
          : undefined,
      });
    };
    try {
      (series.data as unknown[]).forEach((item, dataIndex) => {
        const { tooltip } = partOf(item);
        partsOf(renderItem({ dataIndex }, api)).forEach((element) =>
          add(element, partOf(tooltip).formatter ? tooltip : undefined),
        );
      });
    } catch {
      // One that `updateSpec` added may need more of ECharts than the size.
      lose('warning', 'series.renderItem', 'A custom series needs ECharts to draw it, so it is left out.');
    }
    const legends = partsOf(option.legend).filter(({ selectedMode }) => selectedMode !== false);
    if (series.name === undefined || legends.length === 0) continue;
    for (const legend of legends) legend.selectedMode = false;
    lose('info', 'legend', 'The legend cannot hide series, as their shapes are fixed.');
  }
  return elements;
}

/** Fixed shapes must stay on their axes at any size, so the plot stops stretching too. */
export function pinPlots(option: Part, { canvas }: Serializing): void {
  for (const box of partsOf([option.grid, option.matrix, option.series].flat())) {
    const { left, right, top, bottom } = box as Record<string, number>;
    if (box.coordinateSystem === 'matrix' || !Number.isFinite(left + right + top + bottom)) continue;
    Object.assign(box, {
      right: undefined,
      bottom: undefined,
      width: canvas.width - left - right,
      height: canvas.height - top - bottom,
    });
  }
}
