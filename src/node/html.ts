import { readFile } from 'node:fs/promises';
import { escapeHtml } from '../../builders/shared/tooltip-html.js';
import { builtInThemes } from '../../themes/index.js';
import { mapsOf } from '../charts/map/registry.js';
import { Report } from '../diagnostics.js';
import { findTheme } from '../document/themes.js';
import type { ChartType, VSeed } from '../document/types/vseed.js';
import { intl } from '../format/intl.js';
import { echartsPath } from './echarts.js';
import { type PageContent, writeContent } from './page/content.js';
import { extraScripts } from './page/extras.js';
import { onlyShown, withSourceRows } from './page/shown.js';
import { type Document, guarded, openRequest, passOn, type RenderOptions } from './request.js';

/** What `renderHTML` takes. */
export interface HTMLOptions extends RenderOptions {
  /** Puts the whole dataset in the page. By default it holds only the columns, rows and groups that it can show. */
  sourceRows?: boolean;
}

/** A chart as one interactive page that needs no network. Rejects with a `ChartfoldError` when no chart is possible. */
export async function renderHTML(vseed: Document, options: HTMLOptions = {}): Promise<string> {
  const { builder, model, size } = await openRequest(vseed, options);
  const report = new Report();
  const content = guarded(() =>
    contentOf(options.sourceRows ? withSourceRows(builder.vseed) : onlyShown(builder.vseed, report)),
  );
  const json = guarded(() => writeContent({ ...content, maps: mapsOf(model) }));
  passOn([...builder.diagnostics, ...report.diagnostics], options);
  const scripts = await Promise.all(
    [echartsPath(), new URL('./page.generated.js', import.meta.url)].map((file) => readFile(file, 'utf8')),
  );
  scripts.splice(1, 0, ...(await extraScripts(model.chartType as ChartType)));
  const width = options.width === undefined ? '100%' : `${size.width}px`;
  const height = options.height === undefined ? '100vh' : `${size.height}px`;
  const followsScheme = vseed.theme === 'auto' && !vseed.backgroundColor;
  return `<!doctype html>
<html lang="${escapeHtml(String(content.vseed.locale))}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escapeHtml(model.title?.text ?? model.description)}</title>
<style>
body { margin: 0; background: ${model.surface} }${followsScheme ? `\n@media (prefers-color-scheme: dark) { body { background: ${builtInThemes.dark.surfaceColor} } }` : ''}
#chart { width: ${width}; max-width: 100%; height: ${height}; margin: auto }
</style>
</head>
<body>
<main id="chart"><noscript>${escapeHtml(model.description)}</noscript></main>
<script type="application/json" id="content">${json}</script>
${scripts.map((code) => `<script>${code.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>`).join('\n')}
</body>
</html>
`;
}

/** The page builds the chart itself, so it takes along whatever this process knows and a browser would not. */
export function contentOf(vseed: VSeed): PageContent {
  const { tokens, config } = findTheme(vseed.theme, new Report());
  const isCustom = !Object.values(builtInThemes).includes(tokens);
  return {
    vseed: { ...vseed, locale: vseed.locale ?? intl.getLocale() },
    theme: isCustom ? { ...tokens, config } : undefined,
  };
}
