import { quote, Report } from '../diagnostics.js';
import { intl } from '../format/intl.js';
import { familiesFor, OWN_FONT, parseSvg } from './fonts.js';
import { missingGlyphs } from './measure.js';
import { type Document, openRequest, passOn, type RenderOptions } from './request.js';
import { drawSvg } from './svg.js';

export interface PNGOptions extends RenderOptions {
  /** Image pixels to each pixel of the chart: 2 is sharp on dense screens. Default 1. */
  scale?: number;
}

const MOST_PIXELS = 100_000_000;
const TEXT = /<text ([^>]*)>([^<]*)/g;
/** ECharts writes either `font-family:…;` or the `font` shorthand, which resvg reads only in part. */
const FAMILY = /font-family:([^;"]*)/;
const SHORTHAND = /font: ([^"]*?)([\d.]+px) ([^;"]*)/;

/** A chart as the bytes of a PNG. Rejects with a `ChartfoldError` when no chart is possible. */
export async function renderPNG(vseed: Document, options: PNGOptions = {}): Promise<Uint8Array> {
  const report = new Report();
  const { scale = 1 } = options;
  const request = await openRequest(vseed, options);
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

  const locale = String(vseed.locale ?? intl.getLocale());
  const textByFonts = new Map<string, string>();
  const svg = drawSvg(request, request.model.surface).replace(TEXT, (_, attributes: string, text: string) => {
    const styled = attributes
      .replace(
        SHORTHAND,
        (__, style: string, size: string, family: string) =>
          `font-weight:${/bold|\d00/.exec(style)?.[0] ?? 400};font-size:${size};font-family:${family}`,
      )
      .replace(FAMILY, (__, family: string) => {
        const families = familiesFor(family, text, locale);
        if (families !== OWN_FONT) textByFonts.set(families, (textByFonts.get(families) ?? '') + text);
        return `font-family:${families}`;
      });
    return `<text ${styled}>${text.replace(/\u200b|\u200c+$/g, '')}`;
  });
  const missing = [...textByFonts].flatMap(([families, text]) => missingGlyphs(text, families));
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
  return parseSvg(svg, textByFonts.size > 0, scale)
    .render()
    .asPng();
}
