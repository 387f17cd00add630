import { adviseOn } from '../advice/validate.js';
import { compose, needOf } from '../cli/compose.js';
import { fail } from '../cli/messages.js';
import { ChartfoldError, type Diagnostic, Report } from '../diagnostics.js';
import { isEntries } from '../document/conform.js';
import { datasetIn } from '../document/forgive.js';
import type { FileDataset } from '../document/types/dataset.js';
import type { AnyVSeed } from '../document/types/vseed.js';
import { contentOf, renderHTML } from '../node/html.js';
import { writeContent } from '../node/page/content.js';
import { onlyShown } from '../node/page/shown.js';
import { drawPng } from '../node/png.js';
import { guarded, openRequest } from '../node/request.js';
import { renderSVG } from '../node/svg.js';
import type { DatabaseVSeed } from '../sql/index.js';
import { type Answer, type Call, linesOf } from './call.js';
import { withDatabase } from './database.js';
import { drawnNumbers } from './drawn.js';
import { readDataFile } from './files.js';
import { formatOf } from './outputs.js';

/** The SDK's client ends the connection on a message over 10 MB, and text grows when it is put in one. */
const MOST_BYTES = 4_000_000;

/** The call's chart with its rows. `needsRows`: a long file may not be read as only some columns. */
async function documentOf(call: Call, report: Report, needsRows: boolean): Promise<AnyVSeed> {
  const { chart = {}, file, table, sheet, inputLocale: locale } = call.given;
  const own = datasetIn(chart);
  const isRemote = isEntries(own) && typeof (own.table ?? own.sql) === 'string';
  if (table !== undefined || (isRemote && file === undefined)) {
    if (table !== undefined && own && !isRemote)
      report.warn('unused-option', 'dataset', 'The rows are those of "table", so this is skipped.');
    const asked = { ...chart, data: undefined, dataset: table === undefined ? own : { table } };
    return withDatabase(call, ({ query }, ...rest) => query(asked as unknown as DatabaseVSeed, ...rest));
  }
  const named =
    typeof own === 'string'
      ? { file: own }
      : isEntries(own) && typeof own.file === 'string'
        ? own
        : undefined;
  if (file === undefined && !named) {
    if (own) return chart as unknown as AnyVSeed;
    fail('bad-dataset', 'file', 'There is no data. Give "file", or rows as "dataset" in the chart.');
  }
  if (own && !named)
    report.warn('unused-option', 'dataset', 'The rows are those of "file", so this is skipped.');
  const origin = { sheet, locale, ...named, ...(file !== undefined && { file }) } as FileDataset;
  const input = await readDataFile(origin, needsRows ? undefined : needOf({ ...chart, data: undefined }, {}));
  for (const diagnostic of input.diagnostics) report.add(diagnostic);
  const dataset = input.table ?? (input.document && datasetIn(input.document));
  return compose({ ...input, document: { ...chart, data: undefined, dataset } }, {}, (note) =>
    report.add(note),
  );
}

export async function renderChart(call: Call): Promise<Answer> {
  const { output, width, height } = call.given;
  const format = output === undefined ? undefined : formatOf(output, ['png', 'svg', 'html']);
  const report = new Report();
  const options = { width, height, onDiagnostic: (diagnostic: Diagnostic) => report.add(diagnostic) };
  try {
    const request = await openRequest(await documentOf(call, report, format === 'html'), options);
    const { builder, model } = request;
    const png = await drawPng(request, options);
    adviseOn(model, report);
    const content =
      format === 'svg' || format === 'html'
        ? await (format === 'svg' ? renderSVG : renderHTML)(builder.vseed, options)
        : png;
    const fits = png.length <= MOST_BYTES;
    const parts = [
      model.description,
      output && `Wrote ${output}.`,
      !fits && 'The picture is too large to send. Ask for a smaller one.',
      report.diagnostics.length > 0 ? `Diagnostics:\n${linesOf(report.diagnostics)}` : 'No diagnostics.',
      guarded(() => drawnNumbers(model)),
    ];
    return {
      text: parts.filter(Boolean).join('\n'),
      png: fits ? png : undefined,
      files: output ? [{ path: output, content }] : undefined,
    };
  } catch (error) {
    if (!(error instanceof ChartfoldError)) throw error;
    // How the file was read may be why no chart is possible.
    for (const diagnostic of error.diagnostics) report.add(diagnostic);
    throw new ChartfoldError(report.diagnostics);
  }
}

/** The document for the live view: its filter code has run, and it has only the data that it shows. */
export async function viewContent(call: Call): Promise<Answer> {
  const report = new Report();
  const { builder } = await openRequest(await documentOf(call, report, true), {});
  const text = guarded(() => writeContent(contentOf(onlyShown(builder.vseed, report))));
  if (Buffer.byteLength(text) > MOST_BYTES) fail('limit', '', 'It shows over 4 MB of data.');
  return { text };
}
