import { quote, Report } from '../diagnostics.js';
import { intl } from '../format/intl.js';
import { rasterize } from './raster.js';
import { type Document, openRequest, passOn, type RenderOptions, type Request } from './request.js';
import { drawSvg } from './svg.js';
import { typeset } from './typeset.js';

/** What `renderPNG` takes. */
export interface PNGOptions extends RenderOptions {
  /** Image pixels to each pixel of the chart: 2 is sharp on dense screens. Default 1. */
  scale?: number;
}

const MOST_PIXELS = 100_000_000;

/** A chart as the bytes of a PNG. Rejects with a `ChartfoldError` when no chart is possible. */
export async function renderPNG(vseed: Document, options: PNGOptions = {}): Promise<Uint8Array> {
  return drawPng(await openRequest(vseed, options), options);
}

export async function drawPng(request: Request, options: PNGOptions): Promise<Uint8Array> {
  const report = new Report();
  const { scale = 1 } = options;
  const { vseed } = request.builder;
  const { width, height } = request.size;
  if (
    typeof scale !== 'number' ||
    !(Math.min(width, height) * scale >= 1 && width * height * scale ** 2 <= MOST_PIXELS)
  )
    report.fail(
      'bad-size',
      'scale',
      `${width} × ${height} at a scale of ${quote(scale)} is not from 1 pixel to 100 million.`,
    );

  const locale = typeof vseed.locale === 'string' ? vseed.locale : intl.getLocale();
  const { svg, fontFiles, missing } = await typeset(
    drawSvg(request, request.model.surface),
    locale,
    Math.hypot(width, height),
  );
  if (missing.length > 0) {
    const fix =
      'Install a font that has them, such as Noto Sans CJK for Chinese, Japanese and Korean, or export SVG.';
    report.warn(
      'missing-glyph',
      'fontFamily',
      `No installed font draws the characters ${quote(missing.slice(0, 12).join(''))}. ${fix}`,
    );
  }
  passOn([...request.builder.diagnostics, ...report.diagnostics], options);
  return rasterize(svg, fontFiles, scale);
}
