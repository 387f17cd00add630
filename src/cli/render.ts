import { extname } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { type Diagnostic, quote } from '../diagnostics.js';
import type { AnyVSeed } from '../document/types/vseed.js';
import { type PNGOptions, renderHTML, renderPNG, renderSVG } from '../node/index.js';
import { guarded, openRequest, passOn } from '../node/request.js';
import { type ChartFlags, needOf } from './compose.js';
import { type DatabaseFlags, documentToDraw, openInput } from './database.js';
import { fail, tell } from './messages.js';
import { checkWritable, print, refuseOverwriting, writeWhole } from './output.js';

async function renderJSON(vseed: AnyVSeed, options: PNGOptions): Promise<string> {
  const { builder, model, size } = await openRequest(vseed, options);
  const option = guarded(() =>
    builder.buildSpec(model, {
      width: options.width ?? (options.height === undefined ? undefined : 800),
      height: (options.height ?? options.width) === undefined ? undefined : size.height,
      serializable: true,
    }),
  );
  passOn(builder.diagnostics, options);
  return `${JSON.stringify(option)}\n`;
}

const renderers = { svg: renderSVG, png: renderPNG, html: renderHTML, json: renderJSON };

type Format = keyof typeof renderers;

export const FORMATS = Object.keys(renderers) as Format[];

interface RenderFlags extends DatabaseFlags, ChartFlags, Pick<PNGOptions, 'width' | 'height' | 'scale'> {
  output?: string;
  format?: Format;
  sourceRows?: boolean;
  strict?: boolean;
  quiet?: boolean;
}

export async function render(path: string | undefined, flags: RenderFlags): Promise<number> {
  const { width, height, scale, strict, quiet } = flags;
  const output = flags.output === '-' ? undefined : flags.output;
  const format = flags.format ?? formatOf(output);
  if (output) await checkWritable(output);
  else if (format === 'png' && process.stdout.isTTY)
    fail('usage', '', 'A terminal cannot show a PNG. Name a file with -o.');

  let warnings = 0;
  const onDiagnostic = (diagnostic: Diagnostic): void => {
    const isWarning = diagnostic.severity === 'warning';
    warnings += Number(isWarning);
    if (!quiet || (strict && isWarning)) tell([withFlag(diagnostic, flags)]);
  };
  // A page holds its data as rows.
  const input = await openInput(path, flags, (document) =>
    format === 'html' ? undefined : needOf(document, flags),
  );
  input.diagnostics.forEach(onDiagnostic);
  if (output)
    for (const file of [path, input.origin?.file, flags.database, ...(flags.more ?? [])])
      if (file !== undefined) await refuseOverwriting(file, output);
  if (scale && format !== 'png')
    onDiagnostic({
      severity: 'warning',
      code: 'unused-option',
      path: '--scale',
      message: 'It has an effect only on a PNG.',
    });

  // Optimising the rasteriser costs more than it saves on one picture. Filter code, which is WebAssembly too, needs it.
  if (format === 'png' && (input.long ?? !input.document))
    setFlagsFromString('--wasm-tiering-budget=1000000000');

  const content = await renderers[format](await documentToDraw(input, flags, onDiagnostic), {
    width,
    height,
    scale,
    sourceRows: flags.sourceRows,
    onDiagnostic,
  });
  if (strict && warnings > 0) fail('strict', '', 'Nothing was written, as --strict allows no warning.');
  await (output ? writeWhole(output, content) : print(content));
  return 0;
}

function formatOf(output: string | undefined): Format {
  if (output === undefined) return 'svg';
  const extension = extname(output).slice(1).toLowerCase().replace(/^htm$/, 'html');
  const fix = `End it in ${FORMATS.map((format) => `.${format}`).join(', ')}, or set --format.`;
  return (
    FORMATS.find((format) => format === extension) ??
    fail('usage', '--output', `${quote(output)} names no format. ${fix}`)
  );
}

/** A document's key is of no use to someone who wrote flags. */
function withFlag(diagnostic: Diagnostic, { measure }: RenderFlags): Diagnostic {
  if (diagnostic.code !== 'repeated-rows' || !measure) return diagnostic;
  return { ...diagnostic, message: `${diagnostic.message} As a flag: -m <field>:sum, or :mean.` };
}
