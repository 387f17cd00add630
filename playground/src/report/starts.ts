import { firstReport } from '#report/first-report.js';
import { readTable } from 'chartfold/data';
import { formatJson } from '../export/json.js';
import { objectsOf } from '../data/table.js';
import { work } from '../work/store.js';
import { addFile, exampleText } from './files.js';

/** A report round the studio's chart, whose rows become a file. */
function fromStudio(): string {
  const { name, vseed } = work.value;
  const file = `${
    name
      .replace(/\.\w+$/, '')
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .toLowerCase() ?? 'studio'
  }-rows.json`;
  addFile(new File([JSON.stringify(objectsOf(vseed.dataset))], file));
  const chart = JSON.parse(JSON.stringify({ ...vseed, dataset: undefined, theme: undefined })) as object;
  const title = JSON.stringify(name.replaceAll('{{', '{ {'));
  return `---\ntitle: ${title}\ndata: { rows: ${file} }\n---\n\nThe data has {{ count() }} rows.\n\n\`\`\`chart\n${formatJson(chart)}\n\`\`\`\n`;
}

/** What a report can start from, by name. */
export const starts: Record<string, () => Promise<string>> = {
  Article: () => exampleText('article.md')!,
  Dashboard: () => exampleText('dashboard.md')!,
  Slides: () => exampleText('deck.md')!,
  'The studio’s chart': async () => fromStudio(),
};

export const reportOn = async (file: File): Promise<string> =>
  firstReport(await readTable(file), file.name.replace(/\.[^]*$/, ''), file.name);
