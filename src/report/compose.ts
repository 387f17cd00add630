// From a report's blocks to all that they need in order to be written: data, answers and pictures.

import { didYouMean, quote, Report } from '../diagnostics.js';
import type { Entries } from '../document/conform.js';
import { intl } from '../format/intl.js';
import { resolveLanguage } from '../format/language.js';
import { overLimit } from '../limits.js';
import { type AskedFigure, type AskedValue, Asker } from './asker.js';
import { Datasets } from './data/datasets.js';
import { describeFilter } from './data/filters.js';
import type { Params } from './data/params.js';
import type { Filter } from './data/selection.js';
import { faultOf, type Findings } from './findings.js';
import type { Host } from './host.js';
import { type Embedded, readEmbedded } from './images.js';
import {
  type Block,
  type BlockOf,
  type Inline,
  type Layout,
  type Outline,
  type Region,
  reportLimits,
  type Settings,
} from './model.js';
import type { Themes } from './themes.js';
import { textWithValues, walk, walkInlines } from './walk.js';

export type Fault = BlockOf<'fault'>;

export const isFault = (part: object): part is Fault => 'kind' in part && part.kind === 'fault';

export interface Composition {
  settings: Settings;
  layout: Layout;
  region: Region;
  themes: Themes;
  heading: Record<'title' | 'subtitle' | 'author' | 'date', Inline[]>;
  blocks: Block[];
  filters: Filter[];
  figures: Map<Block, AskedFigure | Fault>;
  values: Map<Inline, AskedValue | Fault>;
  /** One that is elsewhere on the web has no entry. */
  images: Map<Inline, Embedded | Fault>;
  fonts: Map<string, Embedded>;
  asker: Asker;
  findings: Findings;
}

export interface Inputs {
  outline: Outline;
  layout: Layout;
  themes: Themes;
  /** The name under which the first theme is registered. */
  theme: string;
  params: Params;
  host: Host;
  findings: Findings;
}

/** A chart's own texts become the page's, where they wrap, can be selected and can hold values. */
function liftTexts(block: BlockOf<'chart'>): void {
  const document: Entries = (block.document = { ...block.document });
  const lift = (key: string): Inline[] | undefined => {
    const text = document[key];
    if (typeof text !== 'string' && typeof text !== 'number') return undefined;
    delete document[key];
    return text === '' ? undefined : textWithValues(String(text), block.line);
  };
  const [title, subtitle, source] = ['title', 'subtitle', 'source'].map(lift);
  block.title ??= title;
  block.subtitle ??= subtitle;
  if (source)
    block.caption = [
      ...(block.caption ? [...block.caption, { kind: 'text', text: ' ' } as const] : []),
      ...source,
    ];
}

function regionOf({ settings, lines }: Outline, findings: Findings): Region {
  const report = new Report();
  const { locale, timeZone = 'UTC' } = resolveLanguage(
    settings as Pick<Settings, 'locale' | 'timeZone'>,
    intl.getLocale(),
    report,
  );
  for (const one of report.diagnostics)
    findings.adopt(lines?.get(one.path) ?? 1, [
      { ...one, message: one.message.replace("The runtime's", 'UTC') },
    ]);
  return { locale, timeZone };
}

export async function compose({
  outline,
  layout,
  themes,
  theme,
  params,
  host,
  findings,
}: Inputs): Promise<Composition> {
  const { settings } = outline;
  const lineOf = (key: string): number =>
    outline.lines?.get(key) ?? outline.lines?.get(key.split('.')[0]) ?? 1;
  const region = regionOf(outline, findings);
  const faults: Block[] = [];
  const attempt = async <Result>(
    line: number,
    work: () => Result | Promise<Result>,
    subject = '',
  ): Promise<Result | Fault> => {
    try {
      return await work();
    } catch (error) {
      const found = faultOf(error, line);
      findings.add('error', line, found.code, subject + found.message);
      return { ...found, message: subject + found.message };
    }
  };

  const datasets = new Datasets(host, params, region, findings);
  for (const [name, entry] of Object.entries(settings.data ?? {})) {
    const problem = await datasets.add(name, entry, lineOf(`data.${name}`));
    if (problem) faults.push(problem);
  }
  const filters: Filter[] = [];
  for (const declared of settings.filters ?? []) {
    if (filters.some(({ field }) => field === declared.field)) continue;
    const [line, report] = [lineOf('filters'), new Report()];
    const held = datasets.all.filter(({ remote }) => !remote).map(({ rows }) => rows);
    const filter = await attempt(line, () => {
      if (datasets.all.some(({ remote, rows }) => remote && rows.source.has(declared.field)))
        report.fail(
          'limit',
          'filters',
          `${quote(declared.field)} is in a table with too many rows for a page to filter. Group them in "sql", or use a param.`,
        );
      return describeFilter(declared, held, region.locale, report);
    });
    findings.adopt(line, report.diagnostics);
    if (isFault(filter)) faults.push(filter);
    else filters.push(filter);
  }
  const fonts = new Map<string, Embedded>();
  for (const [family, path] of Object.entries(settings.fonts ?? {})) {
    const font = await attempt(lineOf(`fonts.${family}`), () => readEmbedded(path, 'font', host));
    if (isFault(font)) faults.push(font);
    else fonts.set(family, font);
  }

  const body = [...outline.blocks];
  const [first] = body;
  const hasOneTitle =
    first?.kind === 'heading' &&
    first.level === 1 &&
    !body.slice(1).some((block) => block.kind === 'heading' && block.level === 1);
  const [title, subtitle, author, date] = (['title', 'subtitle', 'author', 'date'] as const).map((key) =>
    textWithValues(settings[key] ?? '', lineOf(key)),
  );
  const repeatsTitle = hasOneTitle && JSON.stringify(first.content) === JSON.stringify(title);
  const isLifted = hasOneTitle && settings.header !== false && (title.length === 0 || repeatsTitle);
  const heading = {
    title: isLifted ? (body.shift() as typeof first).content : title,
    subtitle,
    author,
    date,
  };
  const blocks = [...faults, ...body];

  const charts: BlockOf<'chart'>[] = [];
  const inlines: (Inline & { kind: 'value' | 'image' })[] = [];
  const visitor = {
    block(block: Block): void {
      if (block.kind === 'fault') findings.add('error', block.line, block.code, block.message);
      if (block.kind === 'code' && block.notice) findings.warn(block.line, 'not-drawn', block.notice);
      if (block.kind === 'chart') liftTexts(charts[charts.push(block) - 1]);
    },
    inline: (inline: Inline): unknown =>
      (inline.kind === 'value' || inline.kind === 'image') && inlines.push(inline),
  };
  walkInlines(Object.values(heading).flat(), visitor);
  walk(blocks, visitor);
  for (const [found, what, most] of [
    [charts, 'charts', reportLimits.figures],
    [inlines, 'values and images', reportLimits.values],
  ] as const)
    if (found.length > most)
      findings.fail(found[most].line, 'limit', overLimit(found.length, what, most, 'Split the report.'));

  const palette = themes[themes.first].tokens.colorScheme;
  const asker = new Asker({
    datasets,
    params,
    filters,
    values: settings.values ?? {},
    region,
    theme,
    palette,
    findings,
  });
  const figures: Composition['figures'] = new Map();
  for (const block of charts)
    figures.set(
      block,
      await attempt(block.line, () => asker.figure(block.document, block.line, block.unfiltered)),
    );
  const values: Composition['values'] = new Map();
  const images: Composition['images'] = new Map();
  for (const inline of inlines) {
    const { line } = inline;
    if (inline.kind === 'value')
      values.set(
        inline,
        await attempt(line, () => asker.value(inline.source, line), `{{ ${inline.source} }}: `),
      );
    else if (/^(?:https?:)?\/\//i.test(inline.src))
      findings.warn(
        line,
        'remote-image',
        `A report makes no request, so ${quote(inline.src)} is shown as a link. Save it beside the report.`,
      );
    else if (!inline.src.startsWith('data:'))
      images.set(
        inline,
        await attempt(line, () => readEmbedded(decodeURIComponent(inline.src), 'image', host)),
      );
  }

  for (const name of params.values.keys()) {
    if (
      params.isDeclared(name) ||
      datasets.narrowedBy.has(name) ||
      inlines.some((one) => one.kind === 'value' && one.source.includes(name))
    )
      continue;
    const names = [
      ...Object.keys(settings.params ?? {}),
      ...datasets.all.flatMap(({ rows }) => rows.source.columns.map(({ key }) => key)),
    ];
    findings.fail(
      lineOf('params'),
      'bad-param',
      `${quote(name)} is neither a param of the report nor a column.${didYouMean(name, names)}`,
    );
  }
  return {
    settings,
    layout,
    region,
    themes,
    heading,
    blocks,
    filters,
    figures,
    values,
    images,
    fonts,
    asker,
    findings,
  };
}
