import { inkOn, readColor } from '../../../builders/shared/color.js';
import { didYouMean, quote } from '../../diagnostics.js';
import { isEntries } from '../../document/conform.js';
import type { Findings } from '../findings.js';

const PROPERTIES = new Map(
  Object.entries({
    color: 'color',
    background: 'background',
    border: 'border',
    padding: 'padding',
    margin: 'margin',
    font: 'font-family',
    size: 'font-size',
    weight: 'font-weight',
    align: 'text-align',
    width: 'width',
    radius: 'border-radius',
  }),
);

const STEPS = ['small', 'medium', 'large'];
const SPACES = ['0.5rem', '1rem', '1.75rem'];
const LENGTHS: Record<string, string[] | undefined> = {
  padding: SPACES,
  margin: SPACES,
  size: ['0.875em', '1em', '1.25em'],
  radius: ['4px', '8px', '16px'],
};

/** The named styles of an MDV file, as CSS. */
export function readStyles(
  styles: unknown,
  line: number,
  findings: Findings,
): Map<string, Record<string, string>> {
  const read = ([name, style]: [string, unknown]): [string, Record<string, string>] => {
    const css: Record<string, string> = {};
    for (const [key, given] of Object.entries(isEntries(style) ? style : {})) {
      const property = PROPERTIES.get(key);
      const text = typeof given === 'number' && key !== 'weight' ? `${given}px` : String(given);
      if (property) css[property] = LENGTHS[key]?.[STEPS.indexOf(text)] ?? text;
      else
        findings.warn(
          line,
          'unknown-key',
          `styles.${name}: ${quote(key)} is not a style, so it is skipped.${didYouMean(key, PROPERTIES.keys())}`,
        );
    }
    // The page's text changes with its light and dark switch, and this fill does not.
    const fill = readColor(css.background ?? '');
    if (fill) css.color ??= inkOn(fill, '#1b1f27');
    return [name, css];
  };
  return new Map(Object.entries(isEntries(styles) ? styles : {}).map(read));
}
