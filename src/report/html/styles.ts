import { contrast, flatten, READABLE, strengthen } from '../../../builders/shared/color.js';
import type { ThemeTokens } from '../../../themes/tokens.js';
import { type Geometry, SLIDE } from '../arrange.js';
import type { Composition } from '../compose.js';
import { css } from './markup.js';
import { article, base, dashboard, slides } from './sheets.js';

export const SERIF = '"Report Serif"';

/** Any text as a CSS string that cannot end its sheet. */
export const cssString = (text: string): string =>
  `"${text.replace(/[^\p{L}\p{N} ,.:-]/gu, (sign) => `\\${sign.codePointAt(0)!.toString(16)} `)}"`;

function colorsOf(tokens: ThemeTokens, isDark: boolean): string {
  const { surfaceColor: surface, textPrimary: ink } = tokens;
  const tint = flatten(ink, surface, 0.045);
  const readable = (color: string): string => strengthen(color, flatten(ink, surface, 0.09), READABLE);
  return css({
    'color-scheme': isDark ? 'dark' : 'light',
    '--surface': surface,
    '--ground': isDark ? flatten('#000000', surface, 0.3) : tint,
    '--tint': tint,
    '--ink': ink,
    '--quiet': readable(tokens.textSecondary),
    '--rule': contrast(tokens.borderColor, surface) > 1.1 ? tokens.borderColor : flatten(ink, surface, 0.12),
    '--edge': flatten(ink, surface, 0.3),
    '--accent': readable(tokens.colorScheme[0]),
    '--good': readable(tokens.positiveColor),
    '--bad': readable(tokens.negativeColor),
    '--caution': readable('#c77700'),
    '--sans': tokens.fontFamily,
  });
}

/** In CSS pixels. */
const PAPERS = { a4: [794, 1123], letter: [816, 1056] };
const MARGIN = 56;

export interface PageShape {
  geometry: Geometry;
  /** Whether anything stands in an article's margin. */
  hasMargin: boolean;
  title: string;
}

function paperCss(
  { settings, layout, region, themes }: Composition,
  { geometry, hasMargin, title }: PageShape,
): string {
  const { surfaceColor, textSecondary, fontFamily } = themes[themes.first].tokens;
  const background = themes.first === 'dark' ? surfaceColor : '#fff';
  const page = `@media print{:root:not([data-scheme=dark]){--surface:${background}}}`;
  if (layout === 'slides')
    return `@page{size:${SLIDE.width}px ${SLIDE.height}px;margin:0;background:${background}}${page}`;
  const paper = settings.paper ?? (/-(?:US|CA|MX|PH)\b/i.test(region.locale) ? 'letter' : 'a4');
  const orientation = settings.orientation ?? 'portrait';
  const room = PAPERS[paper][Number(orientation === 'landscape')] - 2 * MARGIN;
  const width = layout === 'article' && !hasMargin ? geometry.text : geometry.page;
  const foot = css({ 'font-family': fontFamily, 'font-size': '8pt', color: textSecondary });
  return `@page{size:${paper} ${orientation};margin:${MARGIN}px ${MARGIN}px ${MARGIN + 8}px;background:${background};
@bottom-left{content:${cssString(title)};${foot}}
@bottom-right{content:counter(page) " / " counter(pages);${foot}}}${page}
@media print{main{width:${width}px;zoom:${Math.min(0.88, Math.floor((room / width) * 1000) / 1000)}}}`;
}

export function stylesOf(composition: Composition, shape: PageShape): string {
  const { themes, layout } = composition;
  const { page, text, gap } = shape.geometry;
  return [
    `:root{--page:${page}px;--text:${text}px;--gap:${gap}px;--serif:${SERIF},Charter,Georgia,serif}`,
    `:root[data-scheme=light]{${colorsOf(themes.light.tokens, false)}}`,
    `:root[data-scheme=dark]{${colorsOf(themes.dark.tokens, true)}}`,
    base,
    { article, dashboard, slides }[layout],
    paperCss(composition, shape),
  ].join('\n');
}
