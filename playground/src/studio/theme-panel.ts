import { registerTheme, type Theme, type ThemeTokens } from 'chartfold';
import { codeViewer } from '../editor/code.js';
import { themeCode } from '../export/snippet.js';
import { segments, select } from '../ui/controls.js';
import { h } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { prefersDark } from '../ui/signal.js';
import { copy } from '../ui/toast.js';
import { change, CUSTOM_THEME, edit, work } from '../work/store.js';

const SERIES = 6;
const COLORS = {
  backgroundColor: 'Background',
  textPrimary: 'Text',
  textSecondary: 'Axes',
  borderColor: 'Grid',
} as const;
const FONTS = { '': 'Sans-serif', 'Georgia, serif': 'Serif', 'Menlo, Consolas, monospace': 'Monospace' };

/** A theme's function is handed the built-in tokens. */
const bases: Record<string, ThemeTokens> = {};
registerTheme('base', ({ lightTheme, darkTheme }) => {
  Object.assign(bases, { light: lightTheme, dark: darkTheme });
  return {};
});

const tokens = (): Theme => work.value.tokens ?? { extends: prefersDark.value ? 'dark' : 'light' };
const base = (): ThemeTokens => bases[tokens().extends!];
const palette = (): readonly string[] => [tokens().colorScheme].find(Array.isArray) ?? base().colorScheme;

function use(next: Theme): void {
  change({ tokens: next });
  if (work.value.vseed.theme !== CUSTOM_THEME) edit({ theme: CUSTOM_THEME });
}

/** A few tokens to edit, and the call that registers them. */
export function themePanel(): HTMLElement {
  const set = (parts: Theme): void => use({ ...tokens(), ...parts });
  const well = (name: string, onPick: (color: string) => void): HTMLInputElement => {
    const input = h('input', { type: 'color', 'aria-label': name, oninput: () => onPick(input.value) });
    return input;
  };
  const series = Array.from({ length: SERIES }, (_, i) =>
    well(`Series ${i + 1}`, (color) =>
      set({ colorScheme: Object.assign([...base().colorScheme], palette(), { [i]: color }) }),
    ),
  );
  const keys = Object.keys(COLORS) as (keyof typeof COLORS)[];
  const wells = keys.map((key) => well(COLORS[key], (color) => set({ [key]: color })));
  const parent = segments('Extends', { light: 'Light', dark: 'Dark' }, (name) => set({ extends: name }));
  const font = select('Font', FONTS, (family) => set({ fontFamily: family || undefined }));
  const code = h('div', { class: 'code' });
  const showCode = codeViewer(code, 'The code of the theme');

  function show(): void {
    const hex = (color: unknown): string =>
      typeof color === 'string' && /^#[\da-f]{6}$/i.test(color) ? color : base().surfaceColor;
    series.forEach((input, i) => (input.value = hex(palette()[i])));
    keys.forEach((key, i) => (wells[i].value = hex(tokens()[key] ?? base()[key])));
    parent.show(tokens().extends as 'light' | 'dark');
    font.show([tokens().fontFamily].find((family) => typeof family === 'string') ?? '');
    showCode(themeCode(tokens()));
  }
  work.watch(show, (current) => [current.tokens]);
  prefersDark.watch(show);

  const actions = h(
    'div',
    { class: 'actions' },
    h(
      'button',
      { class: 'button', onclick: () => copy('The theme', () => themeCode(tokens())) },
      icon('copy'),
      'Copy code',
    ),
    h('button', { class: 'button quiet', onclick: () => use({ extends: tokens().extends }) }, 'Reset'),
  );
  const form = h(
    'div',
    { class: 'form' },
    h('div', { class: 'actions' }, parent.element, font.element),
    h('div', { class: 'wells' }, h('span', {}, 'Series'), ...series),
    h('div', { class: 'wells' }, ...keys.map((key, i) => h('label', {}, wells[i], COLORS[key]))),
  );
  return h('div', { class: 'tool' }, form, code, actions);
}
