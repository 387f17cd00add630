import { Builder, type VSeed } from 'chartfold';
import { type ECharts, init } from 'echarts';

export interface Size {
  width: number;
  height: number;
}

/** Draws off the page, and without motion, so that the picture is the finished chart. */
async function still<Result>(
  vseed: VSeed,
  size: Size,
  renderer: 'svg' | 'canvas',
  read: (chart: ECharts) => Result | Promise<Result>,
): Promise<Result> {
  const builder = new Builder(vseed);
  await builder.prepare();
  const chart = init(document.createElement('div'), null, { ...size, renderer, devicePixelRatio: 2 });
  try {
    const option = builder.build(size);
    // A race stands at its end, with no controls.
    if (option.options)
      option.timeline = {
        ...option.timeline,
        show: false,
        autoPlay: false,
        currentIndex: option.options.length - 1,
      };
    const series = [option.series ?? []].flat().map((one) => ({ ...one, animation: false, progressive: 0 }));
    chart.setOption({ ...option, series, animation: false });
    chart.getZr().flush();
    return await read(chart);
  } finally {
    chart.dispose();
  }
}

/** The browser writes the markup, and so escapes every text and attribute. */
export const svgOf = (vseed: VSeed, size: Size): Promise<Blob> =>
  still(vseed, size, 'svg', (chart) => {
    const svg = chart.getDom().querySelector('svg')!;
    svg.removeAttribute('style');
    svg.setAttribute('viewBox', `0 0 ${size.width} ${size.height}`);
    return new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' });
  });

export const pngOf = (vseed: VSeed, size: Size): Promise<Blob> =>
  still(vseed, size, 'canvas', (chart) => pngOfCanvas(chart.renderToCanvas({ pixelRatio: 2 })));

/** On white, as a transparent picture is unreadable in a dark viewer. */
export function pngOfCanvas(source: HTMLCanvasElement): Promise<Blob> {
  const canvas = new OffscreenCanvas(source.width, source.height);
  const context = canvas.getContext('2d')!;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, source.width, source.height);
  context.drawImage(source, 0, 0);
  return canvas.convertToBlob();
}
