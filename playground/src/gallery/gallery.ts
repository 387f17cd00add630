import type { VSeed } from 'chartfold';
import { catalog, chartGroups, typesIn } from '#catalog';
import { examples } from '../data/examples.js';
import { dataPicker } from '../data/picker.js';
import { segments } from '../ui/controls.js';
import { h } from '../ui/dom.js';
import { glyph } from '../ui/icons.js';
import { open } from '../work/store.js';
import { hero } from './hero.js';
import { thumbnail } from './thumbnail.js';

function card(file: string, vseed: VSeed): HTMLElement {
  const { chartType, title = file } = vseed;
  const { label: name, group: family } = catalog[chartType];
  const button = h(
    'button',
    { onclick: () => open({ name: `${file}.json`, vseed }) },
    glyph(catalog[chartType].glyph),
    h('span', {}, h('strong', {}, name), h('small', {}, title)),
  );
  return h('li', { class: 'card', 'data-example': file, 'data-family': family }, thumbnail(vseed), button);
}

export function gallery(): HTMLElement {
  const cards = chartGroups
    .flatMap(typesIn)
    .flatMap((type) =>
      [...examples].filter(([, { chartType }]) => chartType === type).sort(([a], [b]) => a.length - b.length),
    )
    .map(([file, vseed]) => card(file, vseed));
  const filter = segments(
    'Family',
    Object.fromEntries(['All', ...chartGroups].map((name) => [name, name])),
    (family) => {
      filter.show(family);
      for (const item of cards) item.hidden = family !== 'All' && item.dataset.family !== family;
    },
  );
  filter.show('All');
  return h(
    'div',
    { class: 'gallery' },
    hero(),
    h(
      'section',
      {},
      h('h2', {}, 'Start with data'),
      h('p', {}, 'Open a table, and get a chart that suits it at once.'),
      dataPicker(),
    ),
    h(
      'section',
      {},
      h(
        'div',
        { class: 'spread' },
        h(
          'div',
          {},
          h('h2', {}, 'Or with an example'),
          h('p', {}, 'Each is a short document, drawn here as you scroll.'),
        ),
        filter.element,
      ),
      h('ul', { class: 'cards' }, ...cards),
    ),
    h(
      'footer',
      {},
      'chartfold is under the MIT licence. The data is from vega-datasets, and each chart names its source.',
    ),
  );
}
