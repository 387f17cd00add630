// Tables, cards and figures in sentences. They are HTML, so they need no ECharts.

import type { TableModel } from '../../../builders/model/index.js';
import { loaders } from '../../charts/generated/loaders.js';
import { compile } from '../../compile.js';
import { Report } from '../../diagnostics.js';
import { wordsFor } from '../../format/words.js';
import type { Kit } from '../../kit.js';
import { queries } from '../../query/index.js';
import { cardsOf, inlineOf } from '../answers/cards.js';
import { cardsHtml, valueHtml } from '../html/answers.js';
import { type Sorting, tableHtml } from '../html/table.js';
import { documentOf } from './themed.js';
import type { Connect } from './view.js';

export const connect: Connect = (place) => {
  const { element, part, content } = place;
  const { region } = content;
  let table: TableModel | undefined;
  let sorting: Sorting | undefined;

  function showTable(shown: TableModel): void {
    if (sorting && sorting.column >= shown.stubs.length + shown.columns.length) sorting = undefined;
    element.innerHTML = tableHtml(
      sorting ? shown.sorted(sorting.column, sorting.descending) : shown,
      sorting,
    );
    if (shown.rowCount === 0)
      element.insertAdjacentHTML('beforeend', `<p class="more">${wordsFor(region.locale).noData}</p>`);
  }

  element.addEventListener('click', ({ target }) => {
    const { column } = (target as Element).closest('th')?.querySelector('button')?.dataset ?? {};
    if (!table || column === undefined) return;
    const isAgain = sorting?.column === Number(column);
    sorting = isAgain && sorting!.descending ? undefined : { column: Number(column), descending: isAgain };
    showTable(table);
    element.querySelector<HTMLElement>(`[data-column="${column}"]`)?.focus();
  });

  return async (dataset, scheme) => {
    const vseed = documentOf(place, dataset, scheme);
    const [charts] = await Promise.all(loaders[vseed.chartType]());
    const model = compile(
      vseed,
      { kit: { charts: charts as Kit['charts'], features: { queries } }, locale: region.locale },
      new Report(),
    );
    const { question } = part;
    if (model.table) showTable((table = model.table));
    else if (question.kind === 'figure')
      element.innerHTML = valueHtml(inlineOf(model, question.format, region), region.locale);
    else element.innerHTML = cardsHtml(cardsOf(model), region.locale);
  };
};
