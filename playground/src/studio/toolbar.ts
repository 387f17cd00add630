import { fieldsOf, rowCount } from '../data/table.js';
import { segments, select } from '../ui/controls.js';
import { counted, h } from '../ui/dom.js';
import { change, CUSTOM_THEME, edit, work } from '../work/store.js';
import { undoButtons } from './undo.js';

const THEMES = {
  '': 'Match page',
  light: 'Light',
  dark: 'Dark',
  editorial: 'Editorial',
  highContrast: 'High contrast',
  print: 'Print',
  [CUSTOM_THEME]: 'Custom',
};
const LOCALES = {
  '': 'English',
  'zh-CN': '中文',
  'de-DE': 'Deutsch',
  'fr-FR': 'Français',
  'ja-JP': '日本語',
  'en-IN': 'English (India)',
};

const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

export function toolbar(): HTMLElement {
  const [heading, size] = [h('h1'), h('small')];
  const theme = select('Theme', THEMES, (name) => edit({ theme: name || undefined }));
  const locale = select('Locale', LOCALES, (tag) => edit({ locale: tag || undefined }));
  const renderer = segments('Renderer', { echarts: 'ECharts', vchart: 'VChart' }, (name) =>
    change({ renderer: name }),
  );
  work.watch((current) => {
    const { dataset } = current.vseed;
    heading.textContent = current.name;
    size.textContent = `${counted(rowCount(dataset), 'row')} · ${counted(fieldsOf(dataset).length, 'field')}`;
    theme.show(textOf(current.vseed.theme));
    locale.show(textOf(current.vseed.locale));
    renderer.show(current.renderer);
  });
  return h(
    'div',
    { class: 'toolbar' },
    h('div', { class: 'data-name' }, heading, size),
    undoButtons(),
    theme.element,
    locale.element,
    renderer.element,
  );
}
