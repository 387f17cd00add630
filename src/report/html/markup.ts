import { escapeHtml } from '../../../builders/shared/tooltip-html.js';

export { escapeHtml as text };

export type Attributes = Record<string, string | number | boolean | undefined>;

/** The start of an element. Values are escaped, and an attribute that is false, empty or absent is left out. */
export const open = (name: string, attributes: Attributes = {}): string =>
  `<${name}${Object.entries(attributes)
    .map(([key, value]) =>
      value === true ? ` ${key}` : value || value === 0 ? ` ${key}="${escapeHtml(String(value))}"` : '',
    )
    .join('')}>`;

/** `content` is HTML already. */
export const element = (
  name: string,
  attributes: Attributes,
  ...content: (string | false | undefined)[]
): string => `${open(name, attributes)}${content.filter(Boolean).join('')}</${name}>`;

export const classes = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(' ');

/** Declarations, without any that could load something or reach beyond its own element. */
export const css = (style: Record<string, string | number | false | undefined>): string =>
  Object.entries(style)
    .filter(
      ([key, value]) =>
        value &&
        /^[-a-z]+$/.test(key) &&
        key !== 'position' &&
        !/[;{}<>\\@]|\/\*|(?:url|image|set|src)\s*\(/i.test(String(value)),
    )
    .map(([key, value]) => `${key}:${value}`)
    .join(';');
