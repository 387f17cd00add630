// Puts together the script of one page from the chunks that it needs.

import { gzipSync, strToU8 } from 'fflate';
import { range } from '../../../builders/shared/utils.js';
import { Report } from '../../diagnostics.js';
import { checkDocument } from '../../document/check.js';
import { mergeOptions } from '../../document/merge.js';
import { featureKeys, keysSet } from '../../features/features.js';
import type { Assets } from '../host.js';
import { type Content, packContent } from '../page/content.js';

/** The lazy parts of a live chart that options ask for. */
const ASKED_BY: Record<string, readonly string[]> = {
  ...featureKeys,
  brush: ['brush.enable'],
  zoom: ['zoom'],
  loop: ['animation.params.loop'],
  pager: ['page.pager'],
  toolbar: ['toolbar'],
  selection: ['selectable'],
};

/** The names by which the build has marked the chunks that these parts load. `drawn` has the parts of ECharts in the stills. */
function needsOf({ parts, themes }: Content, drawn: ReadonlySet<string>): Set<string> {
  const needs = new Set(drawn);
  for (const { question, picks } of parts) {
    needs.add(
      question.kind === 'chart'
        ? 'charts'
        : question.kind === 'formula'
          ? 'formulas'
          : question.kind === 'choice'
            ? ''
            : 'figures',
    );
    if (!('document' in question)) continue;
    const { chartType, options, dimensions } = checkDocument(question.document, new Report());
    const merged = [themes.light, themes.dark].reduce(
      (all, { config }) => mergeOptions(config[chartType], all),
      options,
    );
    needs.add(chartType);
    for (const [name, keys] of Object.entries(ASKED_BY))
      if (keysSet(merged, keys).length > 0) needs.add(name);
    if (picks?.length) needs.add('selection');
    if (dimensions.some((dimension) => 'levels' in dimension)) needs.add('drill');
    // A chart offers its data as a table, and with few rows or none it may take parts that its still did not.
    if (question.kind === 'chart')
      for (const name of ['table', 'TitleComponent', 'GraphicComponent', 'CustomChart', 'ScatterChart'])
        needs.add(name);
  }
  // No chart of a page changes its type.
  needs.delete('UniversalTransition');
  if (needs.has('zoom')) needs.add('DataZoomComponent');
  if (needs.has('brush')) needs.add('BrushComponent').add('ToolboxComponent');
  return needs;
}

function chunksFor({ chunks }: Assets, needs: ReadonlySet<string>): string[] {
  const names = new Set(['main.js']);
  for (const name of names) {
    const { imports, lazyImports } = chunks[name];
    for (const next of [
      ...imports,
      ...lazyImports.filter((lazy) => chunks[lazy].neededFor?.some((need) => needs.has(need)) ?? true),
    ])
      names.add(next);
  }
  return [...names].sort();
}

/** Runs CommonJS modules, each when it is first required. */
const LOADER = `(modules) => {
const loaded = {};
const require = (path) => {
  const name = path.replace('./', '');
  if (!modules[name]) throw new Error('This page does not carry ' + name + '.');
  if (!loaded[name]) modules[name]((loaded[name] = { exports: {} }), loaded[name].exports, require);
  return loaded[name].exports;
};
require('main.js');
}`;

/** Base 85 takes a sixteenth less than base 64. No digit of it can end a script, or start a comment or a string. */
export const DIGITS = String.fromCharCode(...range(33, 127)).replace(/[<&"'\\/({}]/g, '');

function base85(bytes: Uint8Array): string {
  const padded = new Uint8Array(Math.ceil(bytes.length / 4) * 4);
  padded.set(bytes);
  const [words, text] = [new DataView(padded.buffer), new Uint8Array((padded.length / 4) * 5)];
  for (let at = 0; at < text.length; at += 5)
    for (
      let [word, digit] = [words.getUint32((at / 5) * 4), 4];
      digit >= 0;
      digit--, word = Math.floor(word / 85)
    )
      text[at + digit] = DIGITS.charCodeAt(word % 85);
  return new TextDecoder().decode(text);
}

/** Unpacks the content and the script. A browser too old for that is left with the stills. */
const START = `Promise.all([...document.querySelectorAll('script[data-packed]')].map((packed) => {
  const text = packed.text, digits = new Uint8Array(128), words = new DataView(new ArrayBuffer(text.length / 5 * 4));
  [...'${DIGITS}'].forEach((digit, value) => (digits[digit.charCodeAt(0)] = value));
  for (let i = 0, word = 0; i < text.length; i++) {
    word = (i % 5 ? word * 85 : 0) + digits[text.charCodeAt(i)];
    if (i % 5 === 4) words.setUint32((i - 4) / 5 * 4, word);
  }
  const bytes = new Uint8Array(words.buffer, 0, Number(packed.dataset.bytes));
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream('gzip'))).text();
})).then(([content, code]) => {
  const script = document.createElement('script');
  script.content = content;
  script.text = code;
  document.head.append(script);
  script.remove();
}).catch((error) => {
  document.documentElement.className = '';
  throw error;
});`;

function packed(name: string, text: string): string {
  const bytes = gzipSync(strToU8(text), { mtime: 0, level: name === 'code' ? 9 : 6, mem: 12 });
  return `<script type="text/plain" data-packed="${name}" data-bytes="${bytes.length}">${base85(bytes)}</script>`;
}

export function scriptsHtml(content: Content, drawn: ReadonlySet<string>, assets: Assets): string {
  const modules = chunksFor(assets, needsOf(content, drawn)).map(
    (name) => `${JSON.stringify(name)}(module, exports, require) {${assets.chunks[name].code}\n}`,
  );
  const code = `/*\n${assets.notices.replaceAll('*/', '* /')}*/\n(${LOADER})({${modules.join(',\n')}});`;
  return [packed('content', packContent(content)), packed('code', code), `<script>${START}</script>`].join(
    '\n',
  );
}
