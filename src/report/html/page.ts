import { geometryOf } from '../arrange.js';
import { Carrier } from '../carry.js';
import type { Composition } from '../compose.js';
import type { Host } from '../host.js';
import { dataUrl } from '../images.js';
import { Stills } from '../stills.js';
import { Blocks } from './blocks.js';
import { filtersHtml, switchHtml } from './controls.js';
import { Figures } from './figure.js';
import { classes, element, open, text } from './markup.js';
import { plainOf, Prose } from './prose.js';
import { scriptsHtml } from './script.js';
import { cssString, SERIF, stylesOf } from './styles.js';

/** A page with its script, one with none, or one with none that is laid out for printing. */
export type Medium = 'live' | 'static' | 'paper';

/** Whatever gets into a page, it can reach nothing outside. */
export const POLICY =
  "connect-src 'none'; img-src data: blob:; font-src data:; frame-src 'none'; object-src 'none'; base-uri 'none'; form-action 'none'";

const RIGHT_TO_LEFT = /^(?:ar|he|fa|ur)\b/i;

function headerHtml({ heading, layout, settings }: Composition, prose: Prose): string {
  const { title, subtitle, author, date } = heading;
  const byline = [author, date].filter((part) => part.length > 0).map((part) => prose.write(part));
  if (settings.header === false || title.length + subtitle.length + byline.length === 0) return '';
  return element(
    'header',
    { class: layout === 'slides' && 'slide cover' },
    title.length > 0 && element('h1', {}, prose.write(title)),
    subtitle.length > 0 && element('p', { class: 'subtitle' }, prose.write(subtitle)),
    byline.length > 0 && element('p', { class: 'byline' }, byline.join(' · ')),
  );
}

/** The user's fonts, and those faces of the article's serif that its text uses. */
async function fontsCss({ fonts, layout }: Composition, body: string, host: Host): Promise<string[]> {
  const own = [...fonts].map(
    ([family, font]) => `@font-face{font-family:${cssString(family)};src:url(${dataUrl(font)})}`,
  );
  const faces = layout === 'article' ? (await host.assets()).serif : [];
  const used = faces.filter(
    ({ style }) => style === 'normal' || /<(?:em|blockquote)>|class="subtitle"/.test(body),
  );
  return [
    ...own,
    ...used.map(
      ({ weight, style, data }) =>
        `@font-face{font-family:${SERIF};font-weight:${weight};font-style:${style};src:url(data:font/woff2;base64,${data})}`,
    ),
  ];
}

export async function pageHtml(composition: Composition, medium: Medium, host: Host): Promise<string> {
  const { layout, settings, region, themes, findings } = composition;
  const geometry = geometryOf(layout, medium === 'paper', settings.orientation === 'landscape');
  const carrier = medium === 'live' ? new Carrier(composition) : undefined;
  const [prose, stills] = [new Prose(composition, carrier), new Stills(host, findings)];
  const figures = new Figures({
    composition,
    prose,
    stills,
    carrier,
    frame: geometry.frame,
    phone: medium === 'paper' ? undefined : geometry.phone,
    tallest: medium === 'paper' ? (settings.orientation === 'landscape' ? 520 : 940) : undefined,
  });
  const header = headerHtml(composition, prose);
  const main = new Blocks(composition, prose, figures, geometry).page();
  const filters = filtersHtml(carrier?.filters ?? composition.filters, region.locale, carrier !== undefined);
  const title = plainOf(composition.heading.title, composition) || findings.fileName;
  const hasMargin = /class="(?:[^"]* )?(?:sidenote|wide)"/.test(main);
  const styles = [
    ...(await fontsCss(composition, header + main, host)),
    stylesOf(composition, { geometry, hasMargin, title }),
  ];
  // Before the first paint, so that a dark page does not flash.
  const start = `{const root = document.documentElement; root.className = 'live';${themes.followsSystem ? " if (matchMedia('(prefers-color-scheme: dark)').matches) root.dataset.scheme = 'dark';" : ''}}`;

  return [
    '<!doctype html>',
    open('html', {
      lang: region.locale,
      dir: RIGHT_TO_LEFT.test(region.locale) && 'rtl',
      'data-scheme': themes.first,
      'data-drawn': themes.first,
    }),
    '<head>',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<meta name="generator" content="chartfold">',
    '<link rel="icon" href="data:,">',
    element('title', {}, text(title)),
    element('style', {}, styles.join('\n')),
    carrier && element('script', {}, start),
    '</head>',
    open('body', { class: classes(layout, hasMargin && 'has-margin') }),
    element(
      'main',
      {},
      carrier && settings.header !== false && switchHtml(region.locale),
      header,
      filters,
      '\n',
      main,
    ),
    carrier && scriptsHtml(carrier.content, stills.parts, await host.assets()),
    '</body>',
    '</html>\n',
  ]
    .filter(Boolean)
    .join('\n');
}
