import type { EChartsOption } from 'echarts';
import { serializeAxes } from './axes.js';
import { countHoverable, serializeLabels, serializeTooltips } from './items.js';
import { serializeLegends } from './legends.js';
import { type Serializing, isPart, type Part, partOf, partsOf, plainCopy } from './parts.js';
import { serializeCustomSeries, pinPlots } from './custom-series.js';

/**
 * An option that JSON can hold, and that draws the same picture. It knows nothing of chart types: it calls
 * each function as ECharts would, and writes the results where ECharts reads plain values.
 */
export function serialize(source: EChartsOption, serializing: Serializing): EChartsOption {
  const { options, ...base } = source as Part;
  const wholes = options ? partsOf(options).map((frame) => merged(base, frame)) : [base];
  const frames = wholes.map((whole) => plainCopy(whole, (_, work) => work) as Part);
  const total = frames.reduce((sum, frame) => sum + countHoverable(frame), 0);
  const graphics = frames.map((frame) => {
    serializeLabels(frame);
    serializeTooltips(frame, total, serializing);
    serializeLegends(frame, serializing);
    serializeAxes(frame, serializing);
    serializeMatrixTooltips(frame, serializing);
    return serializeCustomSeries(frame, serializing);
  });
  const most = Math.max(...graphics.map(({ length }) => length));
  if (most > 0) {
    frames.forEach((frame, i) => {
      pinPlots(frame, serializing);
      delete frame.media;
      // Each frame replaces every shape of the one before.
      const shapes = options
        ? Array.from({ length: most }, (_, n) => ({
            type: 'group',
            ...graphics[i][n],
            id: `shape ${n}`,
            $action: 'replace',
          }))
        : graphics[i];
      frame.graphic = [...partsOf(frame.graphic).flatMap((own) => own.elements ?? own), ...shapes];
    });
    const { known, width, height } = serializing.canvas;
    if (!known) {
      const message = `Some shapes are fixed in pixels, so the chart keeps to ${width} × ${height}. Give build() a width and a height.`;
      serializing.lose('warning', 'build', message);
    }
  }
  return plainCopy(options ? joined(frames, base) : frames[0], (path) => {
    if (/animationDelay\w*$/.test(path))
      serializing.lose('info', 'animation', 'Marks come in together, not one after another.');
    else serializing.lose('warning', path, "This part of ECharts' option is a function, so it is left out.");
  }) as EChartsOption;
}

/** A matrix has one formatter for all of its cells, and nowhere to hold their own texts. */
function serializeMatrixTooltips(option: Part, { lose }: Serializing): void {
  for (const { matrix } of [option, ...partsOf(option.media).map((choice) => partOf(choice.option))]) {
    if (!isPart(matrix) || !partOf(matrix.tooltip).formatter) continue;
    matrix.tooltip = { show: false };
    if (matrix === option.matrix)
      lose('info', 'tooltip', 'Text that is shortened is not shown whole on hover.');
  }
}

/** A frame of a timeline over its base. Components are merged by their place in the list, and data is replaced. */
function merged(base: unknown, frame: unknown, depth = 0): unknown {
  if (depth === 1 && Array.isArray(base) && Array.isArray(frame))
    return Array.from({ length: Math.max(base.length, frame.length) }, (_, i) =>
      merged(base[i], frame[i] ?? {}, 2),
    );
  if (!isPart(base) || !isPart(frame)) return frame;
  const changed = Object.entries(frame).map(([key, part]) => [key, merged(base[key], part, depth + 1)]);
  return { ...base, ...Object.fromEntries(changed) };
}

/** Whole frames as a timeline again: the first, and for each the components that are not the same in all. */
function joined(frames: Part[], { timeline }: Part): Part {
  // A frame with fewer axis labels must switch off the axes that others have for theirs.
  for (const kind of ['xAxis', 'yAxis']) {
    const longest = frames
      .map((frame) => partsOf(frame[kind]))
      .reduce((a, b) => (b.length > a.length ? b : a));
    if (longest.length > 0)
      for (const frame of frames)
        frame[kind] = longest.map((axis, i) => partsOf(frame[kind])[i] ?? { ...axis, show: false });
  }
  for (const frame of frames)
    frame.timeline = {
      ...(frame.timeline as Part),
      data: undefined,
      currentIndex: undefined,
      autoPlay: undefined,
    };
  const changing = Object.keys(frames[0]).filter(
    (key) => new Set(frames.map((frame) => JSON.stringify(frame[key]))).size > 1,
  );
  return {
    ...frames[0],
    timeline,
    options: frames.map((frame) => Object.fromEntries(changing.map((key) => [key, frame[key]]))),
  };
}
