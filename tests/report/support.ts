import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Diagnostic } from '../../src/index.js';
import { renderReport, type ReportOptions } from '../../src/report/index.js';

export const ORDERS = `at,region,product,buyer,revenue,cost,secret
2030-01-05,East,Tea,ann,100,60,s-one
2030-01-20,West,Tea,bo,200,150,s-two
2030-02-03,East,Jam,ann,150,80,s-three
2030-02-11,West,Jam,cy,50,10,s-four
2030-03-31,West,Tea,bo,500,200,s-five
`;

export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(tmpdir(), 'chartfold-report-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const fence = (body: string, attributes = '') => `\`\`\`chart ${attributes}\n${body}\n\`\`\`\n`;

export const revenueBy = (dimension: string, chartType = 'column') =>
  `chartType: ${chartType}\ndimensions: [${dimension}]\nmeasures: [{ id: revenue, aggregate: sum }]`;

export async function written(markdown: string, options: Omit<ReportOptions, 'format'>) {
  const found: Diagnostic[] = [];
  const html = await renderReport(markdown, { ...options, onDiagnostic: (one) => found.push(one) });
  const main = /<main>([^]*)<\/main>/.exec(html)![1];
  const text = main
    .replace(/<svg[^]*?<\/svg>/g, '')
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ')
    .trim();
  return { html, main, text, found, problems: found.filter(({ severity }) => severity !== 'info') };
}
