import { range } from '../../../builders/shared/utils.js';
import { isTable, listOfRows, readDataset } from '../../data/dataset.js';
import type { Source } from '../../data/source.js';
import { ChartfoldError, quote, Report } from '../../diagnostics.js';
import type { VSeed } from '../../document/types/vseed.js';
import type { Addon, Live } from '../addon.js';
import type { Compilation } from '../compilation.js';
import { keepRows, type KeptRows } from '../kept-rows.js';
import { isSame } from '../same.js';
import { grownSource } from './grown-rows.js';

/** A source's rows as its dataset has them, without the entries that are no rows. */
function rowsIn(dataset: unknown, source: Source): readonly object[] {
  const list = listOfRows(dataset);
  if (list?.length === source.count) return list;
  return range(0, source.count).map((row) => list?.[source.datasetIndex(row)] ?? source.row(row));
}

function grown(last: KeptRows, { rows, keep }: Compilation['appended'][number], report: Report): KeptRows {
  if (!Array.isArray(rows))
    return report.fail('bad-value', 'append', `It takes a list of rows, not ${quote(rows)}.`);
  if (keep !== undefined && !(keep >= 1))
    report.warn(
      'bad-value',
      'append.keep',
      `${quote(keep)} is not a number of rows from 1 up, so all rows are kept.`,
    );
  const most = keep! >= 1 ? Math.floor(keep!) : Infinity;
  const datasetOf = (list: readonly unknown[]): unknown =>
    isTable(last.dataset) ? { ...last.dataset, rows: list } : list;
  const fresh = datasetOf(rows.slice(-most));
  const added = readDataset(fresh, report);
  const list = rowsIn(last.dataset, last.source).concat(rowsIn(fresh, added)).slice(-most);
  const source = grownSource(last.source, added, list);
  return { dataset: datasetOf(list), length: list.length, source, diagnostics: [], rowAt: source.row };
}

/** `append`. The rows stay through an update that changes something else, and leaves the `dataset` as it was. */
export function attach({ compilation, settings }: Live): Addon {
  let base: { vseed: VSeed; length: number | undefined } | undefined;
  let rows: KeptRows | undefined;
  let report = new Report();

  function follow(vseed: VSeed): void {
    if (vseed === base?.vseed) return;
    const length = listOfRows(vseed?.dataset)?.length;
    if (
      !base ||
      vseed?.dataset !== base.vseed?.dataset ||
      length !== base.length ||
      isSame(vseed, base.vseed)
    )
      rows = undefined;
    base = { vseed, length };
  }

  return {
    async compile(vseed, next) {
      for (const batch of compilation.appended.splice(0)) {
        follow(batch.to);
        const own = new Report();
        try {
          if (settings.query)
            own.fail('not-applicable', 'append', 'The rows come from a query, so call update to ask again.');
          const dataset = batch.to?.dataset ?? [];
          rows = grown(rows ?? keepRows(dataset, compilation.rows, new Report()), batch, own);
          own.diagnostics.forEach((diagnostic) => report.add(diagnostic));
        } catch (error) {
          if (!(error instanceof ChartfoldError)) throw error;
          // One bad batch is no reason to take the chart down.
          for (const { code, path, message } of error.diagnostics)
            report.warn(code, path, `${message} No rows were added.`);
        }
      }
      follow(vseed);
      if (rows) compilation.rows = rows;
      const compiled = await next(rows ? ({ ...vseed, dataset: rows.dataset } as VSeed) : vseed);
      if (!compiled) return undefined;
      if (compiled.model.interaction && rows) compiled.model.interaction.continues = true;
      return { ...compiled, diagnostics: [...compiled.diagnostics, ...report.diagnostics] };
    },
    drawn: () => (report = new Report()),
  };
}
