import { isEntries } from '../../document/conform.js';
import { fault, type Findings } from '../findings.js';
import type { Block, Inline } from '../model.js';
import { Attributes } from './attributes.js';
import type { Fence } from './translator.js';
import { readYaml, YamlError } from './yaml.js';

const NOT_DRAWN = new Map([
  ['mermaid', 'Mermaid is not drawn. The chart types flow and tree draw diagrams from rows.'],
]);

/** A `chart` fence as a chart, and any other as code. */
export function fenceBlocks(
  { language, info, body, line }: Fence,
  inlines: (text: string) => Inline[],
  findings: Findings,
): Block[] {
  if (language.toLowerCase() !== 'chart')
    return [
      { kind: 'code', line, text: body, language: language || undefined, notice: NOT_DRAWN.get(language) },
    ];
  const attributes = new Attributes(
    info,
    ['span', 'height', 'wide', 'caption', 'unfiltered'],
    line,
    findings,
  );
  const { placing } = attributes;
  let document;
  try {
    document = readYaml(body).value;
  } catch (error) {
    if (!(error instanceof YamlError)) throw error;
    const message = `The chart is not valid YAML or JSON. ${error.message}`;
    return [{ ...fault(line + error.line, 'bad-document', message), ...placing }];
  }
  if (!isEntries(document))
    return [
      { ...fault(line, 'bad-document', 'A chart is a map of keys, such as "chartType: line".'), ...placing },
    ];
  const caption = attributes.text('caption');
  const height = attributes.whole('height', 16, 2000);
  return [
    {
      kind: 'chart',
      line,
      document,
      height,
      unfiltered: attributes.text('unfiltered') !== undefined,
      caption: caption ? inlines(caption) : undefined,
      ...placing,
    },
  ];
}
