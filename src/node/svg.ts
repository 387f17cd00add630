import { createHash } from 'node:crypto';
import { escapeHtml } from '../../builders/shared/tooltip-html.js';
import { loadECharts } from './echarts.js';
import { type Document, guarded, openRequest, passOn, type RenderOptions, type Request } from './request.js';
import { limitShapes, stillOf } from './still.js';

interface Painter {
  renderToString(options: { cssAnimation: boolean; cssEmphasis: boolean }): string;
}

/** XML cannot hold these, not even escaped. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** A chart as an SVG document. Rejects with a `ChartfoldError` when no chart is possible. */
export async function renderSVG(vseed: Document, options: RenderOptions = {}): Promise<string> {
  const request = await openRequest(vseed, options);
  const { background, surface } = request.model;
  // A theme's text is made for its surface, so only the document can ask for none.
  const svg = drawSvg(request, vseed.backgroundColor ? background : surface);
  passOn(request.builder.diagnostics, options);
  return svg;
}

export const drawSvg = (request: Request, backgroundColor: string): string =>
  guarded(() => draw(request, backgroundColor));

function draw({ builder, model, size }: Request, backgroundColor: string): string {
  const option = stillOf(builder.buildSpec(model, size), size);
  limitShapes(option);
  const chart = loadECharts().init(null, null, { renderer: 'svg', ssr: true, ...size });
  try {
    chart.setOption({ ...option, backgroundColor });
    const painter = chart.getZr().painter as unknown as Painter;
    const svg = withStableIds(painter.renderToString({ cssAnimation: false, cssEmphasis: false }));
    const description = escapeHtml(model.description);
    return `${svg.replace('>', () => ` direction="ltr" role="img" aria-label="${description}">\n<desc>${description}</desc>`)}\n`.replace(
      NOT_XML,
      '',
    );
  } finally {
    chart.dispose();
  }
}

/** ECharts numbers ids by process. A hash makes one chart the same each time, and keeps two on a page apart. */
function withStableIds(svg: string): string {
  // Quotes in text are escaped, so these patterns match only attributes.
  const bare = svg.replace(/ ecmeta_\w+="[^"]*"/g, '').replace(/(id="|="url\(#)zr\d+/g, '$1chart');
  const hash = createHash('sha256').update(bare).digest('hex').slice(0, 8);
  return bare.replace(/(id="|="url\(#)chart/g, `$&-${hash}`);
}
