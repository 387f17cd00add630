import { didYouMean, quote, Report } from '../diagnostics.js';
import { conform } from '../document/conform.js';
import type { Measure } from '../document/types/fields.js';
import { fail } from './messages.js';

/** What `-d` and `-m` name: columns or `name=formula`, each with settings after colons, such as `:month` or `:mean`. */
export function parseFields<Field extends Pick<Measure, 'id'>>(
  texts: readonly string[] | undefined,
  kind: 'Dimension' | 'Measure',
  keys: readonly string[],
): Field[] | undefined {
  const flag = `--${kind.toLowerCase()}`;
  const settings = kind === 'Measure' ? ['aggregate', 'encoding', 'window'] : ['timeUnit', 'encoding'];
  const find = (name: string): string | undefined =>
    keys.find((key) => key === name) ?? keys.find((key) => key.toLowerCase() === name.trim().toLowerCase());

  // A name may itself hold commas and colons, so it is tried whole first.
  const parse = (text: string): Field[] => {
    const id = find(text);
    if (id !== undefined) return [{ id } as Field];
    const [, name, word] = /^(.*):(\w+)$/s.exec(text) ?? [];
    const [, own, formula] = /^([^=,]+)=(.+)$/s.exec(text) ?? [];
    if (name === undefined && formula)
      return [{ id: own.trim(), formula: formula.trim() } as unknown as Field];
    if (!formula && text.includes(',') && find(name ?? text) === undefined)
      return text.split(',').flatMap(parse);
    if (name === undefined) {
      const hint = didYouMean(text, keys) || ` The columns are ${keys.slice(0, 20).map(quote).join(', ')}.`;
      return fail('unknown-field', flag, `There is no column ${quote(text)}.${hint}`);
    }
    const [field] = parse(name);
    const report = new Report();
    const valueOf = (key: string): unknown => (key === 'window' ? { type: word } : word);
    const setting = settings.find(
      (key) =>
        conform<object>({ id: name, [key]: valueOf(key) }, kind, key, report) &&
        report.diagnostics.every(({ path }) => !path.startsWith(`${key}.${key}`)),
    );
    if (setting) return [{ ...field, [setting]: valueOf(setting) }];
    return fail(
      'usage',
      flag,
      report.diagnostics
        .filter(({ code }) => code === 'bad-value')
        .map(({ message }) => message.replace(', so it is skipped', ''))
        .join(' '),
    );
  };
  return texts?.flatMap(parse);
}
