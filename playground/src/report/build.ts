import assetsUrl from '#report/assets.generated.json?url';
import { writePage } from '#report/build.js';
import type { Assets, Host } from '#report/host.js';
import { ChartfoldError, type Diagnostic } from 'chartfold';
import { init } from 'echarts';
import { messageOf } from '../ui/dom.js';
import { readFile } from './files.js';

/** A diagnostic, with the line of the report that it is about. */
export type Finding = Diagnostic & { line: number };

let assets: Assets | undefined;

const host: Host = {
  readFile,
  echarts: () => ({ init }) as unknown as ReturnType<Host['echarts']>,
  assets: async () => (assets ??= (await (await fetch(assetsUrl)).json()) as Assets),
};

/** The page that `chartfold report` would write. There is none where the whole report is refused. */
export async function buildReport(text: string): Promise<{ page?: string; findings: Finding[] }> {
  let [page, found]: [string | undefined, Diagnostic[]] = [undefined, []];
  try {
    page = await writePage(text, { onDiagnostic: (diagnostic) => found.push(diagnostic) }, host);
  } catch (error) {
    found =
      error instanceof ChartfoldError
        ? error.diagnostics
        : [{ severity: 'error', code: 'not-drawn', path: '', message: messageOf(error) }];
  }
  return {
    page,
    findings: found.map((one) => ({ ...one, line: Number(/:(\d+)$/.exec(one.path)?.[1] ?? 1) })),
  };
}
