import { createHash } from 'node:crypto';
import { loadECharts } from './echarts.js';
import { paintSvg } from './paint.js';
import { type Document, guarded, openRequest, passOn, type RenderOptions, type Request } from './request.js';

/** A chart as an SVG document. Rejects with a `ChartfoldError` when no chart is possible. */
export async function renderSVG(vseed: Document, options: RenderOptions = {}): Promise<string> {
  const request = await openRequest(vseed, options);
  const { background, surface } = request.model;
  // A theme's text is made for its surface, so only the document can ask for none.
  const svg = drawSvg(request, vseed.backgroundColor ? background : surface);
  passOn(request.builder.diagnostics, options);
  return svg;
}

export const drawSvg = ({ builder, model, size }: Request, backgroundColor: string): string =>
  guarded(() =>
    paintSvg(loadECharts(), {
      option: builder.buildSpec(model, size),
      size,
      backgroundColor,
      description: model.description,
      idOf: (svg) => createHash('sha256').update(svg).digest('hex').slice(0, 8),
    }),
  );
