import type { EChartsOption, SeriesOption } from 'echarts';
import type { ECharts } from 'echarts/core';
import type { ChartModel } from '../../../builders/model/index.js';
import type { Size } from '../../../builders/shared/text.js';
import { buildContext } from '../../build-context.js';
import { quote, Report } from '../../diagnostics.js';
import { echartsUpdates } from '../../echarts-updates.js';
import type { ImageOptions, MountedChart } from '../api.js';
import { instanceIn, loadParts } from '../echarts/view.js';
import { zoomModel } from '../zoom.js';
import { shownBy } from './shown.js';

const FORMATS = ['png', 'jpeg', 'svg'];

/** The longest side of a canvas that every browser can make. */
const LONGEST = 16_384;

/** The chart's option at its own size, as the reader has left it, with nothing moving. */
function stillOption(live: Awaited<ReturnType<typeof shownBy>>, size: Size): EChartsOption {
  const { compiled, stage, addons } = live;
  const { table, parts } = stage.view!;
  const whole = compiled.model;
  const model: ChartModel = {
    ...(parts?.zoomer?.whole ? zoomModel(whole, parts.zoomer.span) : whole),
    table,
    motion: { morph: false },
    legend: whole.legend && { ...whole.legend, unpaged: true },
  };
  const drawn = compiled.modules.draw(model, buildContext(size, new Report()));
  const drawing = drawn.frames?.[parts?.controls.frame ?? 0] ?? drawn;
  const still = { ...drawing.option };
  for (const key of ['timeline', 'options', 'aria'] as const) delete still[key];
  const option = echartsUpdates.apply(still, compiled.vseed, whole);
  const styler =
    !table && (parts?.brusher?.selection ? parts.brusher : addons.find((addon) => addon?.restyle));
  const series = [option.series ?? []].flat() as SeriesOption[];
  return {
    ...option,
    // A picture with a see-through ground cannot be read in a viewer of the other shade.
    backgroundColor: whole.surface,
    animation: false,
    series: (styler ? styler.restyle!(series, drawing) : series).map((one) => ({
      ...one,
      animation: false,
      progressive: 0,
    })),
  } as EChartsOption;
}

/** The browser writes the markup, and so escapes every text and attribute. */
function svgOf(instance: ECharts, { width, height }: Size, scale: number): Blob {
  const svg = instance.getDom().querySelector('svg')!;
  svg.removeAttribute('style');
  svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
  svg.setAttribute('width', String(width * scale));
  svg.setAttribute('height', String(height * scale));
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' });
}

export async function toImage(chart: MountedChart, options: ImageOptions = {}): Promise<Blob> {
  const { format = 'png', scale = format === 'svg' ? 1 : 2 } = options;
  const report: Report = new Report();
  if (!FORMATS.includes(format))
    report.fail(
      'bad-value',
      'toImage.format',
      `${quote(format)} is not a format. Use one of ${FORMATS.join(', ')}.`,
    );
  const live = await shownBy(chart, 'toImage');
  const size = live.stage.measure();
  const most = Math.floor(LONGEST / Math.max(size.width, size.height));
  if (!(typeof scale === 'number' && scale * Math.min(size.width, size.height) >= 1 && scale <= most))
    report.fail('bad-value', 'toImage.scale', `${quote(scale)} is not a number above 0 and up to ${most}.`);

  const option = stillOption(live, size);
  await Promise.all([
    loadParts(option),
    format === 'svg' && import('../echarts/svg-renderer.js').then(({ useSvg }) => useSvg()),
  ]);
  const instance = instanceIn(
    document.createElement('div'),
    size,
    undefined,
    format === 'svg' ? 'svg' : 'canvas',
  );
  try {
    instance.setOption(option);
    instance.getZr().flush();
    if (format === 'svg') return svgOf(instance, size, scale);
    const canvas = instance.renderToCanvas({ pixelRatio: scale, backgroundColor: option.backgroundColor });
    const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, `image/${format}`, 0.95));
    return (
      blob ??
      report.fail(
        'limit',
        'toImage.scale',
        'The browser cannot make an image this large. Use a smaller scale.',
      )
    );
  } finally {
    instance.dispose();
  }
}
