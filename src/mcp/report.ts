import { basename, dirname, extname, join } from 'node:path';
import type { Diagnostic } from '../diagnostics.js';
import { filesFor, REPORT_FORMATS, renderFrom } from '../report/node/render.js';
import { type Answer, type Call, linesOf, type OutputFile } from './call.js';
import { formatOf } from './outputs.js';

/** A report's paths start from the root. It is written even where a block is faulty, as that block then shows its message. */
export async function writeReport({ given, database }: Call): Promise<Answer> {
  const [markdown, output] = [given.markdown!, given.output!];
  const diagnostics: Diagnostic[] = [];
  const options = {
    format: formatOf(output, REPORT_FORMATS),
    root: '.',
    database,
    pictureName: basename(output, extname(output)),
    onDiagnostic: (one: Diagnostic) =>
      diagnostics.push({ ...one, path: one.path.replace(/^report\.md:/, 'line ') }),
  };
  const made = await renderFrom(filesFor(options), markdown, options, { tablesOnly: true });
  const files: OutputFile[] =
    typeof made === 'string' || made instanceof Uint8Array
      ? [{ path: output, content: made }]
      : [
          { path: output, content: made.markdown },
          ...made.pictures.map(({ name, content }) => ({ path: join(dirname(output), name), content })),
        ];
  const isError = diagnostics.some(({ severity }) => severity === 'error');
  const parts = [
    `Wrote ${output}${files.length > 1 ? `, and its pictures beside it (${files.length - 1})` : ''}.`,
    diagnostics.length > 0 ? `Diagnostics:\n${linesOf(diagnostics)}` : 'No diagnostics.',
    isError &&
      'Each error is shown in the report in place of its block. Mend them, and call again with the same "output".',
  ];
  return { text: parts.filter(Boolean).join('\n'), files, isError };
}
