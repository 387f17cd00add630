import type { EChartsOption } from 'echarts';
import type * as ECharts from 'echarts/core';
import type { Size } from '../../builders/shared/text.js';
import { escapeHtml } from '../../builders/shared/tooltip-html.js';
import { limitShapes, stillOf } from './still.js';

interface Painter {
  renderToString(options: { cssAnimation: boolean; cssEmphasis: boolean }): string;
}

export interface Painting {
  option: EChartsOption;
  size: Size;
  backgroundColor: string;
  description: string;
  /** What sets its ids apart from those of other pictures on a page, given the picture without. */
  idOf(svg: string): string;
}

/** XML cannot hold these, not even escaped. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** An option as SVG. It needs nothing of Node, only an ECharts with the SVG renderer. */
export function paintSvg({ init }: Pick<typeof ECharts, 'init'>, painting: Painting): string {
  const { size, backgroundColor } = painting;
  const option = stillOf(painting.option, size);
  limitShapes(option);
  const chart = init(null, null, { renderer: 'svg', ssr: true, ...size });
  try {
    chart.setOption({ ...option, backgroundColor });
    const painter = chart.getZr().painter as unknown as Painter;
    const svg = withStableIds(
      painter.renderToString({ cssAnimation: false, cssEmphasis: false }),
      painting.idOf,
    );
    const description = escapeHtml(painting.description);
    return `${svg.replace('>', () => ` direction="ltr" role="img" aria-label="${description}">\n<desc>${description}</desc>`)}\n`.replace(
      NOT_XML,
      '',
    );
  } finally {
    chart.dispose();
  }
}

/** ECharts numbers ids by process, and one chart has to be the same each time. */
function withStableIds(svg: string, idOf: Painting['idOf']): string {
  // Quotes in text are escaped, so these patterns match only attributes.
  const bare = svg.replace(/ ecmeta_\w+="[^"]*"/g, '').replace(/(id="|="url\(#)zr\d+/g, '$1chart');
  return bare.replace(/(id="|="url\(#)chart/g, `$&-${idOf(bare)}`);
}
