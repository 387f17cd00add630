import { javascript } from '@codemirror/lang-javascript';
import { EditorView } from '@codemirror/view';
import { Builder, type VSeed } from 'chartfold';
import { catalog } from '#catalog';
import { fieldsOf } from '../data/table.js';
import { codeBasics, replaceText, typed } from '../editor/code.js';
import { segments } from '../ui/controls.js';
import { counted, fill, h } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { change, edit, work } from '../work/store.js';
import { type Filter, isObject } from '../work/work.js';
import { placementOf } from './placement.js';
import { preview } from './preview.js';

interface Outcome {
  success: boolean;
  data?: unknown;
  error?: string;
}

function starter(type: Filter['type']): Filter {
  const { vseed } = work.value;
  const id =
    placementOf(vseed).placed.find(({ role }) => role === 'measure')?.entry.id ??
    fieldsOf(vseed.dataset)[0]?.id;
  const field = JSON.stringify(id ?? 'value');
  const code =
    type === 'value'
      ? `// One number, for a line to stand at.\nreturn _.meanBy(data, ${field});`
      : `// The three largest rows.\nconst field = ${field};\nconst top = _.sortBy(data, (row) => -row[field]);\nreturn top.slice(0, 3).map((row) => ({\n  __row_index: row.__row_index,\n  field,\n}));`;
  return { type, code };
}

/** Runs the code in the library's sandbox, on a document that holds nothing else. */
async function run(dynamicFilter: Filter): Promise<Outcome> {
  const key = dynamicFilter.type === 'value' ? 'annotationHorizontalLine' : 'barStyle';
  const builder = new Builder({
    chartType: 'column',
    dataset: work.value.vseed.dataset,
    [key]: { dynamicFilter },
  } as VSeed);
  await builder.prepare();
  const prepared = builder.vseed as unknown as Record<string, { dynamicFilter: { result?: Outcome } }>;
  return prepared[key].dynamicFilter.result ?? { success: false, error: 'There is no code to run.' };
}

/** The option that shows a filter's result on this type of chart. */
function optionFor(dynamicFilter: Filter): [key: string, entry: object] {
  const { chartType } = work.value.vseed;
  const isSideways =
    catalog[chartType].shelving.measures[0] === 'xAxis' && catalog[chartType].reads !== 'points';
  if (dynamicFilter.type === 'value')
    return [
      isSideways ? 'annotationVerticalLine' : 'annotationHorizontalLine',
      { text: 'Result', dynamicFilter },
    ];
  if (/column|bar|histogram|waterfall/i.test(chartType))
    return ['barStyle', { barColor: '#e11d74', dynamicFilter }];
  if (/line|area|scatter|lollipop|dumbbell|radar|dual/i.test(chartType))
    return ['pointStyle', { pointColor: '#e11d74', pointSize: 12, dynamicFilter }];
  if (/table/i.test(chartType))
    return ['bodyCellStyle', { backgroundColor: '#fde68a', textColor: '#1d232e', dynamicFilter }];
  return ['label', { dynamicFilter }];
}

function addToChart(filter: Filter): void {
  const [key, entry] = optionFor(filter);
  const current = (work.value.vseed as unknown as Record<string, unknown>)[key];
  if (key === 'label') return edit({ label: { ...(isObject(current) && current), ...entry } });
  // The user's own entries stay, and an earlier trial goes.
  const own = [current ?? []].flat().filter((one) => !isObject(one) || !one.dynamicFilter);
  edit({ [key]: own.length > 0 ? [...own, entry] : entry });
}

/** A place to try `dynamicFilter` code. */
export function filterPanel(): HTMLElement {
  const filter = (): Filter => work.value.filter ?? starter('row-with-field');
  const kinds = segments(
    'The code returns',
    { 'row-with-field': 'Picks marks', value: 'Computes a line' },
    (type) => {
      if (type === filter().type) return;
      change({
        filter: filter().code === starter(filter().type).code ? starter(type) : { ...filter(), type },
      });
    },
  );
  const code = h('div', { class: 'code' });
  const view = new EditorView({
    parent: code,
    extensions: [
      codeBasics('Filter code'),
      javascript(),
      typed((text) => change({ filter: { ...filter(), code: text } })),
    ],
  });
  const output = h(
    'output',
    { tabindex: 0, 'aria-label': 'Result' },
    'It runs in a sandbox, with data, _ (lodash) and R (Remeda).',
  );

  async function onclick(): Promise<void> {
    const [tried, { dataset }] = [filter(), work.value.vseed];
    output.className = '';
    fill(output, 'Running…');
    const { success, data, error } = await run(tried);
    output.className = success ? 'success' : 'failure';
    if (!success) return fill(output, error);
    fill(
      output,
      Array.isArray(data) ? `${counted(data.length, 'mark')}: ` : 'Result: ',
      JSON.stringify(preview(data, 5)),
    );
    if (dataset === work.value.vseed.dataset) addToChart(tried);
  }
  work.watch(() => {
    kinds.show(filter().type);
    replaceText(view, filter().code);
  });
  const bar = h(
    'div',
    { class: 'form' },
    h(
      'div',
      { class: 'spread' },
      kinds.element,
      h('button', { class: 'button primary', onclick }, icon('play'), 'Run'),
    ),
  );
  return h('div', { class: 'tool' }, bar, code, output);
}
